package org.thiosim.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.thiosim.files.TextFile;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;

/** Times a fit from reading its study to writing its report, in a JVM of its own. */
public final class FitBenchmark {
  private FitBenchmark() {}

  /**
   * Takes a study that ends with its section {@code fit}, a folder for the results, and the values
   * of the keys {@code starts} and {@code profiles}.
   */
  public static void main(String[] arguments) {
    Path file = Path.of(arguments[0]);
    String keys = "  starts: %s\n  profiles: %s\n".formatted(arguments[2], arguments[3]);
    System.out.println(file.getFileName() + "," + keys.replaceAll("\\s+", " "));
    for (String run : List.of("first run", "second run")) {
      long start = System.nanoTime();
      double busyBefore = processorSeconds();
      Findings findings =
          Study.parse(file, TextFile.read(file) + keys, Catalog.onClassPath())
              .run(Path.of(arguments[1]), Workers.allCores(), StudyListener.SILENT);
      System.out.printf(
          Locale.ROOT,
          "  %-10s %6.2f s, %6.2f s of processor time  %s%n",
          run,
          (System.nanoTime() - start) / 1e9,
          processorSeconds() - busyBefore,
          findings.settings().values());
    }
  }

  /** Of all threads, the JIT compiler's among them. */
  private static double processorSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1e3)
        .orElse(Double.NaN);
  }
}
