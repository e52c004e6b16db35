package org.thiosim.benchmarks.scale;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Times whole commands as a user gives them, from the start of the script to its exit. */
public final class StartBenchmark {
  private static final int RUNS = 7;

  private StartBenchmark() {}

  /** Takes the checkout. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path root = Path.of(arguments[0]);
    // Installs the product, if it is stale.
    seconds(root, "--version");
    for (String command :
        List.of(
            "--version",
            "run examples/respirometer.yaml",
            "run examples/bsm2-digester.yaml",
            "run examples/eerbeek.yaml")) {
      double[] times = new double[RUNS];
      for (int i = 0; i < RUNS; i++) {
        times[i] = seconds(root, command);
      }
      Arrays.sort(times);
      System.out.printf(
          Locale.ROOT,
          "./thiosim %-32s median of %d: %.2f s (%.2f to %.2f s)%n",
          command,
          RUNS,
          times[RUNS / 2],
          times[0],
          times[RUNS - 1]);
    }
  }

  private static double seconds(Path root, String arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(root.resolve("thiosim").toString()));
    command.addAll(List.of(arguments.split(" ")));
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .directory(root.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IOException("./thiosim " + arguments + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
