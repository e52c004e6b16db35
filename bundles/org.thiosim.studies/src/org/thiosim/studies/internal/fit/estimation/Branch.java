package org.thiosim.studies.internal.fit.estimation;

import java.util.Comparator;
import java.util.List;

/**
 * One side of a profile likelihood: a parameter is moved away from its estimate, and at each point
 * the others are fitted again.
 *
 * @param points outward, beginning with the estimate
 * @param end where the profile crosses the threshold; else the last value that was reached
 */
public record Branch(List<Point> points, double end, Ending ending) {
  /** Why a branch ends. */
  public enum Ending {
    /** The data exclude the values beyond. */
    CROSSED,
    /** The fit is still good at the parameter's bound. */
    BOUND,
    /** The fit is still good as far as it was followed. */
    OPEN,
    /** The model has no result further out. */
    FAILED
  }

  /**
   * A best fit with one parameter held.
   *
   * @param rise of the sum of squares, in variances: twice the fall of the log-likelihood
   */
  public record Point(List<Double> values, double rise) {}

  public Branch {
    points = List.copyOf(points);
  }

  /** It is below the estimate if that was no true minimum. */
  public Point lowest() {
    return points.stream().min(Comparator.comparingDouble(Point::rise)).orElseThrow();
  }

  public boolean isClosed() {
    return ending == Ending.CROSSED;
  }
}
