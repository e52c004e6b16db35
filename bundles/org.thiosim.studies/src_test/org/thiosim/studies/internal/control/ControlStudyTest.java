package org.thiosim.studies.internal.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyKind;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.testing.Checkout;

class ControlStudyTest {
  private static final Catalog CATALOG = Catalog.onClassPath();
  private static final String STUDY =
      """
      format: 1
      plant: lag.yaml
      set: {run.tolerance: 1e-4}
      control:
        hold: {path: lag.value, setpoint: 1, noise: 0.01, costly: 0.1}
        move: {path: valve, min: -5, max: 5, costly: 1}
        watch: {load.flow: 0.01 Nm3/h}
        sample: 2 min
        judge_from: 1 h
        pi: {gain: 1, integral_time: 10 min}
        feedforward: -load.flow / 2 [Nm3/h]
        mpc: {horizon: 20 min}
        actual: {gain: 2.4}
        tuning_day: {run.until: 150 min}
        judged_day: {leak: 0.5}
        tuning_runs: 6
        responses: [mean(lag.value)]
      """;

  @TempDir Path folder;

  @BeforeEach
  void writePlant() throws IOException {
    Files.writeString(folder.resolve("lag.yaml"), ControllersTest.PLANT);
  }

  @Test
  void comparesAllThreeAndRepeatsFromItsSeed() throws IOException {
    run(STUDY, "first", 1);
    run(STUDY, "again", 3);
    run(STUDY + "seed: 2\n", "other", 3);
    List<String> table = lines("first", "comparison");
    assertEquals(table, lines("again", "comparison"));
    assertNotEquals(table, lines("other", "comparison"));
    assertEquals("measure,PI as given,PI,PI with feed-forward,MPC", table.get(0));
    String[] costs = table.get(1).split(",", -1);
    assertTrue(Double.parseDouble(costs[2]) < Double.parseDouble(costs[1]), table.get(1));
    assertTrue(Double.parseDouble(costs[3]) < Double.parseDouble(costs[2]), table.get(1));
    assertTrue(Double.parseDouble(costs[4]) < Double.parseDouble(costs[2]), table.get(1));
    for (String key : List.of("pi", "feedforward", "mpc")) {
      List<String> course = lines("first", "course-" + key);
      assertEquals(1 + 120, course.size());
      // 2.4 valve + 4 + 0.5 = 1
      assertEquals(-3.5 / 2.4, Double.parseDouble(course.get(120).split(",", -1)[3]), 0.2);
    }
  }

  @Test
  void warnsOfTuningOnTheJudgedDay() {
    Findings findings = run(STUDY.replaceAll("  (tuning_day|judged_day|mpc).*\n", ""), "same", 1);
    assertTrue(findings.summary().toString().contains("tuned on the disturbances"));
  }

  @Test
  void passesOnThePlantsWarningsAndKnowsEqualDays() {
    String text =
        STUDY
            .replaceAll("  (feedforward|mpc).*\n", "")
            .replace("{leak: 0.5}", "{run.until: 150 min}")
            .replace("gain: 2.4", "vent.limit.O2: 1 %");
    String said = run(text, "warned", 1).summary().toString();
    assertTrue(said.contains("under PI, vent: ") && said.contains("tuned on the dist"), said);
  }

  @Test
  void saysWhereAMistakeIs() {
    assertRefused("path: valve", "path: valv", ":6:", "did you mean 'valve'?");
    assertRefused("path: valve", "path: load.flow", ":6:", "follows a schedule");
    assertRefused("min: -5", "min: 1", ":6:", "must enclose the 0");
    assertRefused("path: lag.value", "path: max(lag.value)", ":5:", "name the result alone");
    assertRefused("noise: 0.01", "noise: -1", ":5:", "must be at least 0");
    assertRefused("load.flow: 0.01 Nm3/h", "load.flow: 1 m", ":7:", "is a length");
    assertRefused("{gain: 1,", "{gain: 0,", ":10:", "cannot start at 0");
    assertRefused("-load.flow /", "-leak /", ":11:", "leak");
    assertRefused(" / 2 [Nm3/h]", "", ":11:", "'feedforward' needs");
    assertRefused("horizon: 20 min", "horizon: 5 min", ":12:", "from 4 to 200 samples");
    assertRefused("150 min", "1 h", ":14:", "beyond 'judge_from'");
  }

  @Test
  void readsTheExample() {
    Study study = Study.read(Checkout.file("examples/studies/eerbeek-control.yaml"), CATALOG);
    assertEquals(StudyKind.CONTROL, study.kind());
  }

  private Findings run(String text, String results, int threads) {
    return Study.parse(folder.resolve("study.yaml"), text, CATALOG)
        .run(folder.resolve(results), Workers.threads(threads), StudyListener.SILENT);
  }

  private List<String> lines(String results, String name) throws IOException {
    return Files.readAllLines(folder.resolve(results).resolve(name + ".csv"));
  }

  private void assertRefused(String right, String wrong, String line, String why) {
    String text = STUDY.replace(right, wrong);
    String message =
        assertThrows(
                InputException.class,
                () -> Study.parse(folder.resolve("study.yaml"), text, CATALOG))
            .getMessage();
    assertTrue(message.contains(line) && message.contains(why), message);
  }
}
