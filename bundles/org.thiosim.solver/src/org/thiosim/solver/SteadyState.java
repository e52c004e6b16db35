package org.thiosim.solver;

import java.util.Arrays;
import java.util.Optional;
import org.thiosim.equations.Unknown.Kind;

/**
 * Finds the state in which a system settles. Newton's method alone finds any root, washout as
 * readily as a living plant. So this follows the dynamics, over spans that double, until a root is
 * close by, polishes that, and accepts it only if it is stable.
 */
final class SteadyState {
  private static final double FIRST_SPAN = 1;

  /** In seconds: some 30,000 years. */
  private static final double LONGEST_SPAN = 1e12;

  private static final int MOST_ITERATIONS = 20;
  private static final int MOST_DISTURBANCES = 30;
  private static final int MOST_REFLECTIONS = 100;
  private static final double REFLECTED_OVERSTEP = 0.9;

  /** The step of implicit Euler that stands in for Newton's method, in spans. */
  private static final double POLISHING_STEP = 1000;

  /** A change per second, as a part of the scale, that cannot be told from rounding. */
  private static final double ROUNDING_RATE = 1e-14;

  /** An unknown that grows to this many times its first scale has run away. */
  private static final double RUNAWAY = 1e30;

  private final Model model;
  private final Constraints constraints;
  private final Events events;
  private final double time;
  private final double accuracy;
  private final int mostSteps;
  private final Stepper stepper;
  private final int[] tallies;
  private final double[] linearization;
  private final double[] unknowns;
  private final double[] start;
  private final Swings swings;

  /** M, but infinite for the unknowns that neither polishing nor a disturbance may move. */
  private final double[] weights;

  /** How close a root must be, as a part of the scale. What polishing neglects is its square. */
  private final double reach;

  private double elapsed;
  private int steps;
  private int reflections;

  /** The way is followed at the tolerance of the model, and the root found to the accuracy. */
  SteadyState(
      Model model,
      Constraints constraints,
      Events events,
      double time,
      double accuracy,
      int mostSteps) {
    this.model = model;
    this.constraints = constraints;
    this.events = events;
    this.time = time;
    this.accuracy = accuracy;
    this.mostSteps = mostSteps;
    reach = 0.1 * Math.sqrt(model.tolerance);
    stepper = new Stepper(model, constraints);
    tallies = model.indicesOf(kind -> kind == Kind.TALLY);
    linearization = model.newLinearization();
    unknowns = new double[model.size];
    start = new double[model.size];
    swings = new Swings(model);
    weights = model.weightsForSettling();
  }

  double[] from(double[] startValues) {
    System.arraycopy(startValues, 0, start, 0, start.length);
    System.arraycopy(startValues, 0, unknowns, 0, start.length);
    model.freeze(time);
    try {
      return search();
    } catch (SolverException failure) {
      throw new SolverException(
          time,
          failure.subject(),
          "%s (no steady state was found in %s of settling)"
              .formatted(failure.reason(), SolverException.timeInWords(elapsed)));
    } finally {
      model.thaw();
      events.forget();
    }
  }

  private double[] search() {
    swings.begin(unknowns);
    int disturbances = 0;
    double span = FIRST_SPAN;
    while (span <= LONGEST_SPAN) {
      follow(span);
      double[] root = unknowns.clone();
      if (!polish(root, POLISHING_STEP * span)) {
        span *= 2;
        continue;
      }
      Optional<double[]> mode = new Stability(model, livingWeights(root)).growingMode(root);
      if (mode.isEmpty()) {
        return root;
      }
      if (++disturbances > MOST_DISTURBANCES) {
        throw model.failure(
            time, model.largest(mode.get(), root), "is unstable at the only balance within reach");
      }
      disturb(root, mode.get());
      span = FIRST_SPAN;
    }
    throw swings.failure(time);
  }

  /**
   * The clock starts at zero for each span, which keeps short steps possible late in the search.
   */
  private void follow(double span) {
    for (int i : tallies) {
      unknowns[i] = 0;
    }
    swings.nextSpan(unknowns);
    stepper.restart(0, unknowns);
    double clock = 0;
    while (clock < span) {
      if (++steps > mostSteps) {
        throw swings.failure(time);
      }
      stepper.advance(span);
      double eventTime = events.locate(stepper, clock);
      double reached = Math.min(eventTime, stepper.time());
      elapsed += reached - clock;
      clock = reached;
      stepper.interpolate(clock, unknowns);
      if (clock == eventTime) {
        events.fire(clock, unknowns);
        stepper.restart(clock, unknowns);
      }
      if (reflect()) {
        stepper.restart(clock, unknowns);
      }
      swings.add(unknowns);
      if (model.norm(unknowns, start) > RUNAWAY) {
        throw model.failure(time, model.largest(unknowns, start), "grows without bound");
      }
    }
  }

  /**
   * A population far under the tolerance can change sign in a long step, and then grows the wrong
   * way. This turns it back. What is truly driven out of its range uses up the reflections.
   */
  private boolean reflect() {
    int before = reflections;
    for (int i : model.controlled) {
      if (reflections < MOST_REFLECTIONS
          && model.mass[i] == 1
          && model.overstep(i, unknowns[i]) > REFLECTED_OVERSTEP) {
        unknowns[i] = 2 * model.clamp(i, unknowns[i]) - unknowns[i];
        reflections++;
      }
    }
    return reflections > before;
  }

  /**
   * Moves to a root close by, if there is one. Very long steps of implicit Euler converge as
   * Newton's method does, yet keep what is conserved, where J alone is singular.
   */
  private boolean polish(double[] root, double h) {
    double[] correction = new double[model.size];
    double size = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      if (model.linearize(time, root, linearization) != Model.NONE
          || model.factor(1 / h, weights, linearization) != Model.NONE) {
        return false;
      }
      System.arraycopy(linearization, 0, correction, 0, correction.length);
      model.solve(correction);
      double previous = size;
      size = model.norm(correction, root);
      if (!(size <= reach)) {
        return false;
      }
      if (size >= 0.5 * previous) {
        break;
      }
      Arrays.setAll(root, i -> root[i] + correction[i]);
    }
    if (size > Math.min(accuracy, ROUNDING_RATE * h) || model.firstOutOfRange(root) != Model.NONE) {
      return false;
    }
    for (int i : tallies) {
      root[i] = 0;
    }
    return !events.isDue(time, root);
  }

  /** What has been exactly zero all along is absent, and stays so: a sterile vessel is steady. */
  private double[] livingWeights(double[] root) {
    double[] living = weights.clone();
    for (int i = 0; i < living.length; i++) {
      if (living[i] == 1 && root[i] == 0 && model.minimum[i] == 0 && !swings.wasEverPresent(i)) {
        living[i] = Double.POSITIVE_INFINITY;
      }
    }
    return living;
  }

  /**
   * Long implicit steps damp even a mode that grows, as long as it is under the tolerance. This
   * raises it to where the error control sees it: on the side that the ranges allow, or else on the
   * side of the start.
   */
  private void disturb(double[] root, double[] mode) {
    double amplitude = 10 * reach;
    double inward = 0;
    double towardStart = 0;
    for (int i : model.controlled) {
      double scale = model.scale(i, root[i]);
      double change = amplitude * mode[i];
      inward += (excess(i, root[i] - change) - excess(i, root[i] + change)) / scale;
      towardStart += mode[i] * (start[i] - root[i]) / (scale * scale);
    }
    double signed =
        Math.copySign(amplitude, Math.abs(inward) > 1e-9 * amplitude ? inward : towardStart);
    Arrays.setAll(unknowns, i -> model.clamp(i, root[i] + signed * mode[i]));
    constraints.solve(time, unknowns);
    events.fire(time, unknowns);
    stepper.forgetStepSize();
  }

  private double excess(int unknown, double value) {
    return Math.abs(value - model.clamp(unknown, value));
  }
}
