package org.thiosim.studies.internal.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.files.TextFile;
import org.thiosim.studies.Study;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.SharedData;

/** The examples that fit published measurements, on the files as they were published. */
class MeasuredDataTest {
  private static final Map<String, Double> SCIPY =
      Map.of(
          "q_max",
          47.359,
          "K_S",
          31.185,
          "K_I",
          418.02,
          "K_SO4",
          23.931,
          "Y",
          12.936,
          "to_sulfur",
          0.43153,
          "k_S0",
          7.6793e-4);

  @TempDir private Path folder;

  private Results fit(String example, String data, String moreKeys) {
    SharedData.file("data/measured/" + data);
    Path file = Checkout.file("examples/studies/" + example + ".yaml");
    return Results.of(Study.parse(file, TextFile.read(file) + moreKeys, Results.CATALOG), folder);
  }

  /** SciPy's minimum of the same likelihood, with the equations written anew and LSODA. */
  @Test
  void thioalkalivibrioHasTheMinimumThatScipyFinds() {
    Results results =
        fit(
            "thioalkalivibrio-fit",
            "thioalkalivibrio/batch_triplicates.csv",
            "  starts: 1\n  profiles: false\n");

    SCIPY.forEach(
        (name, value) ->
            assertEquals(
                value,
                results.value("culture." + name),
                0.1 * results.number("culture." + name, "deviation"),
                name));
    assertTrue(results.summary().contains("misses the means of replicates"));
  }

  /** NumPy's least squares on the raw file, with each gap given the value before it. */
  @Test
  void theRegressionOnTheMuscatineLogHasTheErrorsThatNumpyFinds() {
    Results results = fit("muscatine-regression", "muscatine/LABS-raw.csv", "");

    assertEquals(1162.8, results.number("errors", 0, "RMSE"), 0.2);
    assertEquals(1272.5, results.number("errors", 1, "RMSE"), 0.2);
    assertEquals(1403.4, results.number("errors", 2, "RMSE"), 0.2);
  }

  /** By NumPy, the mean of 2020 misses the days of 2021 by 1676 m3/d, and of 2022 by 1839. */
  @Test
  void theDigesterPredictsTheMuscatineLogBetterThanItsMean() {
    Results results = fit("muscatine-fit", "muscatine/LABS-raw.csv", "");

    assertEquals("converged", results.table("starts").column("outcome").text(0));
    assertEquals(282, results.number("errors", 1, "points"));
    assertTrue(results.number("errors", 1, "RMSE") < 1676);
    assertTrue(results.number("errors", 2, "RMSE") < 1839);
  }
}
