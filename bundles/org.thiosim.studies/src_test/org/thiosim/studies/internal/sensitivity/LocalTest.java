package org.thiosim.studies.internal.sensitivity;

import static org.junit.jupiter.api.Assertions.assertEquals;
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
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.testing.Checkout;

/** The methods local and overall, on y = a² s/(k + s) × (1 − exp(−(t − 1 min)/lag)). */
class LocalTest {
  private static final Catalog CATALOG = Catalog.onClassPath();
  private static final String PLANT =
      """
      format: 1
      parameters:
        a: {value: 3, origin: assumed}
        k: {value: 2 mM, origin: assumed}
        s: {value: 2 mM, origin: assumed}
        idle: {value: 1, origin: assumed}
      units:
        gate: {type: gas-source, flow: {steps: {0 min: 0 Nm3/h, 1 min: 1 Nm3/h}}, balance: air}
        vent: {type: gas-sink}
        y: {type: sensor, measure: "a^2 * s / (k + s) * gate.flow / 1 [Nm3/h]", lag: 120 s}
      connections: [gate -> vent]
      results:
        line: {value: k * s + idle * 0, unit: mM2}
      run: {until: 4.5 min, every: 1 min, tolerance: 1e-9}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writePlant() throws IOException {
    Files.writeString(folder.resolve("plant.yaml"), PLANT);
  }

  @Test
  void givesSlopesAndNormalisedOnesThroughTime() throws IOException {
    run("method: local, factors: [k, y.lag, a], responses: [y.value]");
    List<String[]> rows = table("sensitivities");
    assertEquals("y.value by k [1/mM]", rows.get(0)[2]);
    assertEquals("", rows.get(1)[3]);
    assertEquals(1 + 6, rows.size());
    for (String[] row : rows.subList(3, rows.size())) {
      double lags = (number(row[0]) - 1) / 2;
      assertEquals(9 * -2.0 / 16 * -Math.expm1(-lags), number(row[2]), 1e-7);
      assertEquals(-0.5, number(row[3]), 1e-7);
      assertEquals(-lags / Math.expm1(lags), number(row[5]), 1e-6);
    }
    assertEquals("a", table("ranking").get(1)[1]);
    assertEquals(2, number(table("ranking").get(1)[5]), 1e-7);
  }

  @Test
  void givesThoseOfTheSteadyState() throws IOException {
    Study.parse(
            folder.resolve("study.yaml"),
            text("method: local, steady: true, factors: [gate.flow], responses: [y.value]")
                + "set: {gate.flow: 2 Nm3/h}",
            CATALOG)
        .run(folder, Workers.threads(1), StudyListener.SILENT);
    assertEquals(4.5, number(table("ranking").get(1)[2]), 1e-9);
    assertEquals(1, number(table("ranking").get(1)[4]), 1e-9);
  }

  @Test
  void sumsEachResponseOverItsLargestAcrossTheLevels() throws IOException {
    run(
        "method: overall, over: {s: [1000 uM, 2 mM, 8 mM]}, factors: [k, idle], responses: [y.value, line]");
    List<String[]> rows = table("overall");
    for (String[] row : rows.subList(rows.size() - 3, rows.size())) {
      double s = number(row[1]) / 1000;
      // |∂y/∂k| follows s/(k + s)², which is 1/8 at most; ∂line/∂k = s.
      assertEquals(8 * s / Math.pow(2 + s, 2) + s / 8, number(row[2]), 1e-7);
      assertEquals(0, number(row[3]));
    }
    assertEquals(8000, number(table("ranking").get(1)[3]), 1e-9);
  }

  @Test
  void findsAsKlokThatTheAffinitiesForOxygenHardlyShowInAir() throws IOException {
    Study.read(Checkout.file("examples/studies/klok-overall.yaml"), CATALOG)
        .run(folder, Workers.threads(2), StudyListener.SILENT);
    List<String> weakest = table("ranking").stream().skip(7).map(row -> row[0]).sorted().toList();
    assertEquals(List.of("klok2015.K_CcO", "klok2015.K_FQox"), weakest);
  }

  @Test
  void saysWhatItCannotTake() {
    assertRefused("method: local, factors: [idel], responses: [line]", "did you mean 'idle'?");
    assertRefused("method: local, factors: [k, k], responses: [line]", "listed twice");
    assertRefused("method: local, factors: [], responses: [line]", "at least one parameter");
    assertRefused("method: local, factors: [k], responses: [max(line)]", "the result alone");
    assertRefused("method: overall, over: {}, factors: [k], responses: [line]", "exactly one");
  }

  private void run(String section) {
    Study.parse(folder.resolve("study.yaml"), text(section), CATALOG)
        .run(folder, Workers.threads(2), StudyListener.SILENT);
  }

  private static String text(String section) {
    return "format: 1\nplant: plant.yaml\nsensitivity: {" + section + "}\n";
  }

  private void assertRefused(String section, String why) {
    String message = assertThrows(InputException.class, () -> run(section)).getMessage();
    assertTrue(message.contains("study.yaml:3:") && message.contains(why), message);
  }

  private List<String[]> table(String name) throws IOException {
    return Files.readAllLines(folder.resolve(name + ".csv")).stream()
        .map(line -> line.split(",", -1))
        .toList();
  }

  private static double number(String cell) {
    return Double.parseDouble(cell);
  }
}
