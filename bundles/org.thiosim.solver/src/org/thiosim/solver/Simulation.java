package org.thiosim.solver;

import java.util.List;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Internal;

/**
 * One run of a system, for use by one thread. Times are in seconds, and indices are those of the
 * lists of the {@link NumericSystem}.
 *
 * <p>A method that computes throws a {@link SolverException} where the run cannot go on, and a
 * {@link java.util.concurrent.CancellationException} once the thread is interrupted. {@link #start}
 * begins afresh after either.
 */
public final class Simulation {
  private final Model model;
  private final Inputs inputs;
  private final Constraints constraints;
  private final Stepper stepper;
  private final Events events;
  private final Checks checks;
  private final Progress progress;
  private final double[] unknowns;
  private double time;
  private double stopTime = Double.POSITIVE_INFINITY;
  private boolean started;

  /** Whether a parameter or an input has changed since the unknowns were last solved for. */
  private boolean changed;

  /** Whether it was more than an input. */
  private boolean retuned;

  // The last step can reach beyond the time. What it found there waits until the time comes.
  private double eventTime;
  private double checkTime;

  /** All that a run needs to go on from one time. */
  public static final class Snapshot {
    private final Simulation owner;
    private final List<Runnable> restorers;

    private Snapshot(Simulation owner, List<Runnable> restorers) {
      this.owner = owner;
      this.restorers = restorers;
    }
  }

  Simulation(Model model) {
    this.model = model;
    inputs = new Inputs(model);
    constraints = new Constraints(model);
    stepper = new Stepper(model, constraints);
    events = new Events(model, constraints);
    checks = new Checks(model);
    progress = new Progress(model, stepper, events);
    unknowns = new double[model.size];
  }

  /**
   * Sets a parameter, in the unit of its variable. During a run the states keep their values.
   *
   * @throws InputException if the value is outside the range of the parameter
   */
  public void setParameter(int index, double value) {
    check(model.system.parameters().get(index), value);
    int slot = model.system.parameterSlot(index);
    retuned |= model.known[slot] != value;
    changed |= retuned;
    model.known[slot] = value;
  }

  /**
   * Makes an input follow a schedule from now on.
   *
   * @throws InputException if the schedule leaves the range of the input
   */
  public void follow(int input, Schedule schedule) {
    check(model.system.inputs().get(input), schedule.lowest());
    check(model.system.inputs().get(input), schedule.highest());
    inputs.follow(input, schedule);
    changed = true;
  }

  /**
   * Holds an input at a value, in the unit of its variable, from now on.
   *
   * @throws InputException if the value is outside the range of the input
   */
  public void setInput(int input, double value) {
    check(model.system.inputs().get(input), value);
    if (!started || !inputs.staysAt(input, value, time)) {
      inputs.hold(input, value);
      changed = true;
    }
  }

  /**
   * Lets no step pass a time: the end of the run, or the next moment at which an input will be set.
   * Infinity, the default, lifts the limit.
   */
  public void setStopTime(double limit) {
    if (Double.isNaN(limit)) {
      throw new IllegalArgumentException("the stop time is not a number");
    }
    stopTime = limit;
  }

  /** Begins a run from the start values. Parameters, inputs and the stop time stay as they are. */
  public void start(double startTime) {
    begin(startTime);
    checks.inspect(time, unknowns);
  }

  /**
   * Moves on to a time. The steps do not depend on the times asked for, since the dense output
   * serves those. Where something jumps at that very time, the values are those after the jump.
   */
  public void advanceTo(double target) {
    applyChanges();
    if (!(target >= time && target <= stopTime && Double.isFinite(target))) {
      throw new IllegalArgumentException(
          "cannot advance from %s s to %s s with the stop time %s s"
              .formatted(time, target, stopTime));
    }
    progress.reset(time);
    while (time < target) {
      if (time == stepper.time()) {
        progress.require(time, target);
        stepper.advance(Math.min(stopTime, inputs.nextBreakpoint()));
        eventTime = events.locate(stepper, time);
        locateCheck();
      }
      time = Math.min(Math.min(target, stepper.time()), Math.min(eventTime, checkTime));
      stepper.interpolate(time, unknowns);
      handleArrival();
    }
  }

  /**
   * Moves to the steady state in which the system would settle from where it is, with the inputs
   * held at their present values. A run that has not been started is started at time 0. The time
   * does not move, the tallies are zero afterwards, and the warnings are those of the steady state.
   */
  public void settle() {
    if (started) {
      applyChanges();
    } else {
      begin(0);
    }
    double[] steady =
        model.follower.settle(
            time, () -> Settling.steadyState(model, constraints, events, time, unknowns));
    System.arraycopy(steady, 0, unknowns, 0, steady.length);
    stepper.forgetStepSize();
    restart();
    checks.forget();
    checks.inspect(time, unknowns);
  }

  /** Keeps the time, the unknowns, the parameters, the inputs, the step size and the warnings. */
  public Snapshot snapshot() {
    applyChanges();
    double then = time;
    double[] values = unknowns.clone();
    double[] known = model.known.clone();
    Runnable own =
        () -> {
          time = then;
          System.arraycopy(values, 0, unknowns, 0, values.length);
          System.arraycopy(known, 0, model.known, 0, known.length);
        };
    return new Snapshot(
        this, List.of(own, inputs.save(), stepper.save(), events.save(), checks.save()));
  }

  /** Goes back to a snapshot, also after a failure. The stop time and the statistics stay. */
  public void restore(Snapshot snapshot) {
    if (snapshot.owner != this) {
      throw new IllegalArgumentException("the snapshot is of another simulation");
    }
    snapshot.restorers.forEach(Runnable::run);
    started = true;
    restart();
  }

  public double time() {
    return time;
  }

  /** Fills an array with each result, in the unit of its variable. */
  public void results(double[] values) {
    firstResults(model.system.results().size(), values);
  }

  /**
   * The same for the first results only, which saves the work of the others. The array must still
   * have room for all, and what it then holds beyond the first means nothing.
   */
  @Internal
  public void firstResults(int count, double[] values) {
    applyChanges();
    resultsAt(count, unknowns, values);
  }

  /**
   * Fills an array with the results that there would be if some inputs jumped to other values now.
   * No event fires, and the run stays as it is.
   */
  public void resultsIf(int[] someInputs, double[] theirValues, double[] values) {
    applyChanges();
    double[] known = model.known.clone();
    double[] solved = unknowns.clone();
    try {
      for (int i = 0; i < someInputs.length; i++) {
        model.known[model.system.inputSlot(someInputs[i])] = theirValues[i];
        model.known[model.system.slopeSlot(someInputs[i])] = 0;
      }
      constraints.solve(time, solved);
      resultsAt(model.system.results().size(), solved, values);
    } finally {
      System.arraycopy(known, 0, model.known, 0, known.length);
    }
  }

  private void resultsAt(int count, double[] at, double[] values) {
    model.results(count, time, at, values);
    int undefined = Model.firstNotFinite(values, count);
    if (undefined != Model.NONE) {
      throw new SolverException(
          time,
          model.system.results().get(undefined).variable().path(),
          "has no finite value; look for a division by zero, or a root or logarithm of a negative value");
    }
  }

  /** Fills an array with each unknown, in SI units. */
  public void unknowns(double[] values) {
    applyChanges();
    System.arraycopy(unknowns, 0, values, 0, unknowns.length);
  }

  /** The checks that have failed so far, in the order in which they first did. */
  public List<Warning> warnings() {
    return checks.warnings();
  }

  public Statistics statistics() {
    return model.statistics();
  }

  private void begin(double startTime) {
    if (!Double.isFinite(startTime)) {
      throw new IllegalArgumentException("cannot start at " + startTime + " s");
    }
    started = false;
    time = startTime;
    checks.forget();
    events.forget();
    stepper.forgetStepSize();
    prepare();
    model.run(Routine.START, time, unknowns, unknowns);
    int undefined = Model.firstNotFinite(unknowns, unknowns.length);
    if (undefined != Model.NONE) {
      throw model.failure(time, undefined, "has no finite start value");
    }
    constraints.solveAtStart(time, unknowns);
    int outside = model.firstOutOfRange(unknowns);
    if (outside != Model.NONE) {
      throw model.failure(
          time,
          outside,
          "starts at %s, but must be %s"
              .formatted(model.inWords(outside, unknowns[outside]), model.rangeInWords(outside)));
    }
    model.follower.start(time, unknowns);
    events.fire(time, unknowns);
    restart();
    started = true;
  }

  private void applyChanges() {
    if (!started) {
      throw new IllegalStateException("the simulation has not been started");
    }
    if (changed) {
      if (retuned) {
        prepare();
      } else {
        inputs.load(time);
      }
      resume(true);
    }
  }

  private void prepare() {
    inputs.load(time);
    model.run(Routine.PREPARE, time, unknowns, model.known);
  }

  private void handleArrival() {
    if (time == inputs.nextBreakpoint()) {
      progress.reset(time);
      resume(inputs.load(time));
    } else if (time == eventTime) {
      resume(false);
    } else if (time == checkTime) {
      checks.inspect(time, unknowns);
      locateCheck();
    }
  }

  /** Goes on from the present time, and drops what the last step found beyond it. */
  private void resume(boolean afterJump) {
    boolean solves = retuned || (afterJump && model.jumpsReachConstraints);
    // Should this fail, the next call tries again rather than go on from half a jump.
    changed = true;
    retuned = true;
    if (solves) {
      constraints.solve(time, unknowns);
    }
    if (afterJump) {
      model.follower.restart(time, unknowns);
    }
    events.fire(time, unknowns);
    restart();
    checks.inspect(time, unknowns);
  }

  private void restart() {
    stepper.restart(time, unknowns);
    eventTime = Double.POSITIVE_INFINITY;
    checkTime = Double.POSITIVE_INFINITY;
    changed = false;
    retuned = false;
  }

  private void locateCheck() {
    checkTime = checks.locate(stepper, time, Math.min(stepper.time(), eventTime));
  }

  private static void check(Parameter parameter, double value) {
    String path = parameter.variable().path();
    if (!Double.isFinite(value)) {
      throw new InputException(path + " must be a finite number, but is " + value);
    }
    Unit unit = parameter.variable().unit();
    double si = unit.toSi(value);
    // A co-simulation sets inputs at each step, so a good value allocates nothing.
    if (!Double.isFinite(si) || !parameter.range().contains(si)) {
      parameter.range().check(new Quantity(value, unit), path);
    }
  }
}
