package org.thiosim.studies.internal.fit.design;

/** A result of the plant, with its derivatives by all that is estimated. */
@SuppressWarnings("ArrayRecordComponent") // Passed on without copies, and never compared.
public record Prediction(double value, double[] gradient) {}
