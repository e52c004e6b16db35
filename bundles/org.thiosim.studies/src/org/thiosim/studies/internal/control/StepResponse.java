package org.thiosim.studies.internal.control;

import java.util.Arrays;

/** How the held result answers a unit step of the moved setting, sample by sample. */
final class StepResponse {
  private final double[] steps;
  private final double decay;

  /** Of the response after 1, 2, ... samples; there are at least four. */
  StepResponse(double[] steps) {
    this.steps = steps.clone();
    int last = steps.length;
    int quarter = last / 4;
    double late = step(last) - step(last - quarter);
    double earlier = step(last - quarter) - step(last - 2 * quarter);
    decay = late * earlier > 0 ? Math.pow(Math.min(1, late / earlier), 1.0 / quarter) : 0;
  }

  /** From two forecasts whose moved settings differ by a step. */
  static StepResponse between(double[] before, double[] after, double step) {
    double[] steps = new double[before.length];
    Arrays.setAll(steps, i -> (after[i] - before[i]) / step);
    return new StepResponse(steps);
  }

  int horizon() {
    return steps.length;
  }

  double step(int samples) {
    return samples <= 0 ? 0 : steps[samples - 1];
  }

  /** The response to a unit that lasts for one sample. */
  double pulse(int samples) {
    return step(samples) - step(samples - 1);
  }

  /** The factor by which a pulse's response falls each sample beyond the horizon, from 0 to 1. */
  double decay() {
    return decay;
  }
}
