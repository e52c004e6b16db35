package org.thiosim.studies.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyException;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.studies.internal.Checksums;

/** A tank of 1 m3 with first-order decay at k = 0.3/h. The data come from its closed forms. */
class FitStudyTest {
  private static final double K = 0.3;

  private static final String KINETICS =
      """
      format: 1
      components: {A: {formula: S, unit: mM}, B: {formula: S, unit: mM}}
      parameters: {k: 1 1/h}
      processes: {decay: {rate: k * A, stoichiometry: {A: -1, B: 1}}}
      """;

  private static final String PLANT =
      """
      format: 1
      kinetics: {decay: {from: decay.yaml}}
      units:
        feed: {type: liquid-source, Q: 0 m3/h, A: 10 mM}
        tank: {type: stirred-reactor, kinetics: decay, volume: 1 m3, initial: {A: 8 mM}}
        drain: {type: liquid-sink}
      connections: [feed -> tank -> drain]
      run: {until: 8 h, tolerance: 1e-8}
      """;

  private static final String SIMPLE =
      """
      estimate: {decay.k: {}}
      data: data.csv
      series: {tank.A: A}
      """;

  @TempDir private Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("decay.yaml"), KINETICS);
    Files.writeString(folder.resolve("tank.yaml"), PLANT);
    // Replicates that lie evenly about the curve leave the minimum where it is.
    data(
        "time [min],A [uM]",
        12,
        i -> 60 * (i / 2) + "," + (8000 * Math.exp(-K * (i >> 1)) + (i % 2 == 0 ? 50 : -50)));
  }

  private void data(String header, int rows, IntFunction<String> row) throws IOException {
    Files.writeString(
        folder.resolve("data.csv"),
        IntStream.range(0, rows)
            .mapToObj(row)
            .collect(Collectors.joining("\n", header + "\n", "")));
  }

  private Study study(String section) throws IOException {
    String text = "format: 1\nplant: tank.yaml\nfit:\n" + section.indent(2);
    return Study.read(Files.writeString(folder.resolve("study.yaml"), text), Results.CATALOG);
  }

  private Results fit(String section) throws IOException {
    return Results.of(study(section), folder.resolve("out"));
  }

  @Test
  void givesTheIntervalAndBandsOfTheClosedForm() throws IOException {
    double information =
        IntStream.range(0, 6).mapToDouble(t -> 2 * Math.pow(8 * t * Math.exp(-K * t), 2)).sum();
    double noise = 0.05 * Math.sqrt(12.0 / 11);
    double deviation = noise / Math.sqrt(information);
    double student = 2.200985;
    double ofLastPoint = deviation * 8 * 5 * Math.exp(-K * 5);

    Results results = fit(SIMPLE);

    assertEquals(K, results.value("decay.k"), 1e-5);
    assertEquals(deviation, results.number("decay.k", "deviation"), 1e-7);
    assertEquals(K + student * deviation, results.number("decay.k", "profile to"), 3e-5);
    assertEquals(-0.05, results.number("residuals", 11, "residual"), 1e-4);
    assertEquals(
        student * ofLastPoint, results.number("residuals", 11, "confidence half-width"), 1e-5);
    assertEquals(
        student * Math.hypot(noise, ofLastPoint),
        results.number("residuals", 11, "prediction half-width"),
        1e-5);
    assertEquals(List.of(), results.warnings());
  }

  @Test
  void savesASetThatAPlantCanUse() throws IOException {
    Results results = fit(SIMPLE.replace("{decay.k: {}}", "{decay.k: {}, tank.initial.A: {}}"));

    Path file = results.folder().resolve("fitted.yaml");
    ParameterSet set = ParameterSet.read(file);
    Plant plant = Plant.read(folder.resolve("tank.yaml"), Results.CATALOG).with(set);
    assertEquals(8 * Math.exp(-K * 8), plant.model().run((time, row) -> {}).value("tank.A"), 1e-4);
    assertEquals(
        results.number("decay.k", "deviation"), set.values().get(0).deviation().orElseThrow());
    assertEquals(results.number("correlations", 1, "decay.k"), set.correlation(0, 1));
    assertTrue(
        Files.readString(file).contains("'data.csv': " + Checksums.of(folder.resolve("data.csv"))));
  }

  @Test
  void doesNotDependOnTheThreads() throws IOException {
    Path other = folder.resolve("other");
    Results results = fit(SIMPLE);

    study(SIMPLE).run(other, Workers.threads(1), StudyListener.SILENT);

    for (Path file : results.findings().files()) {
      assertEquals(-1, Files.mismatch(file, other.resolve(file.getFileName())), file.toString());
    }
  }

  @Test
  void sharesOneValueAndGivesEachExperimentAnother() throws IOException {
    double[] starts = {3, 12, 5};
    data(
        "run,time [h],A [mM]",
        18,
        i -> "r" + i / 6 + "," + i % 6 + "," + (starts[i / 6] * Math.exp(-K * (i % 6)) + i / 12));

    Results results =
        fit(
            """
            estimate: {decay.k: {}, tank.initial.A: {per_experiment: true}}
            data: data.csv
            series: {tank.A: A}
            experiments:
              low: {rows: {run: r0}}
              high: {rows: {run: r1}}
              offset: {rows: {run: r2}, set: {tank.initial.A: 5 mM}, held_out: true}
            """);

    assertEquals(K, results.value("decay.k"), 1e-6);
    assertEquals(3, results.value("tank.initial.A in low"), 1e-5);
    assertEquals(12, results.value("tank.initial.A in high"), 1e-5);
    assertEquals(1, results.number("errors", 2, "RMSE"), 1e-5);
    assertEquals(List.of("decay.k"), List.copyOf(results.findings().settings().keySet()));
    assertEquals(1, ParameterSet.read(results.folder().resolve("fitted.yaml")).values().size());
  }

  @Test
  void columnsSetTheConditionsOfSteadyStates() throws IOException {
    data(
        "flow [L/h],feed [mM],out [mM]",
        5,
        i ->
            (i == 4 ? "" : 100 * (i + 1))
                + ","
                + (9 - i)
                + ","
                + (9 - i) / (1 + K / (0.1 * (i + 1))));

    Results results =
        fit(
            """
            estimate: {decay.k: {}}
            data: data.csv
            steady: true
            conditions: {feed.Q: flow, feed.A: feed}
            series: {tank.A: out, tank.B: feed - out}
            weights: mora
            """);

    assertEquals(K, results.value("decay.k"), 1e-6);
    assertTrue(Files.readString(results.findings().report()).contains("lack a condition"));
  }

  @Test
  void weighsByTheGivenDeviations() throws IOException {
    data("x [mM],y [mM]", 2, i -> "4,7");

    Results results =
        fit(
            """
            estimate: {tank.initial.A: {}}
            data: data.csv
            at: 0 s
            experiments:
              fixed: {series: {tank.A: {column: x, sigma: 100 uM}}}
              relative: {series: {tank.A: {column: y, relative: 10 %}}}
            """);

    assertEquals((4 * 100 + 7 / 0.49) / (100 + 1 / 0.49), results.value("tank.initial.A"), 2e-3);
    assertTrue(results.summary().contains("too large for the given deviations"));
  }

  @Test
  void leavesOutGapsLimitsAndWhatIsOutsideTheWindow() throws IOException {
    List<String> odd = List.of("99", "n.a.", "<0.1", ">1");
    data("time [h],A [mM]", 9, i -> i + "," + (i < 4 ? odd.get(i) : 8 * Math.exp(-K * i) + i / 8));

    Results results = fit(SIMPLE + "from: 30 min\nto: 7 h");

    assertEquals(K, results.value("decay.k"), 1e-6);
    assertEquals(4, results.number("errors", 0, "points"));
    assertEquals(1, results.number("errors", 0, "gaps"));
    assertTrue(results.summary().contains("wrong side of 1 of the 2 cells"), results.summary());
  }

  @Test
  void datesCountFromTheStartOfThePlantsLog() throws IOException {
    Files.writeString(
        folder.resolve("log.csv"), "date,Q [m3/h]\n2024-03-01 06:00,0\n2024-03-02 06:00,0\n");
    data("date,A [mM]", 4, i -> "2024-03-01 1" + i + ":00," + 8 * Math.exp(-K * (4.5 + i)));

    Results results =
        fit(
            SIMPLE
                + "shift: 30 min\nto: 2024-03-01\nexperiments: {day: {set: {feed.table: log.csv}}}");

    assertEquals(K, results.value("decay.k"), 1e-6);
  }

  @Test
  void warnsOfAModelThatMissesItsReplicates() throws IOException {
    data(
        "time [h],A [mM]", 12, i -> i / 2 + "," + (8 - (i >> 1) * (i >> 1) * 0.3 + 0.01 * (i % 2)));

    assertTrue(fit(SIMPLE).summary().contains("misses the means of replicates"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          decay.k: {}  | decay.kk: {}              | study.yaml:4:14: 'decay.kk' is no parameter
          k: {}        | k: {from: 2 1/h}          | starts at 1 1/h, outside its bounds
          k: {}        | k: {to: 2 m}              | study.yaml:4:28: 'to' of 'decay.k' needs
          k: {}        | k: {from: 0.1}            | 'from' of 'decay.k' needs a unit
          k: {}        | k: {from: -1 1/h}         | must be at least 0
          k: {}        | k: {start: 0, scale: log} | needs a 'start' above 0
          tank.A: A    | tank.a: A                 | did you mean 'tank.A'
          tank.A: A    | tank.A: sulfide           | has no column 'sulfide'
          tank.A: A    | tank.A: A * A             | 'A * A' is in
          tank.A: A    | tank.A: A / A             | needs a unit such as mM
          A: A         | A: {column: A, sigma: 1}  | 'sigma' needs a unit
          A: A         | A: {column: A, sigma: 0}  | 'sigma' must be above 0
          data.csv     | none.csv                  | study.yaml:5:9:
          A: A}        | A: A}; weights: given     | needs 'sigma' or 'relative'
          A: A}        | A: A}; from: 9 h          | has no rows left
          A: A}        | A: A}; from: 2024-03-01   | the table has no dates
          A: A}        | A: A}; rows: {A: 1}       | no row has '1'
          A: A}        | A: A}; confidence: 0.95   | needs a unit
          A: A}        | A: A}; steady: true; at: 1 h | a steady state has no time
          A: A}        | A: A}; data_options: {time: none} | no column holds the time
          A: A}        | A: A}; experiments: {a: {held_out: true}} | none is fitted
          A: A}        | A: A}; experiments: {a: {set: {decay.k: 1}}} | 'decay.k' is estimated
          """)
  void refuses(String right, String wrong, String expected) {
    String section = SIMPLE.replace(right, wrong.replace("; ", "\n"));
    String message = assertThrows(InputException.class, () -> study(section)).getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aPlantThatFailsAtEveryStartIsTheSolversFailure() throws IOException {
    Files.writeString(
        folder.resolve("decay.yaml"), KINETICS.replace("k * A", "k * A * ln(B / A - 1)"));
    assertThrows(StudyException.class, () -> fit(SIMPLE));
  }

  @Test
  void aSettingThatAStartOverrulesIsToldOf() throws IOException {
    Path file = study(SIMPLE.replace("k: {}", "k: {start: 0.5 1/h}")).file();
    Study study = Study.read(file, Map.of("decay.k", "2 1/h"), Results.CATALOG);
    assertTrue(
        Results.of(study, folder.resolve("out")).summary().contains("decay.k has no effect"));
  }

  @Test
  void aMassOnAnotherBasisGetsTheOptionThatSettlesIt() throws IOException {
    Files.writeString(
        folder.resolve("tank.yaml"),
        PLANT + "results: {mass: {value: 'tank.A * 32 [g/mol]', unit: mg/L}}");
    data("time [h],A [UG S/L]", 4, i -> i + "," + 256_000 * Math.exp(-K * i));
    String section = SIMPLE.replace("tank.A", "mass");
    String option = "data_options: {units: A=ug/L}";
    String message = assertThrows(InputException.class, () -> study(section)).getMessage();
    assertTrue(message.contains(option), message);
    assertEquals(K, fit(section + option).value("decay.k"), 1e-5);
  }

  @Test
  void refusesAColumnWithoutAUnitAndTooFewPoints() throws IOException {
    data("time [h],A", 3, i -> i + ",1");
    assertTrue(
        assertThrows(InputException.class, () -> study(SIMPLE)).problem().contains("no unit"));

    data("time [h],A [mM]", 1, i -> "1,1");
    assertTrue(
        assertThrows(InputException.class, () -> study(SIMPLE)).problem().contains("must be more"));
  }
}
