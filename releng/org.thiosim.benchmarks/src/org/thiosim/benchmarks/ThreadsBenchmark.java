package org.thiosim.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.thiosim.studies.Study;

/** Compares whole studies on two threads and on one, beside the best that the machine allows. */
public final class ThreadsBenchmark {
  private static final int PAIRS = 5;
  private static final double STUDY_IN_SECONDS = 2;

  private ThreadsBenchmark() {}

  /** The argument is a folder for its files. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    System.out.printf(
        Locale.ROOT, "Arithmetic that shares nothing: %.2f times with two threads%n", ceiling());
    for (Workload workload : Workload.ALL) {
      compare(workload, folder);
    }
  }

  private static void compare(Workload workload, Path folder) throws IOException {
    Workload.Cost cost = workload.cost(folder);
    int runs = 2 * (int) Math.max(8, STUDY_IN_SECONDS / cost.seconds() / 2);
    Study study = workload.study(folder, runs);
    Workload.seconds(study, folder, 2);
    Workload.seconds(study, folder, 2);
    double[] alone = new double[PAIRS];
    double[] ratios = new double[PAIRS];
    double[] work = new double[PAIRS];
    long ownStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int pair = 0; pair < PAIRS; pair++) {
      double before = processorSeconds();
      alone[pair] = Workload.seconds(study, folder, 1);
      double between = processorSeconds();
      ratios[pair] = alone[pair] / Workload.seconds(study, folder, 2);
      work[pair] = (processorSeconds() - between) / (between - before);
    }
    double own = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - ownStart;
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f runs/s with one thread, %.2f times that with two (%.2f to %.2f), for %.2f"
            + " times the processor time. A run takes %.3g ms and allocates %.0f kB; recording it"
            + " takes %.0f us%n",
        workload.name(),
        runs / median(alone),
        median(ratios),
        Arrays.stream(ratios).min().orElseThrow(),
        Arrays.stream(ratios).max().orElseThrow(),
        median(work),
        cost.seconds() * 1e3,
        cost.bytes() / 1e3,
        own / 1e3 / (2 * PAIRS * runs));
  }

  /** Less than two where the cores are two halves of one, or others use them. */
  private static double ceiling() {
    return median(IntStream.range(0, PAIRS).mapToDouble(pair -> 2 * spin(1) / spin(2)).toArray());
  }

  private static double spin(int threads) {
    long start = System.nanoTime();
    double sum = IntStream.range(0, threads).parallel().mapToDouble(thread -> sumOfPowers()).sum();
    return Double.isFinite(sum) ? System.nanoTime() - start : Double.NaN;
  }

  private static double sumOfPowers() {
    double sum = 0;
    for (int i = 1; i < 10_000_000; i++) {
      sum += Math.pow(i, 0.3);
    }
    return sum;
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
