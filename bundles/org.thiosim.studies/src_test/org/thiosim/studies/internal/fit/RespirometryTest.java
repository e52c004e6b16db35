package org.thiosim.studies.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;
import org.thiosim.studies.Study;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.fit.design.Design;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Minimum;
import org.thiosim.studies.internal.fit.estimation.Problem;
import org.thiosim.studies.internal.fit.estimation.Residuals;
import org.thiosim.studies.internal.fit.estimation.Weighting;
import org.thiosim.tables.Column;
import org.thiosim.tables.Table;
import org.thiosim.testing.Checkout;

/** Fits of synthetic respirometry, whose true values are the published ones. */
class RespirometryTest {
  private static final int TRIALS = 200;
  private static final double[] MORA = {0.0066, 0.317, 0.256, 0.030, 0.107, 0.1};

  private final Path pulses = Checkout.file("examples/studies/respirometer-fit.yaml");

  @TempDir private Path folder;

  @Test
  void theExampleTablesAreWhatTheirLabelsSay() throws IOException {
    Map<String, String> tables =
        Map.of("pulses", SyntheticData.pulses(), "rates", SyntheticData.rates());
    for (Map.Entry<String, String> each : tables.entrySet()) {
      Table made = Table.read(Files.writeString(folder.resolve("made.csv"), each.getValue()));
      Table shipped = Table.read(pulses.resolveSibling("data/synthetic-" + each.getKey() + ".csv"));
      assertEquals(made.rowCount(), shipped.rowCount());
      for (Column column : made.columns()) {
        for (int row = 0; row < made.rowCount(); row++) {
          // The last digit may be rounded the other way.
          assertEquals(
              column.value(row).orElse(Double.NaN),
              shipped.column(column.name()).value(row).orElse(Double.NaN),
              0.011);
        }
      }
    }
  }

  /** Each trial has new noise about the true curves, and starts from the example's estimate. */
  @Test
  void intervalsCoverTheTrueValues() {
    Problem example = problemOf(pulses);
    double[] atTruth = example.at(MORA).values();
    double[] start = fit(example, example.start()).values();
    Random random = new Random(SyntheticData.SEED);
    List<double[]> noises =
        IntStream.range(0, TRIALS)
            .mapToObj(trial -> Arrays.stream(atTruth).map(any -> random.nextGaussian()).toArray())
            .toList();

    List<Estimate> estimates =
        noises.parallelStream()
            .map(noise -> fit(withNoise(example, atTruth, noise), start))
            .toList();

    for (int i = 0; i < MORA.length; i++) {
      int index = i;
      long covered =
          estimates.stream().filter(e -> e.interval(index).contains(MORA[index])).count();
      String message = example.parameters().get(i).name() + " is covered in " + covered;
      assertTrue(covered >= 0.90 * TRIALS && covered <= 0.99 * TRIALS, message);
    }
  }

  @Test
  void oxygenAffinitiesAreNotIdentifiableAtSaturation() {
    Study study = Study.read(pulses.resolveSibling("klok-respiration-fit.yaml"), Results.CATALOG);

    Results results = Results.of(study, folder);

    for (String affinity : List.of("klok2015.K_CcO", "klok2015.K_FQox")) {
      assertTrue(results.text(affinity, "verdict").startsWith("not identifiable"), affinity);
      assertTrue(results.summary().contains("The data cannot fix " + affinity));
    }
    // The four that the thesis finds sensitive.
    for (String sensitive : List.of("q_FCC_max", "K_FCC", "q_FQ_max", "K_FQ")) {
      assertEquals("fixed", results.text("klok2015." + sensitive, "verdict"));
    }
  }

  private static Problem problemOf(Path file) {
    Yaml.Mapping document = Yaml.read(file).asMapping("a study");
    StudyFile study = new StudyFile(file, TextFile.read(file), document, Map.of(), Results.CATALOG);
    return new Design(study, document.mapping("fit")).problem();
  }

  /** The residuals are in standard deviations, so this puts other noise in place of the table's. */
  private static Problem withNoise(Problem example, double[] atTruth, double[] noise) {
    return new Problem(
        example.parameters(),
        values -> {
          Residuals residuals = example.at(values);
          Arrays.setAll(residuals.values(), i -> residuals.values()[i] - atTruth[i] - noise[i]);
          return residuals;
        },
        new int[noise.length],
        1e-6);
  }

  private static Estimate fit(Problem problem, double[] start) {
    Minimum minimum = Minimum.of(problem, Weighting.GIVEN, start, 100);
    assertTrue(minimum.converged());
    return new Estimate(problem, Weighting.GIVEN, minimum, 0.95);
  }
}
