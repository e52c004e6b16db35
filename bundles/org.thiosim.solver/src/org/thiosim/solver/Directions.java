package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;

/**
 * Evaluates how the routines of a model change along one direction for each parameter: the one in
 * which that parameter grows by a unit, and the unknowns by their sensitivities to it.
 */
final class Directions {
  /** The number of parameters. */
  final int count;

  private final Model model;
  private final Sensitivities compiled;
  private final int[] slots;
  private final double[] point;
  private final double[] scratch;

  /** One for each parameter, and a last one in which no parameter changes. */
  private final double[][] directions;

  /** The size of each parameter, by which its sensitivities compare with the unknowns. */
  private final double[] sizes;

  private final double[] linearization;
  private final double[] correction;
  private Sensitivities.Compiled tangent;

  Directions(Model model, Sensitivities compiled, int[] slots) {
    this.model = model;
    this.compiled = compiled;
    this.slots = slots;
    count = slots.length;
    point = new double[compiled.pointLength()];
    scratch = new double[compiled.scratchLength()];
    directions = new double[count + 1][model.size + model.known.length];
    sizes = new double[count];
    linearization = model.newLinearization();
    correction = new double[model.size];
    tangent = compiled.tangent(Routine.PREPARE);
  }

  /** Finds how all that is derived from the parameters alone changes with each. */
  void prepare(double time, double[] unknowns) {
    moveTo(Routine.PREPARE, time, unknowns);
    double[] ofKnowns = new double[model.known.length];
    for (int parameter = 0; parameter < count; parameter++) {
      double[] direction = directions[parameter];
      Arrays.fill(direction, 0);
      direction[model.size + slots[parameter]] = 1;
      change(parameter, direction, 0, ofKnowns);
      System.arraycopy(ofKnowns, 0, direction, model.size, ofKnowns.length);
      double value = model.known[slots[parameter]];
      sizes[parameter] = value == 0 ? 1 : Math.abs(value);
    }
  }

  /** Chooses the routine and the point that {@link #change} is about. */
  void moveTo(Routine routine, double time, double[] unknowns) {
    tangent = compiled.tangent(routine);
    System.arraycopy(model.known, 0, point, 0, model.known.length);
    System.arraycopy(unknowns, 0, point, model.known.length, model.size);
    point[NumericSystem.TIME_SLOT] = model.clock(time);
    tangent.partials().run(unknowns, point, point, scratch);
  }

  /**
   * Gives the change of each output. One that is not finite is taken as 0, as in the Jacobian.
   *
   * @param parameter the one that changes, or {@link #count} for none
   */
  void change(int parameter, double[] ofUnknowns, double ofTime, double[] ofOutputs) {
    double[] direction = directions[parameter];
    System.arraycopy(ofUnknowns, 0, direction, 0, model.size);
    direction[model.size + NumericSystem.TIME_SLOT] = model.isFrozen() ? 0 : ofTime;
    tangent.changes().run(direction, point, ofOutputs, scratch);
    for (int i = 0; i < ofOutputs.length; i++) {
      if (!Double.isFinite(ofOutputs[i])) {
        ofOutputs[i] = 0;
      }
    }
  }

  /**
   * The largest error or change in the sensitivities of the states to a parameter. It is measured
   * as what doubling the parameter would make of it, against the state and that doubling's effect.
   */
  double norm(int parameter, double[] change, double[] sensitivities, double[] unknowns) {
    double size = sizes[parameter];
    double largest = 0;
    for (int i : model.controlled) {
      double scale = model.scale(i, unknowns[i]) + size * Math.abs(sensitivities[i]);
      largest = Math.max(largest, model.mass[i] * size * Math.abs(change[i]) / scale);
    }
    return largest;
  }

  /** Factors diag(weights) − J at a point, for {@link #correct}, and returns the linearization. */
  double[] factor(double time, double[] unknowns, double[] weights) {
    model.linearize(time, unknowns, linearization);
    int singular = model.factor(1, weights, linearization);
    if (singular != Model.NONE) {
      throw model.failure(
          time, singular, "has no sensitivities, since its equation does not determine it");
    }
    moveTo(Routine.EQUATIONS, time, unknowns);
    return linearization;
  }

  /**
   * Takes a step of Newton's method towards J s + ∂f/∂p = 0, and returns that step. A weight of 0
   * solves its equation, which is linear, at once; an infinite weight holds its unknown.
   */
  double[] correct(int parameter, double[] sensitivities, double[] weights) {
    change(parameter, sensitivities, 0, correction);
    return solveInto(sensitivities, weights);
  }

  /** Gives y', also of the algebraic unknowns. The weights hold the states. */
  void rates(double time, double[] unknowns, double[] weights, double[] rates) {
    factor(time, unknowns, weights);
    Arrays.setAll(rates, i -> model.mass[i] * linearization[i]);
    change(count, rates, 0, correction);
    Arrays.setAll(correction, i -> correction[i] + linearization[model.size + i]);
    solveInto(rates, weights);
  }

  private double[] solveInto(double[] sum, double[] weights) {
    for (int i = 0; i < correction.length; i++) {
      correction[i] = Double.isInfinite(weights[i]) ? 0 : correction[i];
    }
    model.solve(correction);
    for (int i = 0; i < correction.length; i++) {
      sum[i] += correction[i];
    }
    return correction;
  }
}
