package org.thiosim.solver;

import org.jspecify.annotations.Nullable;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Parameter;

/** Hands the equations the straight piece of each schedule that is in force. */
final class Inputs {
  private final NumericSystem system;
  private final double[] known;

  /** Null for an input that is held at a value. */
  private final @Nullable Schedule[] schedules;

  private final double[] held;

  /** Where each schedule was last read; only a hint for the next search. */
  private final int[] passed;

  private double nextBreakpoint = Double.POSITIVE_INFINITY;

  Inputs(Model model) {
    system = model.system;
    known = model.known;
    held = system.inputs().stream().mapToDouble(Parameter::defaultValue).toArray();
    schedules = new Schedule[held.length];
    passed = new int[held.length];
  }

  void follow(int input, Schedule schedule) {
    schedules[input] = schedule;
  }

  void hold(int input, double value) {
    schedules[input] = null;
    held[input] = value;
  }

  /** Whether an input has this value from this time on. */
  boolean staysAt(int input, double value, double time) {
    Schedule schedule = schedules[input];
    return schedule == null
        ? held[input] == value
        : schedule.nextBreakpoint(time) == Double.POSITIVE_INFINITY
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
      if (schedule == null) {
        known[firstValue + i] = held[i];
        known[firstSlope + i] = 0;
        continue;
      }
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
    @Nullable Schedule[] saved = schedules.clone();
    double[] values = held.clone();
    double breakpoint = nextBreakpoint;
    return () -> {
      System.arraycopy(saved, 0, schedules, 0, saved.length);
      System.arraycopy(values, 0, held, 0, values.length);
      nextBreakpoint = breakpoint;
    };
  }
}
