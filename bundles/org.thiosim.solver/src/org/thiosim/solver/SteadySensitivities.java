package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.equations.Unknown.Kind;

/**
 * Solves J s + ∂f/∂p = 0 at a steady state. As in {@link SteadyState}, long steps of implicit Euler
 * stand in for Newton's method, and keep what a closed vessel conserves.
 */
final class SteadySensitivities {
  /** In seconds. */
  private static final double FIRST_STEP = 1e3;

  private static final double LONGEST_STEP = 1e15;
  private static final int STEPS_OF_A_LENGTH = 4;

  /** A change per second, as a part of the scale, that cannot be told from rounding. */
  private static final double ROUNDING_RATE = 1e-14;

  private final Model model;
  private final Directions directions;

  SteadySensitivities(Model model, Directions directions) {
    this.model = model;
    this.directions = directions;
  }

  /** Moves the sensitivities to where they would settle with the unknowns at the root. */
  void settle(double time, double[] root, double[][] sensitivities) {
    boolean[] settled = new boolean[directions.count];
    int open = directions.count;
    int culprit = 0;
    for (double h = FIRST_STEP; open > 0; h *= 10) {
      if (h > LONGEST_STEP) {
        throw model.failure(
            time,
            culprit,
            "has no sensitivities at this steady state, which the least change of a parameter upsets");
      }
      double[] weights = weights(h);
      directions.factor(time, root, weights);
      double enough = Math.min(model.tolerance, ROUNDING_RATE * h);
      for (int parameter = 0; parameter < directions.count; parameter++) {
        for (int step = 0; step < STEPS_OF_A_LENGTH && !settled[parameter]; step++) {
          double[] change = directions.correct(parameter, sensitivities[parameter], weights);
          if (directions.norm(parameter, change, sensitivities[parameter], root) <= enough) {
            settled[parameter] = true;
            open--;
          } else {
            culprit = model.largest(change, root);
          }
        }
      }
    }
    for (int i : model.indicesOf(kind -> kind == Kind.TALLY)) {
      Arrays.stream(sensitivities).forEach(each -> each[i] = 0);
    }
  }

  private double[] weights(double h) {
    return Arrays.stream(model.weightsForSettling()).map(weight -> weight / h).toArray();
  }
}
