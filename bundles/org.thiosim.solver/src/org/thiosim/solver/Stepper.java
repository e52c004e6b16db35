package org.thiosim.solver;

import org.thiosim.solver.method.Rodas;
import org.thiosim.solver.method.StepControl;

/** Takes steps that are as long as the tolerance allows. */
final class Stepper {
  /** Why a step was not longer. */
  private enum Obstacle {
    ERROR,
    RANGE,
    UNDEFINED,
    SINGULAR
  }

  private final Model model;
  private final Constraints constraints;
  private final Step step;
  private final double[] unknowns;
  private final double[] magnitudes;
  private double[] linearization;
  private double[] nextLinearization;
  private boolean linearized;
  private double time;

  /** The length of the next step, or 0 before the first. */
  private double proposal;

  private Obstacle obstacle = Obstacle.ERROR;
  private int culprit;

  Stepper(Model model, Constraints constraints) {
    this.model = model;
    this.constraints = constraints;
    step = new Step(model);
    unknowns = new double[model.size];
    magnitudes = new double[model.size];
    linearization = model.newLinearization();
    nextLinearization = model.newLinearization();
  }

  /** Goes on from other values, or with other inputs, at the step size reached so far. */
  void restart(double newTime, double[] newUnknowns) {
    time = newTime;
    System.arraycopy(newUnknowns, 0, unknowns, 0, unknowns.length);
    linearized = false;
    model.follower.restart(time, unknowns);
  }

  /** Returns what brings the present step size back. */
  Runnable save() {
    double saved = proposal;
    return () -> proposal = saved;
  }

  void forgetStepSize() {
    proposal = 0;
  }

  /** Where the last step ended. */
  double time() {
    return time;
  }

  /** The unknowns at a time within the last step. */
  void interpolate(double at, double[] values) {
    if (at == time) {
      System.arraycopy(unknowns, 0, values, 0, unknowns.length);
    } else {
      step.interpolate(at, values);
    }
  }

  /** Takes one step, which ends at the limit or before it. */
  void advance(double limit) {
    double shortest =
        Math.max(StepControl.SHORTEST_STEP, StepControl.SHORTEST_STEP_ULPS * Math.ulp(time));
    for (int rejections = 0; ; rejections++) {
      Model.stopIfInterrupted();
      if (rejections == StepControl.REJECTIONS_BEFORE_SOLVING && constraints.exist()) {
        // What the last step left of their residuals does not shrink with this one.
        constraints.solve(time, unknowns);
        linearized = false;
      }
      linearize();
      proposal = Math.max(proposal, shortest);
      double reach = rejections == 0 ? StepControl.STRETCH * proposal : proposal;
      double endTime = time + reach >= limit ? limit : time + proposal;
      double h = Math.max(endTime - time, StepControl.SHORTEST_STEP);
      // The inputs are likely to change at the limit, and a Jacobian from before would be lost.
      boolean goesOn = endTime < limit;
      double error = attempt(h, endTime, h > StepControl.JUMP_STEPS * shortest, goesOn);
      double factor = factorFor(error);
      if (error <= 1) {
        double next = h * (rejections == 0 ? factor : Math.min(factor, 1));
        // A step that the limit cut short says nothing against the longer one.
        proposal = endTime == limit && factor >= 1 ? Math.max(proposal, next) : next;
        accept(endTime);
        linearized = goesOn;
        return;
      }
      model.rejectedSteps++;
      if (Math.min(h, proposal) <= shortest || isPressedOutOfRange()) {
        throw failure();
      }
      proposal = Math.min(h, proposal) * factor;
    }
  }

  /** Says what last kept a step from being longer. */
  SolverException failure() {
    String value = model.inWords(culprit, unknowns[culprit]);
    String reason =
        switch (obstacle) {
          case ERROR ->
              "changes too abruptly to follow, at "
                  + value
                  + "; it may run away, or a switch may flip back and forth";
          case RANGE -> "is driven out of its range; it must be " + model.rangeInWords(culprit);
          case UNDEFINED ->
              "its equation has no finite value beyond "
                  + value
                  + "; look for a runaway, a division by zero, or a root or logarithm of a negative value";
          case SINGULAR -> "is no longer determined by its equation, at " + value;
        };
    return model.failure(time, culprit, reason);
  }

  /** Shorter steps would only creep up to the edge of what is tolerated. */
  private boolean isPressedOutOfRange() {
    double value = unknowns[culprit];
    return obstacle == Obstacle.RANGE
        && model.overstep(culprit, value) > StepControl.EDGE_OF_RANGE
        && model.mass[culprit] * linearization[culprit] * (value - model.clamp(culprit, value)) > 0;
  }

  private void linearize() {
    if (!linearized && blocks(Obstacle.UNDEFINED, model.linearize(time, unknowns, linearization))) {
      throw failure();
    }
    linearized = true;
    if (proposal == 0) {
      double fastest = 0;
      for (int i : model.controlled) {
        double rate = model.mass[i] * Math.abs(linearization[i]) / model.scale(i, unknowns[i]);
        fastest = Math.max(fastest, rate);
      }
      proposal = Math.min(StepControl.LONGEST_FIRST_STEP, StepControl.FIRST_CHANGE / fastest);
    }
  }

  /** Returns the error as a part of the tolerance, or infinity for a step that is no use at all. */
  private double attempt(double h, double endTime, boolean checksDenseOutput, boolean goesOn) {
    if (blocks(Obstacle.SINGULAR, model.factor(1 / (Rodas.GAMMA * h), model.mass, linearization))
        || blocks(Obstacle.UNDEFINED, step.take(time, unknowns, linearization, h))) {
      return Double.POSITIVE_INFINITY;
    }
    double[] end = step.end();
    for (int i = 0; i < magnitudes.length; i++) {
      magnitudes[i] = Math.max(Math.abs(unknowns[i]), Math.abs(end[i]));
    }
    double error = measure(step.error());
    if (error <= 1 && checksDenseOutput) {
      error = Math.max(error, measure(step.errorHalfWay()));
    }
    if (error <= 1
        && (blocks(Obstacle.RANGE, model.firstOutOfRange(end))
            || blocks(
                Obstacle.UNDEFINED,
                goesOn
                    ? model.linearize(endTime, end, nextLinearization)
                    : model.evaluate(endTime, end, nextLinearization)))) {
      return Double.POSITIVE_INFINITY;
    }
    // Across a jump, no step is short enough for the follower.
    double ofFollower = error <= 1 ? model.follower.attempt(step, linearization) : 0;
    return checksDenseOutput ? Math.max(error, ofFollower) : error;
  }

  /** The largest error counts, not the mean, in which one bad unknown of hundreds would be lost. */
  private double measure(double[] errors) {
    double error = model.norm(errors, magnitudes) / model.tolerance;
    if (!(error <= 1)) {
      blocks(Obstacle.ERROR, model.largest(errors, magnitudes));
    }
    return error;
  }

  private boolean blocks(Obstacle kind, int unknown) {
    if (unknown == Model.NONE) {
      return false;
    }
    obstacle = kind;
    culprit = unknown;
    return true;
  }

  private static double factorFor(double error) {
    if (!Double.isFinite(error)) {
      return StepControl.FAILURE_FACTOR;
    }
    double factor = StepControl.SAFETY * Math.pow(error, -StepControl.EXPONENT);
    return Math.max(StepControl.LEAST_FACTOR, Math.min(StepControl.GREATEST_FACTOR, factor));
  }

  private void accept(double endTime) {
    model.steps++;
    model.follower.accept(endTime);
    time = endTime;
    System.arraycopy(step.end(), 0, unknowns, 0, unknowns.length);
    double[] spare = linearization;
    linearization = nextLinearization;
    nextLinearization = spare;
  }
}
