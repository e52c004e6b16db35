package org.thiosim.studies.internal.fit.estimation;

/**
 * A value to estimate. The search moves its coordinate, which is the value or its logarithm.
 *
 * @param lower may be infinite, as may {@code upper}; not negative on a logarithmic scale
 */
public record FreeParameter(
    String name, double start, double lower, double upper, boolean logarithmic) {
  public FreeParameter {
    if (!(lower <= start && start <= upper && lower < upper)
        || (logarithmic && (lower < 0 || start <= 0))) {
      throw new IllegalArgumentException(name + " has no room at " + start);
    }
  }

  public static FreeParameter unbounded(String name, double start) {
    return new FreeParameter(
        name, start, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
  }

  public double clamp(double value) {
    return Math.max(lower, Math.min(upper, value));
  }

  public boolean isAtBound(double value) {
    return value <= lower || value >= upper;
  }

  double coordinate(double value) {
    return logarithmic ? Math.log(value) : value;
  }

  /** The value at a coordinate, which is exactly a bound at or beyond that bound. */
  double value(double coordinate) {
    if (coordinate <= coordinate(lower)) {
      return lower;
    }
    if (coordinate >= coordinate(upper)) {
      return upper;
    }
    return clamp(logarithmic ? Math.exp(coordinate) : coordinate);
  }

  /** The derivative of the value by the coordinate. */
  double slope(double value) {
    return logarithmic ? value : 1;
  }

  /** What a relative change is relative to: the value, unless that is next to zero. */
  double size(double value) {
    double width = Double.isFinite(upper - lower) ? upper - lower : 1;
    double typical = start == 0 ? width : Math.abs(start);
    return logarithmic || Math.abs(value) > 1e-3 * typical ? Math.abs(value) : typical;
  }
}
