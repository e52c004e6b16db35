package org.thiosim.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;

/** A sweep of any length over one value of an example, which ranges from {@code low} upward. */
record Workload(
    String name, String plant, boolean steady, String factor, double low, String result) {
  static final List<Workload> ALL =
      List.of(
          new Workload(
              "Bubble column, steady", "bubble-column", true, "gas.O2", 3, "column.h2s_out"),
          new Workload(
              "Eerbeek, 6 h", "eerbeek", false, "biogas.H2S", 0.8, "max(absorber.h2s_out)"));

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final double WARM_UP_IN_SECONDS = 8;

  /** What one run takes on a warm thread. */
  record Cost(double seconds, double bytes) {}

  /** Writes the study file. */
  Path write(Path folder, int runs) throws IOException {
    Path example = Path.of(System.getProperty("thiosim.root"), "examples", plant + ".yaml");
    String text =
        """
        format: 1
        plant: '%s'
        sweep:
          steady: %s
          factors: {%s: {from: %s %%, to: %s %%, points: %s}}
          responses: ['%s']
        """
            .formatted(example, steady, factor, low, 1.5 * low, runs, result);
    return Files.writeString(Files.createDirectories(folder).resolve(plant + ".yaml"), text);
  }

  Study study(Path folder, int runs) throws IOException {
    return Study.read(write(folder, runs), Catalog.onClassPath());
  }

  /** Processor time, which other work on the machine hardly changes. */
  Cost cost(Path folder) throws IOException {
    Study study = study(folder, 2);
    repeat(study, WARM_UP_IN_SECONDS);
    return repeat(study, WARM_UP_IN_SECONDS / 2);
  }

  /** The wall time of a whole study, with its journal, tables and report. */
  static double seconds(Study study, Path folder, int threads) {
    long start = System.nanoTime();
    study.run(folder.resolve("results"), Workers.threads(threads), StudyListener.SILENT);
    return (System.nanoTime() - start) / 1e9;
  }

  private Cost repeat(Study study, double seconds) {
    long start = THREADS.getCurrentThreadCpuTime();
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    int runs = 0;
    double taken = 0;
    while (taken < seconds) {
      double[] input = {low * (1 + runs++ % 6 / 10.0)};
      study
          .answer("run", input)
          .failure()
          .ifPresent(
              reason -> {
                throw new IllegalStateException(name + ": " + reason);
              });
      taken = (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
    }
    return new Cost(
        taken / runs, (THREADS.getCurrentThreadAllocatedBytes() - bytes) / (double) runs);
  }
}
