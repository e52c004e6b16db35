package org.thiosim.benchmarks.bsm2;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.SharedData;
import org.thiosim.testing.Tools;

/** A baseline that solved another problem would make every ratio worthless. */
class BaselinesTest {
  private static final int SAMPLES_PER_HOUR = 4;
  private static final int HOURS = 48;

  @TempDir Path folder;

  @Test
  void cvodeReachesThePublishedSteadyState() throws IOException {
    Path data = SharedData.file("data/bsm2");
    double[] feed = Scenario.values(data.resolve("bsm2_steady_influent.csv"), Scenario.FEED);
    List<double[]> samples =
        DoubleStream.of(0, 1000)
            .mapToObj(
                day -> DoubleStream.concat(DoubleStream.of(day), Arrays.stream(feed)).toArray())
            .toList();
    double[] start = Scenario.values(data.resolve("bsm2_initial_state.csv"), Scenario.STATES);
    double[] end = cvode().reference(new Scenario(start, samples, false)).states()[0];
    double[] published = Scenario.values(data.resolve("bsm2_steady_state.csv"), Scenario.STATES);
    // Hydrogen is published to nine digits.
    assertEquals(0, Scenario.error(end, published), 1e-8);
  }

  @Test
  void cvodeFollowsTheDynamicReference() throws IOException {
    assertFollows(cvode(), 1e-7);
  }

  /** Its hydrogen lacks a lag of a tenth of a second, behind changes that take hours. */
  @Test
  void theReducedModelFollowsTheDynamicReference() throws IOException {
    assertFollows(Explicit.FIFTH_ORDER, 1e-5);
  }

  @Test
  void theDriverOfFmusCompiles() {
    Tools.require("cc");
    assertDoesNotThrow(() -> NativeDriver.compile("fmu_driver", folder, "-ldl"));
  }

  private Cvode cvode() throws IOException {
    Tools.require("cc");
    assumeTrue(Cvode.isInstalled(), "needs " + Cvode.NEEDS);
    return new Cvode(folder);
  }

  private static void assertFollows(Contender contender, double allowed) throws IOException {
    Path data = SharedData.file("data/bsm2");
    Scenario whole = Scenario.read(data, true);
    List<double[]> samples = whole.samples().subList(0, HOURS * SAMPLES_PER_HOUR + 1);
    double[][] states =
        contender.run(new Scenario(whole.start(), samples, true), 1e-10, 1).states();
    List<double[]> hourly =
        Scenario.rows(data.resolve("bsm2_dynamic_reference_equilibrium.csv"), Scenario.STATES);
    for (int hour = 1; hour <= HOURS; hour++) {
      double[] row = hourly.get(hour - 1);
      double[] expected = Arrays.copyOfRange(row, 1, row.length);
      assertEquals(
          0,
          Scenario.error(states[hour * SAMPLES_PER_HOUR - 1], expected),
          allowed,
          "hour " + hour);
    }
  }
}
