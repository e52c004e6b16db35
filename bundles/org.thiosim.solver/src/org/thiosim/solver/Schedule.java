package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.files.InputException;

/**
 * The course of an input: an immutable function of time in seconds, straight between its points,
 * with values in the unit of the input. The first and the last value hold beyond the ends.
 */
public final class Schedule {
  private final double[] times;
  private final double[] values;
  private final boolean stepwise;

  private Schedule(double[] times, double[] values, boolean stepwise) {
    if (times.length == 0 || times.length != values.length) {
      throw new InputException("a schedule needs at least one time, and one value for each time");
    }
    this.times = times.clone();
    this.values = values.clone();
    this.stepwise = stepwise;
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i]) || !Double.isFinite(values[i])) {
        throw new InputException("point " + (i + 1) + " of a schedule is not a finite number");
      }
      if (i > 0 && times[i] < times[i - 1]) {
        throw new InputException(
            "the times of a schedule must not fall, but %s follows %s"
                .formatted(
                    SolverException.timeInWords(times[i]),
                    SolverException.timeInWords(times[i - 1])));
      }
    }
  }

  public static Schedule constant(double value) {
    return steps(new double[] {0}, new double[] {value});
  }

  /** Each value holds from its time until the next. */
  public static Schedule steps(double[] times, double[] values) {
    return new Schedule(times, values, true);
  }

  /** Straight lines join the points. A repeated time is a jump. */
  public static Schedule linear(double[] times, double[] values) {
    return new Schedule(times, values, false);
  }

  /** At a jump, the value after it. */
  public double valueAt(double time) {
    int passed = pointsUpTo(time);
    return valueAt(time, passed, slopeAfter(passed));
  }

  /** Per second. At a point, the slope after it. */
  public double slopeAt(double time) {
    return slopeAfter(pointsUpTo(time));
  }

  /** The first later time at which the value or the slope can change, or infinity. */
  public double nextBreakpoint(double time) {
    return breakpointAfter(pointsUpTo(time));
  }

  /** The number of points that a time has passed, found at once if it is one more than before. */
  int pointsUpTo(double time, int before) {
    boolean oneMore =
        before + 1 < times.length && times[before] <= time && time < times[before + 1];
    return oneMore ? before + 1 : pointsUpTo(time);
  }

  double valueAt(double time, int passed, double slope) {
    int point = Math.max(0, passed - 1);
    return slope == 0 ? values[point] : values[point] + slope * (time - times[point]);
  }

  double slopeAfter(int passed) {
    return stepwise || passed == 0 || passed == times.length
        ? 0
        : (values[passed] - values[passed - 1]) / (times[passed] - times[passed - 1]);
  }

  double breakpointAfter(int passed) {
    int next = Math.max(passed, stepwise ? 1 : 0);
    return next < times.length ? times[next] : Double.POSITIVE_INFINITY;
  }

  boolean jumpsAt(double time, int passed) {
    int first = passed;
    while (first > 0 && times[first - 1] == time) {
      first--;
    }
    return first < passed
        && values[stepwise ? Math.max(0, first - 1) : first] != values[passed - 1];
  }

  double lowest() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double highest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  private int pointsUpTo(double time) {
    int low = 0;
    int high = times.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (times[middle] <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
