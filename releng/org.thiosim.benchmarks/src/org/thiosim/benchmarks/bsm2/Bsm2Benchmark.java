package org.thiosim.benchmarks.bsm2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.solver.CompiledSystem;
import org.thiosim.tables.report.Plot;
import org.thiosim.tables.report.Report;

/** Error against time for the 50 d of BSM2's dynamic feed: the product beside its baselines. */
public final class Bsm2Benchmark {
  private static final double[] TOLERANCES = {1e-4, 1e-5, 1e-6, 1e-7, 1e-8};
  private static final double WANTED_ERROR = 6.5e-5;
  private static final int WARM_UP_RUNS = 40;

  /** A point is the quickest of as many runs as fit in this time, and of two at least. */
  private static final double SECONDS_PER_POINT = 0.4;

  private static final String CVODE = "CVODE";
  private static final String COMPILED = "Compiled FMU";
  private static final String INTERPRETED = "Interpreted FMU";
  private static final String JVM = "Warm JVM";
  private static final String CAVEAT =
      "CVODE is this machine's. Debian builds it without optimisation; at -O2 it is faster.";
  private static final List<String> HEADINGS =
      List.of("", "Tolerance", "Steps", "Error", "Time [ms]", "Against CVODE");

  private record Point(String name, double tolerance, long steps, double error, double seconds) {}

  private final Cvode cvode;
  private final Engine engine;
  private final Map<String, Contender> contenders = new LinkedHashMap<>();
  private final Report report = new Report("The digester of BSM2: error against time");

  private Bsm2Benchmark(Plant plant, Path folder) throws IOException {
    cvode = new Cvode(folder);
    engine = new Engine(plant);
    contenders.put(CVODE, cvode);
    contenders.put("Hipparchus DP5(4)", Explicit.FIFTH_ORDER);
    contenders.put("Hipparchus DP8(5,3)", Explicit.EIGHTH_ORDER);
    contenders.put(COMPILED, new Fmu(plant, false, folder));
    contenders.put(INTERPRETED, new Fmu(plant, true, folder));
    contenders.put(JVM, engine);
  }

  /** Takes the checkout, and the folder for the report. */
  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Path data = root.resolveSibling("shared").resolve("data/bsm2");
    if (!Files.isDirectory(data)) {
      System.out.println("Skipped: the feed is in ../shared/data/bsm2, which is not distributed.");
      return;
    }
    if (!Cvode.isInstalled()) {
      System.out.println("Skipped: the baseline and the reference need " + Cvode.NEEDS + ".");
      return;
    }
    Plant plant = Plant.read(root.resolve("examples/bsm2-digester.yaml"), Catalog.onClassPath());
    Bsm2Benchmark benchmark =
        new Bsm2Benchmark(plant, Files.createDirectories(Path.of(arguments[1], "bsm2")));
    benchmark.say(
        "The error is the largest relative one of any state at any sample, against CVODE at a"
            + " tolerance of 1e-12. Times are processor times.");
    benchmark.say(CAVEAT);
    benchmark.compare("The feed held for 15 min", Scenario.read(data, false));
    benchmark.compare("The feed interpolated", Scenario.read(data, true));
    Path file = Path.of(arguments[1], "bsm2.html");
    benchmark.report.write(file);
    System.out.println("\nError against time is drawn in " + file);
  }

  private void compare(String title, Scenario scenario) throws IOException {
    Outcome reference = cvode.reference(scenario);
    engine.run(scenario, CompiledSystem.DEFAULT_TOLERANCE, WARM_UP_RUNS);
    List<Point> points = new ArrayList<>();
    Plot plot = new Plot(title, "Time [ms]", "Error").logarithmicX().logarithmicY();
    for (String name : contenders.keySet()) {
      List<Point> own = measure(name, scenario, reference);
      plot.line(
          name,
          own.stream().mapToDouble(point -> 1000 * point.seconds).toArray(),
          own.stream().mapToDouble(Point::error).toArray());
      points.addAll(own);
    }
    report.section(title).plots(List.of(plot.level("Wanted", WANTED_ERROR)));
    System.out.println("\n" + title);
    tabulate(points);
    double compiled = quickest(points, COMPILED);
    say(
        format(
            "Within an error of %.1e, the compiled FMU is %.1f times as fast as CVODE. The warm JVM"
                + " takes %.2f times its time, and the interpreted FMU %.2f times.",
            WANTED_ERROR,
            quickest(points, CVODE) / compiled,
            quickest(points, JVM) / compiled,
            quickest(points, INTERPRETED) / compiled));
    say(
        format(
            "After its start, a run in the JVM allocates %d bytes.", engine.bytesWhileStepping()));
  }

  private List<Point> measure(String name, Scenario scenario, Outcome reference)
      throws IOException {
    Contender contender = contenders.get(name);
    List<Point> points = new ArrayList<>();
    for (double tolerance : TOLERANCES) {
      double first = contender.run(scenario, tolerance, 1).seconds();
      Outcome outcome = contender.run(scenario, tolerance, 1 + (int) (SECONDS_PER_POINT / first));
      points.add(
          new Point(
              name,
              tolerance,
              outcome.steps(),
              outcome.errorAgainst(reference),
              Math.min(first, outcome.seconds())));
    }
    return points;
  }

  /** The last column says how many times as fast a run is as CVODE's within the wanted error. */
  private void tabulate(List<Point> points) {
    double baseline = quickest(points, CVODE);
    List<List<String>> rows = new ArrayList<>();
    for (Point point : points) {
      rows.add(
          List.of(
              point.name,
              format("%.0e", point.tolerance),
              point.steps == 0 ? "" : format("%,d", point.steps),
              format("%.2e", point.error),
              format("%.1f", 1000 * point.seconds),
              format("%.1f", baseline / point.seconds)));
    }
    report.table(HEADINGS, rows);
    rows.add(0, HEADINGS);
    rows.forEach(row -> System.out.println(format("  %-20s%10s%9s%10s%11s%15s", row.toArray())));
  }

  private static double quickest(List<Point> points, String name) {
    return points.stream()
        .filter(point -> point.name.equals(name) && point.error <= WANTED_ERROR)
        .map(Point::seconds)
        .min(Comparator.naturalOrder())
        .orElse(Double.NaN);
  }

  private void say(String text) {
    System.out.println(text);
    report.paragraph(text);
  }

  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
