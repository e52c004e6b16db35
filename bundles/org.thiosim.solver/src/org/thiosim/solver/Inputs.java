package org.thiosim.solver;

import org.thiosim.equations.NumericSystem;

/** Hands the equations the straight piece of each schedule that is in force. */
final class Inputs {
  private final NumericSystem system;
  private final double[] known;
  private final Schedule[] schedules;

  /** Where each schedule was last read; only a hint for the next search. */
  private final int[] passed;

  private double nextBreakpoint = Double.POSITIVE_INFINITY;

  Inputs(Model model) {
    system = model.system;
    known = model.known;
    schedules =
        system.inputs().stream()
            .map(input -> Schedule.constant(input.defaultValue()))
            .toArray(Schedule[]::new);
    passed = new int[schedules.length];
  }

  void follow(int input, Schedule schedule) {
    schedules[input] = schedule;
  }

  /** Whether an input has this value from this time on. */
  boolean staysAt(int input, double value, double time) {
    Schedule schedule = schedules[input];
    return schedule.nextBreakpoint(time) == Double.POSITIVE_INFINITY
        && schedule.valueAt(time) == value;
  }

  /** Loads the pieces that follow a time, and returns whether an input jumps there. */
  boolean load(double time) {
    boolean jumps = false;
    nextBreakpoint = Double.POSITIVE_INFINITY;
    known[NumericSystem.INPUT_TIME_SLOT] = time;
    int firstValue = system.inputSlot(0);
    int firstSlope = system.slopeSlot(0);
    for (int i = 0; i < schedules.length; i++) {
      Schedule schedule = schedules[i];
      passed[i] = schedule.pointsUpTo(time, passed[i]);
      double slope = schedule.slopeAfter(passed[i]);
      known[firstValue + i] = schedule.valueAt(time, passed[i], slope);
      known[firstSlope + i] = slope;
      double breakpoint = schedule.breakpointAfter(passed[i]);
      nextBreakpoint = breakpoint < nextBreakpoint ? breakpoint : nextBreakpoint;
      jumps = jumps || schedule.jumpsAt(time, passed[i]);
    }
    return jumps;
  }

  /** Where the pieces that are loaded end. */
  double nextBreakpoint() {
    return nextBreakpoint;
  }

  /** Returns what brings the present schedules back. */
  Runnable save() {
    Schedule[] saved = schedules.clone();
    double breakpoint = nextBreakpoint;
    return () -> {
      System.arraycopy(saved, 0, schedules, 0, saved.length);
      nextBreakpoint = breakpoint;
    };
  }
}
