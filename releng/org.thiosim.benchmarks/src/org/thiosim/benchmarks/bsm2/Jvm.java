package org.thiosim.benchmarks.bsm2;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.ToLongFunction;

/** Times runs in this JVM. */
final class Jvm {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private Jvm() {}

  /** A run fills the rows, and returns its steps. */
  static Outcome time(Scenario scenario, int runs, ToLongFunction<double[][]> run) {
    double[][] rows = scenario.newRows();
    long best = Long.MAX_VALUE;
    long steps = 0;
    for (int i = 0; i < runs; i++) {
      long began = THREADS.getCurrentThreadCpuTime();
      steps = run.applyAsLong(rows);
      best = Math.min(best, THREADS.getCurrentThreadCpuTime() - began);
    }
    return new Outcome(best / 1e9, steps, rows);
  }

  /** By this thread, so far. */
  static long allocatedBytes() {
    return ((com.sun.management.ThreadMXBean) THREADS).getCurrentThreadAllocatedBytes();
  }
}
