package org.thiosim.studies.internal.fit.design;

/**
 * One cell of a table.
 *
 * @param series its place among those of the experiment
 * @param time of the run, in seconds
 * @param value in the unit of the series
 */
public record Point(int series, int line, double time, double value, Kind kind) {
  /** A cell such as {@code <0.1} is not fitted, but the model is held against it. */
  public enum Kind {
    MEASURED,
    BELOW,
    ABOVE
  }

  public boolean isMeasured() {
    return kind == Kind.MEASURED;
  }

  public boolean isContradictedBy(double model) {
    return (kind == Kind.BELOW && model > value) || (kind == Kind.ABOVE && model < value);
  }
}
