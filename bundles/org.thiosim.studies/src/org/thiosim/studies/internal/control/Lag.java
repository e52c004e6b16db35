package org.thiosim.studies.internal.control;

/** A first-order filter of a sampled signal, which starts at the first value. */
final class Lag {
  private final double share;
  private double value = Double.NaN;

  Lag(double time, double sample) {
    share = -Math.expm1(-sample / time);
  }

  double next(double input) {
    value = Double.isNaN(value) ? input : value + share * (input - value);
    return value;
  }
}
