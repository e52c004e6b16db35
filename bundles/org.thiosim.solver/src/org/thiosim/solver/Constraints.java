package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Unknown.Kind;

/**
 * Solves for the algebraic unknowns while the states are held. Newton's method does it from a fair
 * guess. Where that fails, those with a finite range, such as pH, are first bisected.
 */
final class Constraints {
  private static final int MOST_ITERATIONS = 40;
  private static final int MOST_HALVINGS = 12;
  private static final int MOST_ROUNDS = 8;
  private static final int BISECTIONS = 50;

  /** The part of the tolerance under which a correction is the last. */
  private static final double ACCURACY = 1e-3;

  /** In 1/s. With it, a lag that nothing flows through keeps its guess and is not singular. */
  static final double LEAK = 1e-30;

  private final Model model;
  private final int[] algebraic;
  private final int[] atRest;
  private final int[] bounded;
  private final double[] algebraicWeights;
  private final double[] linearization;
  private final double[] correction;
  private final double[] trial;
  private final double[] residual;
  private final double[] negativeEnd;
  private final double[] positiveEnd;
  private int culprit;

  Constraints(Model model) {
    this.model = model;
    algebraic = model.indicesOf(kind -> kind == Kind.ALGEBRAIC);
    atRest = model.indicesOf(kind -> kind == Kind.STATE_AT_REST);
    bounded =
        Arrays.stream(algebraic)
            .filter(i -> Double.isFinite(model.maximum[i] - model.minimum[i]))
            .toArray();
    algebraicWeights = model.weightsHoldingStates();
    linearization = model.newLinearization();
    correction = new double[model.size];
    trial = new double[model.size];
    residual = new double[model.size];
    negativeEnd = new double[model.size];
    positiveEnd = new double[model.size];
  }

  boolean exist() {
    return algebraic.length > 0;
  }

  void solve(double time, double[] unknowns) {
    if (!exist() || search(time, unknowns, algebraicWeights)) {
      return;
    }
    // After a jump the first guesses can be the better ones, as for a recycle that had stopped.
    model.run(Routine.START, time, unknowns, trial);
    for (int i : algebraic) {
      unknowns[i] = trial[i];
    }
    if (!search(time, unknowns, algebraicWeights)) {
      throw failure(time, unknowns);
    }
  }

  /** Also brings to rest the states that start so. */
  void solveAtStart(double time, double[] unknowns) {
    if (atRest.length == 0) {
      solve(time, unknowns);
      return;
    }
    // Only for a better guess: with the lags still at zero, there may be no solution.
    double[] guess = unknowns.clone();
    if (search(time, guess, algebraicWeights)) {
      System.arraycopy(guess, 0, unknowns, 0, guess.length);
    }
    double[] weights = algebraicWeights.clone();
    for (int i : atRest) {
      weights[i] = LEAK;
    }
    if (!search(time, unknowns, weights)) {
      throw failure(time, unknowns);
    }
  }

  private SolverException failure(double time, double[] unknowns) {
    int undefined = model.evaluate(time, unknowns, residual);
    if (undefined != Model.NONE) {
      return model.failure(
          time,
          undefined,
          "its equation has no finite value; look for a division by zero, or a root or logarithm of a negative value");
    }
    boolean free =
        Double.isInfinite(model.minimum[culprit]) && Double.isInfinite(model.maximum[culprit]);
    return model.failure(
        time,
        culprit,
        free
            ? "no single value satisfies its equation"
            : "no value that is " + model.rangeInWords(culprit) + " satisfies its equation");
  }

  private boolean search(double time, double[] unknowns, double[] weights) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      if (newton(time, unknowns, weights)) {
        return true;
      }
      if (round == 0) {
        // Most do not depend on each other, and then one evaluation serves them all.
        bisect(time, unknowns, 0, bounded.length);
      } else {
        for (int i = 0; i < bounded.length; i++) {
          if (!(Math.abs(correction[bounded[i]]) <= model.tolerance * model.scale(bounded[i], 0))) {
            bisect(time, unknowns, i, i + 1);
          }
        }
      }
    }
    return false;
  }

  private boolean newton(double time, double[] unknowns, double[] weights) {
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      Model.stopIfInterrupted();
      model.linearize(time, unknowns, linearization);
      culprit = model.factor(1, weights, linearization);
      if (culprit != Model.NONE) {
        Arrays.fill(correction, Double.NaN);
        return false;
      }
      double size = correct(linearization, weights, unknowns, correction);
      culprit = model.largest(correction, unknowns);
      if (size <= ACCURACY * model.tolerance) {
        move(unknowns, weights, 1, unknowns);
        return true;
      }
      if (!descend(time, unknowns, weights, size)) {
        // Rounding in the equations can set a floor.
        return size <= model.tolerance;
      }
    }
    return false;
  }

  /** Damps a correction until the next is smaller (Deuflhard's natural monotonicity test). */
  private boolean descend(double time, double[] unknowns, double[] weights, double size) {
    double damping = 1;
    for (int halving = 0; halving < MOST_HALVINGS; halving++) {
      move(unknowns, weights, damping, trial);
      model.evaluate(time, trial, residual);
      if (correct(residual, weights, unknowns, residual) <= (1 - damping / 4) * size) {
        System.arraycopy(trial, 0, unknowns, 0, trial.length);
        return true;
      }
      damping /= 2;
    }
    return false;
  }

  /** Computes Newton's correction, and returns its size. */
  private double correct(double[] equations, double[] weights, double[] unknowns, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = Double.isInfinite(weights[i]) ? 0 : equations[i];
    }
    model.solve(result);
    return model.norm(result, unknowns);
  }

  private void move(double[] from, double[] weights, double damping, double[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] =
          Double.isInfinite(weights[i])
              ? from[i]
              : model.clamp(i, from[i] + damping * correction[i]);
    }
  }

  /**
   * Bisects some of the bounded unknowns side by side. One with no change of sign is left as is.
   */
  private void bisect(double time, double[] unknowns, int from, int to) {
    Model.stopIfInterrupted();
    for (int k = from; k < to; k++) {
      negativeEnd[bounded[k]] = Double.NaN;
      positiveEnd[bounded[k]] = Double.NaN;
    }
    System.arraycopy(unknowns, 0, trial, 0, trial.length);
    for (int pass = 0; pass < BISECTIONS && from < to; pass++) {
      for (int k = from; k < to; k++) {
        int i = bounded[k];
        double middle = 0.5 * (negativeEnd[i] + positiveEnd[i]);
        if (!Double.isNaN(middle)) {
          unknowns[i] = middle;
        }
        trial[i] = pass == 0 ? model.minimum[i] : pass == 1 ? model.maximum[i] : unknowns[i];
      }
      model.evaluate(time, trial, residual);
      for (int k = from; k < to; k++) {
        int i = bounded[k];
        (residual[i] < 0 ? negativeEnd : positiveEnd)[i] = trial[i];
      }
    }
  }
}
