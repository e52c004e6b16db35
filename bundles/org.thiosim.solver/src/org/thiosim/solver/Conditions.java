package org.thiosim.solver;

import org.thiosim.equations.NumericSystem.Routine;

/** The triggers of the events or the violations of the checks: values that matter above zero. */
final class Conditions {
  /** How often a step is sampled, since a value can rise above zero and fall back within it. */
  private static final int SAMPLES = 4;

  private static final int MOST_BISECTIONS = 64;

  private final Model model;
  private final Routine routine;
  private final double[] values;
  private final boolean[] ignored;
  private final double[] unknowns;

  Conditions(Model model, Routine routine, int count) {
    this.model = model;
    this.routine = routine;
    values = new double[count];
    ignored = new boolean[count];
    unknowns = new double[model.size];
  }

  /** Returns what brings back which conditions are ignored. */
  Runnable save() {
    boolean[] saved = ignored.clone();
    return () -> System.arraycopy(saved, 0, ignored, 0, saved.length);
  }

  void ignore(int condition, boolean ignore) {
    ignored[condition] = ignore;
  }

  /** The first condition that is above zero, or {@link Model#NONE}. */
  int firstMet(double time, double[] at) {
    model.run(routine, time, at, values);
    return nextMet(0);
  }

  /** Goes on through the values of the last {@link #firstMet}. */
  int nextMet(int from) {
    for (int i = from; i < values.length; i++) {
      if (values[i] > 0 && !ignored[i]) {
        return i;
      }
    }
    return Model.NONE;
  }

  /** As {@link #firstMet(double, double[])}, at a time within the last step. */
  int firstMet(double time, Stepper stepper) {
    stepper.interpolate(time, unknowns);
    return firstMet(time, unknowns);
  }

  /** The first time at which one is met, in a part of the last step, or infinity. */
  double locate(Stepper stepper, double from, double to) {
    double before = from;
    for (int sample = 1; sample <= SAMPLES && values.length > 0; sample++) {
      double after = sample == SAMPLES ? to : from + (to - from) * sample / SAMPLES;
      if (firstMet(after, stepper) != Model.NONE) {
        return bisect(stepper, before, after);
      }
      before = after;
    }
    return Double.POSITIVE_INFINITY;
  }

  private double bisect(Stepper stepper, double unmet, double met) {
    double before = unmet;
    double after = met;
    for (int i = 0; i < MOST_BISECTIONS && Math.nextUp(before) < after; i++) {
      double middle = before + 0.5 * (after - before);
      if (firstMet(middle, stepper) == Model.NONE) {
        before = middle;
      } else {
        after = middle;
      }
    }
    return after;
  }
}
