package org.thiosim.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.testing.Checkout;

/** The first of the benchmark's runs, for examples that are quick. */
class RobustnessTest {
  private static final Catalog CATALOG = Catalog.onClassPath();

  @ParameterizedTest
  @CsvSource({
    "bench-reactor, 10",
    "biomembrane, 10",
    "bsm2-digester, 10",
    "bubble-column, 10",
    "dosing-pid, 5",
    "respirometer, 10",
    "tshad-column, 5"
  })
  void drawnInputsGiveResultsWithClosedBalances(String name, int runs) throws InterruptedException {
    DrawnExample example = new DrawnExample(Checkout.file("examples/" + name + ".yaml"), CATALOG);
    assertTrue(example.inputCount() >= 4);
    for (int run = 0; run < runs; run++) {
      Trial trial = Trial.of(example.with(example.draw(run)));
      assertEquals(Trial.Ending.SOLVED, trial.ending(), "run " + run + ": " + trial.message());
    }
  }

  @Test
  void aTankThatRunsOverIsADiagnosis() throws InterruptedException {
    String text =
        """
        format: 1
        units:
          feed: {type: liquid-source, kinetics: klok2015, Q: 1 m3/h}
          tank: {type: tank, volume: 1 m3}
        connections: [feed -> tank]
        run: {until: 1 h}
        """;
    Trial trial =
        Trial.of(Plant.parse(Checkout.file("examples").resolve("a.yaml"), text, CATALOG).model());
    assertEquals(Trial.Ending.DIAGNOSED, trial.ending());
  }

  @ParameterizedTest
  @CsvSource({"400 Nm3/h, 0, 4000", "20 %, 0, 100", "-395 mV, -495, -295"})
  void drawsReachBothEndsOfAnOpenRange(String example, double lowest, double highest) {
    InputRange range = InputRange.around("x", Quantity.parse(example), Range.ANY);
    SplittableRandom random = new SplittableRandom(1);
    var drawn =
        DoubleStream.generate(() -> range.draw(random).value()).limit(200).summaryStatistics();
    assertEquals(lowest, drawn.getMin(), 1e-9);
    assertEquals(highest, drawn.getMax(), 1e-9);
  }
}
