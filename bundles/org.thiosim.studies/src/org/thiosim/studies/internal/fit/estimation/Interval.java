package org.thiosim.studies.internal.fit.estimation;

/** A range of values. An end that the data do not set is the parameter's bound, or infinite. */
public record Interval(double lower, double upper) {
  public boolean contains(double value) {
    return lower <= value && value <= upper;
  }
}
