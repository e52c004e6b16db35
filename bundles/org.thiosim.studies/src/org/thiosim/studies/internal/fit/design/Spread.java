package org.thiosim.studies.internal.fit.design;

/** A standard deviation with a fixed part, and a part in proportion to the value. */
public record Spread(double fixed, double relative) {
  public double at(double value) {
    return Math.hypot(fixed, relative * value);
  }
}
