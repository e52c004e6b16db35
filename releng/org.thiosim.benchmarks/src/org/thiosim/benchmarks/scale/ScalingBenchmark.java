package org.thiosim.benchmarks.scale;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** Runs plants of two sizes, ten times apart, each in a new JVM, and compares what they cost. */
public final class ScalingBenchmark {
  private final Path folder;

  private ScalingBenchmark(Path folder) {
    this.folder = folder;
  }

  /** Takes the folder of the examples, and one to work in. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    new ScalingBenchmark(Path.of(arguments[1])).compareAll(Path.of(arguments[0]));
  }

  private void compareAll(Path examples) throws IOException, InterruptedException {
    String eerbeek = examples.resolve("eerbeek.yaml").toString();
    System.out.printf(
        "%-34s %9s %7s %9s %8s %8s %8s%n",
        "", "unknowns", "steps", "compiled", "done", "CPU", "resident");
    compare("stages", 150, stages -> List.of("run", eerbeek, "absorber.stages=" + stages));
    // A finer airlift mixes less and rings for longer, so this is a short run.
    compare(
        "segments, 1 min",
        150,
        count -> List.of("run", eerbeek, "reactor.segments=" + count, "run.until=1 min"));
    for (int count : new int[] {154, 1540}) {
      Files.writeString(chainFile(count), chain(count));
    }
    compare("reactors", 154, count -> List.of("run", chainFile(count).toString()));
    compare("reactors, settled", 154, count -> List.of("settle", chainFile(count).toString()));
    compare(
        "stages, settled", 150, count -> List.of("settle", eerbeek, "absorber.stages=" + count));
    String digester = examples.resolve("bsm2-digester.yaml").toString();
    compare(
        "days, to CSV and report",
        1000,
        days ->
            List.of(
                "record",
                digester,
                "run.until=" + days + " d",
                "run.every=4 h",
                folder.toString()));
  }

  private void compare(String what, int size, IntFunction<List<String>> task)
      throws IOException, InterruptedException {
    double[] small = measure(size + " " + what, task.apply(size));
    double[] large = measure(10 * size + " " + what, task.apply(10 * size));
    Object[] ratios = new Object[small.length];
    Arrays.setAll(ratios, i -> large[i] / small[i]);
    System.out.printf(
        Locale.ROOT, " ".repeat(29) + "ratio %9.1f %7.1f %9.1f %8.1f %8.1f %8.1f%n", ratios);
  }

  private double[] measure(String title, List<String> task)
      throws IOException, InterruptedException {
    String java = ProcessHandle.current().info().command().orElse("java");
    List<String> command = new ArrayList<>(List.of(java));
    // A heap that grows only as needed, so that resident memory tells what is.
    command.addAll(List.of("-XX:+UseSerialGC", "-Xms48m", "-Xmn32m", "-Xmx1g"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Workload.class.getName()));
    command.addAll(task);
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(title + " failed");
    }
    double[] figures = Arrays.stream(answer.split(" ")).mapToDouble(Double::parseDouble).toArray();
    System.out.printf(Locale.ROOT, "%-34s", title);
    System.out.printf(
        Locale.ROOT,
        " %9.0f %7.0f %7.1f s %6.1f s %6.1f s %5.0f MB%n",
        Arrays.stream(figures).boxed().toArray());
    return figures;
  }

  private Path chainFile(int count) {
    return folder.resolve("reactors-" + count + ".yaml");
  }

  /** Stirred reactors in series, each of the same size whatever their number. */
  private static String chain(int count) {
    StringBuilder units = new StringBuilder();
    StringBuilder connections = new StringBuilder("  - feed -> r1\n");
    for (int i = 1; i <= count; i++) {
      units.append("  r" + i + ": {type: stirred-reactor, volume: 1 m3}\n");
      connections.append(
          "  - r" + i + ".liquid_out -> " + (i < count ? "r" + (i + 1) : "drain") + "\n");
    }
    return """
        format: 1
        units:
          feed: {type: liquid-source, kinetics: klok2015, Q: 10 m3/h, HS: 1 mM, O2: 0.2 mM, X: 10 mg N/L, IC: 370 mM, Na: 400 mM}
          drain: {type: liquid-sink}
        %sconnections:
        %srun: {until: 1 h, every: 1 min}
        """
        .formatted(units, connections);
  }
}
