package org.thiosim.studies.internal.fit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.testing.Checkout;

/** Makes the synthetic tables of the examples, from plain runs of their plants. */
final class SyntheticData {
  static final long SEED = 2016;

  private static final String LABEL =
      "# SYNTHETIC data, not measurements: %s with normal noise (java.util.Random, seed %s).\n";

  private SyntheticData() {}

  /** Writes the tables anew, as is needed when a model's equations have changed. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Checkout.root().resolve("examples/studies/data");
    Files.createDirectories(folder);
    Files.writeString(folder.resolve("synthetic-pulses.csv"), pulses());
    Files.writeString(folder.resolve("synthetic-rates.csv"), rates());
  }

  /** Oxygen each half minute, and a sample each 4 minutes. No reading falls on a pulse. */
  static String pulses() {
    PlantModel model = plant("examples/respirometer-pulses.yaml").model();
    List<String> paths = model.results().stream().map(each -> each.variable().path()).toList();
    List<String> measured = List.of("vessel.DO", "vessel.S", "vessel.TS", "vessel.SO4");
    double[] sigmas = {0.05, 0.3, 0.1, 0.5};
    Random random = new Random(SEED);
    StringBuilder table = new StringBuilder(LABEL.formatted("respirometer-pulses.yaml", SEED));
    table.append("# Each sulfur species is counted as sulfur.\n");
    table.append("time [min],DO [mg/L],sulfide [mg S/L],thiosulfate [mg S/L],sulfate [mg/L]\n");
    model.run(
        (minutes, row) -> {
          long quarter = Math.round(4 * minutes);
          if (quarter % 2 == 1) {
            table.append(quarter / 4.0);
            for (int i = 0; i < sigmas.length; i++) {
              table.append(',');
              if (i == 0 || quarter % 16 == 11) {
                double value = row[paths.indexOf(measured.get(i))];
                table.append(Math.round(1e3 * (value + sigmas[i] * random.nextGaussian())) / 1e3);
              }
            }
            table.append('\n');
          }
        });
    return table.toString();
  }

  /** Twelve levels of sulfide in triplicate. */
  static String rates() {
    PlantModel model = plant("examples/studies/plants/saturated-cell.yaml").detailedModel();
    Random random = new Random(SEED);
    StringBuilder table = new StringBuilder(LABEL.formatted("saturated-cell.yaml", SEED));
    table.append(
        "sulfide [mM],oxygen [mM],oxygen uptake [nmol/(mg N s)],sulfide uptake [nmol/(mg N s)]\n");
    for (double sulfide : new double[] {0.01, 0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2, 3, 5}) {
      Map<String, Quantity> level = Map.of("cell.initial.HS", Quantity.parse(sulfide + " mM"));
      RunSummary start = model.withValues(level).orElseThrow().start();
      for (int replicate = 0; replicate < 3; replicate++) {
        table.append(sulfide).append(",0.15");
        for (String rate : List.of("cell.q_O2", "cell.q_tot")) {
          double noisy = 1e6 * start.value(rate) * (1 + 0.03 * random.nextGaussian());
          table.append(',').append(Numbers.brief(noisy));
        }
        table.append('\n');
      }
    }
    return table.toString();
  }

  private static Plant plant(String file) {
    return Plant.read(Checkout.file(file), Catalog.onClassPath()).with("run.tolerance", "1e-9");
  }
}
