package org.thiosim.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thiosim.equations.Event;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Unknown;

/** Finds events, and makes their changes. */
final class Events {
  /** So many firings of one event, each hard on the last, are chatter. */
  private static final int MOST_IN_A_BURST = 100;

  /** The gap that ends a burst: in seconds, and as a part of the time. */
  private static final double PAUSE = 1e-6;

  private static final double RELATIVE_PAUSE = 1e-13;

  private final Model model;
  private final Constraints constraints;
  private final List<Event> events;
  private final Conditions triggers;

  /** The unknown of each change, and the first change of each event. */
  private final int[] targets;

  private final int[] firstChanges;
  private final double[] changes;
  private final double[] lastTimes;
  private final int[] bursts;
  private int latest;

  Events(Model model, Constraints constraints) {
    this.model = model;
    this.constraints = constraints;
    events = model.system.events();
    triggers = new Conditions(model, Routine.TRIGGERS, events.size());
    Map<Unknown, Integer> positions = new HashMap<>();
    if (!events.isEmpty()) {
      model.system.unknowns().forEach(unknown -> positions.put(unknown, positions.size()));
    }
    targets =
        events.stream()
            .flatMap(event -> event.changes().stream())
            .mapToInt(change -> positions.getOrDefault(change.unknown(), Model.NONE))
            .toArray();
    changes = new double[targets.length];
    firstChanges = new int[events.size() + 1];
    for (int i = 0; i < events.size(); i++) {
      firstChanges[i + 1] = firstChanges[i] + events.get(i).changes().size();
    }
    lastTimes = new double[events.size()];
    bursts = new int[events.size()];
  }

  /** Returns what forgets the firings from now on. */
  Runnable save() {
    double[] times = lastTimes.clone();
    int[] counts = bursts.clone();
    return () -> {
      System.arraycopy(times, 0, lastTimes, 0, times.length);
      System.arraycopy(counts, 0, bursts, 0, counts.length);
    };
  }

  void forget() {
    Arrays.fill(bursts, 0);
  }

  /** The time of the first event in the step that began at a time, or infinity. */
  double locate(Stepper stepper, double from) {
    return triggers.locate(stepper, from, stepper.time());
  }

  boolean isDue(double time, double[] unknowns) {
    return triggers.firstMet(time, unknowns) != Model.NONE;
  }

  /** Fires the first event that is due, again and again until none is. */
  void fire(double time, double[] unknowns) {
    for (int event = triggers.firstMet(time, unknowns);
        event != Model.NONE;
        event = triggers.firstMet(time, unknowns)) {
      count(event, time);
      model.follower.beforeEvent(event, targets, firstChanges[event], time, unknowns);
      model.run(Routine.CHANGES, time, unknowns, changes);
      for (int change = firstChanges[event]; change < firstChanges[event + 1]; change++) {
        if (!Double.isFinite(changes[change])) {
          throw model.failure(time, targets[change], inWords(event) + " gives it no finite value");
        }
        unknowns[targets[change]] = changes[change];
      }
      constraints.solve(time, unknowns);
      model.follower.afterEvent(time, unknowns);
    }
  }

  private void count(int event, double time) {
    model.events++;
    latest = event;
    boolean paused = Math.abs(time - lastTimes[event]) > PAUSE + RELATIVE_PAUSE * Math.abs(time);
    bursts[event] = paused ? 1 : bursts[event] + 1;
    lastTimes[event] = time;
    if (bursts[event] > MOST_IN_A_BURST) {
      throw chatter(time);
    }
  }

  /** Blames the event that fired last. */
  SolverException chatter(double time) {
    String reason =
        inWords(latest) + " fires over and over; a switch needs a wide enough dead band";
    return events.get(latest).changes().isEmpty()
        ? new SolverException(time, events.get(latest).description(), reason)
        : model.failure(time, targets[firstChanges[latest]], reason);
  }

  private String inWords(int event) {
    return "the event '" + events.get(event).description() + "'";
  }
}
