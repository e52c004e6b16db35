package org.thiosim.solver;

import java.util.Arrays;
import java.util.function.Supplier;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Unknown.Kind;

/** Carries the sensitivities s = ∂y/∂p through the start, the steps and the events of a run. */
final class SensitivityFollower implements Follower {
  /** They need fewer digits than the unknowns, and would otherwise set most step sizes. */
  private static final double SLACK = 10;

  private final Model model;
  private final Directions directions;
  private final SensitivityStep step;
  private final SteadySensitivities steady;
  private final boolean constrained;

  /** The weights that hold the states, and let the algebraic unknowns follow. */
  private final double[] statesHeld;

  /** By parameter, where the last step ended or the run last restarted. */
  private final double[][] sensitivities;

  /** How much later the event at hand happens for a unit more of each parameter. */
  private final double[] delays;

  private final double[] rates;
  private final double[] work;
  private final double[] outputs;

  /** NaN from a restart until the next step. */
  private double stepEnd = Double.NaN;

  private boolean following = true;

  SensitivityFollower(Model model, Directions directions) {
    this.model = model;
    this.directions = directions;
    step = new SensitivityStep(model, directions);
    steady = new SteadySensitivities(model, directions);
    constrained = model.indicesOf(kind -> kind == Kind.ALGEBRAIC).length > 0;
    statesHeld = model.weightsHoldingStates();
    sensitivities = new double[directions.count][model.size];
    delays = new double[directions.count];
    rates = new double[model.size];
    work = new double[model.size];
    outputs = new double[model.system.results().size()];
  }

  @Override
  public void start(double time, double[] unknowns) {
    directions.prepare(time, unknowns);
    directions.moveTo(Routine.START, time, unknowns);
    for (int parameter = 0; parameter < directions.count; parameter++) {
      directions.change(parameter, work, 0, sensitivities[parameter]);
    }
    double[] weights = statesHeld.clone();
    for (int i : model.indicesOf(kind -> kind == Kind.STATE_AT_REST)) {
      weights[i] = Constraints.LEAK;
    }
    solve(time, unknowns, weights);
    stepEnd = Double.NaN;
    Arrays.fill(delays, 0);
  }

  @Override
  public void restart(double time, double[] unknowns) {
    leaveStepAt(time);
    Arrays.fill(delays, 0);
    if (following && constrained) {
      solve(time, unknowns, statesHeld);
    }
  }

  @Override
  public double attempt(Step taken, double[] linearization) {
    return following
        ? step.take(taken, linearization, sensitivities) / (SLACK * model.tolerance)
        : 0;
  }

  @Override
  public void accept(double endTime) {
    if (following) {
      stepEnd = endTime;
      for (int parameter = 0; parameter < directions.count; parameter++) {
        System.arraycopy(step.end(parameter), 0, sensitivities[parameter], 0, model.size);
      }
    }
  }

  /**
   * Goes over to the derivatives along the moving time τ of the event, s + y' ∂τ/∂p, which the
   * changes map as they do the unknowns. An event that a jump or another event sets off moves with
   * that.
   */
  @Override
  public void beforeEvent(int event, int[] targets, int firstChange, double time, double[] at) {
    if (!following) {
      return;
    }
    boolean crossed = !Double.isNaN(stepEnd);
    leaveStepAt(time);
    solveWithRates(time, at);
    if (crossed) {
      findDelays(event, time, at);
    }
    moveAlongRates(1);
    directions.moveTo(Routine.CHANGES, time, at);
    double[] changes = new double[targets.length];
    int endChange = firstChange + model.system.events().get(event).changes().size();
    for (int parameter = 0; parameter < directions.count; parameter++) {
      directions.change(parameter, sensitivities[parameter], delays[parameter], changes);
      for (int change = firstChange; change < endChange; change++) {
        sensitivities[parameter][targets[change]] = changes[change];
      }
    }
  }

  @Override
  public void afterEvent(double time, double[] unknowns) {
    if (following) {
      directions.rates(time, unknowns, statesHeld, rates);
      moveAlongRates(-1);
    }
  }

  /**
   * Most steady states have forgotten the way to them, and their sensitivities follow from the root
   * alone. Only for the others is the search done again, with the sensitivities in tow.
   */
  @Override
  public double[] settle(double time, Supplier<double[]> search) {
    leaveStepAt(time);
    long eventsBefore = model.events;
    double[] root;
    following = false;
    try {
      root = search.get();
    } finally {
      following = true;
    }
    if (model.events > eventsBefore || Settling.remembersTheWay(model, time, root)) {
      root = search.get();
      stepEnd = Double.NaN;
    }
    steady.settle(time, root, sensitivities);
    return root;
  }

  /** Fills derivatives[result][parameter] at a time that the last step reached. */
  void ofResults(double time, double[] unknowns, double[][] derivatives) {
    double[][] now = new double[directions.count][];
    Arrays.setAll(now, parameter -> sensitivities[parameter].clone());
    if (constrained) {
      // They are outside the error control, since they jump at each kink in their equations.
      directions.factor(time, unknowns, statesHeld);
    }
    for (int parameter = 0; parameter < directions.count; parameter++) {
      if (time < stepEnd) {
        step.interpolate(parameter, time, now[parameter]);
      }
      if (constrained) {
        directions.correct(parameter, now[parameter], statesHeld);
      }
    }
    directions.moveTo(Routine.RESULTS, time, unknowns);
    for (int parameter = 0; parameter < directions.count; parameter++) {
      directions.change(parameter, now[parameter], 0, outputs);
      for (int result = 0; result < derivatives.length; result++) {
        derivatives[result][parameter] = outputs[result];
      }
    }
  }

  /** The trigger g stays zero, so ∂τ/∂p = −ġ/g'. A pulse at a given time has ġ = 0. */
  private void findDelays(int event, double time, double[] unknowns) {
    double[] triggers = new double[model.system.events().size()];
    directions.moveTo(Routine.TRIGGERS, time, unknowns);
    directions.change(directions.count, rates, 1, triggers);
    double rise = triggers[event];
    for (int parameter = 0; parameter < directions.count; parameter++) {
      directions.change(parameter, sensitivities[parameter], 0, triggers);
      delays[parameter] = triggers[event] == 0 ? 0 : -triggers[event] / rise;
      if (!Double.isFinite(delays[parameter])) {
        throw new SolverException(
            time,
            model.system.events().get(event).description(),
            "the time of this event has no sensitivities, since its trigger does not cross zero at a slope");
      }
    }
  }

  private void moveAlongRates(int sign) {
    for (int parameter = 0; parameter < directions.count; parameter++) {
      for (int i = 0; i < model.size; i++) {
        sensitivities[parameter][i] += sign * delays[parameter] * rates[i];
      }
    }
  }

  private void solveWithRates(double time, double[] unknowns) {
    directions.rates(time, unknowns, statesHeld, rates);
    correctAll(statesHeld);
  }

  private void solve(double time, double[] unknowns, double[] weights) {
    directions.factor(time, unknowns, weights);
    correctAll(weights);
  }

  private void correctAll(double[] weights) {
    for (int parameter = 0; parameter < directions.count; parameter++) {
      directions.correct(parameter, sensitivities[parameter], weights);
    }
  }

  /** The search for a steady state turns its clock back to zero, which is within no step. */
  private void leaveStepAt(double time) {
    if (time > step.startTime() && time < stepEnd) {
      for (int parameter = 0; parameter < directions.count; parameter++) {
        step.interpolate(parameter, time, sensitivities[parameter]);
      }
    }
    stepEnd = Double.NaN;
  }
}
