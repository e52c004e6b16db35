package org.thiosim.benchmarks.scale;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.report.RunHistory;
import org.thiosim.flowsheet.report.RunReport;
import org.thiosim.tables.CsvWriter;

/** One process of {@link ScalingBenchmark}. It prints the figures of one line of that. */
public final class Workload {
  private Workload() {}

  /**
   * Takes {@code run}, {@code settle} or {@code record}; a plant file; changes to it as {@code
   * path=value}; and for {@code record}, the folder of the CSV and the report.
   */
  public static void main(String[] arguments) throws IOException {
    boolean records = arguments[0].equals("record");
    Plant plant = Plant.read(Path.of(arguments[1]), Catalog.onClassPath());
    for (String change : List.of(arguments).subList(2, arguments.length - (records ? 1 : 0))) {
      String[] parts = change.split("=", 2);
      plant = plant.with(parts[0], parts[1]);
    }
    PlantModel model = records ? plant.detailedModel() : plant.model();
    model.newSimulation();
    double compiled = Cost.soFar().seconds();
    RunSummary summary =
        switch (arguments[0]) {
          case "settle" -> model.steadyState();
          case "record" -> record(plant, model, Path.of(arguments[arguments.length - 1]));
          default -> model.run((time, values) -> {});
        };
    Cost cost = Cost.soFar();
    System.out.println(
        model.unknownCount()
            + " "
            + summary.statistics().steps()
            + " "
            + compiled
            + " "
            + cost.seconds()
            + " "
            + cost.processorSeconds()
            + " "
            + cost.megabytes());
  }

  /** As {@code thiosim run --details --out --report} does. */
  private static RunSummary record(Plant plant, PlantModel model, Path folder) throws IOException {
    RunHistory history = RunHistory.of(model);
    List<String> headings = model.results().stream().map(each -> each.variable().path()).toList();
    Path file = folder.resolve("scaling.csv");
    try (OutputStream out = Files.newOutputStream(file)) {
      CsvWriter csv = CsvWriter.timed(out, model.timeUnit(), headings);
      RunSummary summary =
          model.run(
              (time, values) -> {
                history.row(time, values);
                try {
                  csv.row(time, values);
                } catch (IOException cause) {
                  throw new UncheckedIOException(cause);
                }
              });
      csv.flush();
      history.finish(summary);
      RunReport.of(plant, history).write(folder.resolve("scaling.html"));
      return summary;
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
