package org.thiosim.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;

class SweepTest {
  private Bench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void runsEveryCombinationInTheUnitOfTheFirstValue() {
    bench.run(
        """
        results: {y: {value: x1 * gas.flow, unit: L/h}}
        sweep:
          steady: true
          factors: {gas.flow: [2 L/min, 60 L/h], x1: {from: 0.1, to: 10, points: 3, scale: log}}
          responses: y
        """);
    List<String> lines = bench.text("runs.csv").lines().toList();
    assertEquals("gas.flow [L/min],x1 [-],y [L/h],failure,warnings", lines.get(0));
    assertEquals(7, lines.size());
    assertEquals(6, bench.number("runs", "1,0.1,", "y [L/h]"), 1e-12);
    assertEquals(1200, bench.number("extremes", "y,highest", "value"), 1e-9);
  }

  @Test
  void aQuadraticIsFoundWithItsTopAndItsAxes() {
    bench.run(
        """
        results: {y: 7 - 2 * (x1 - 0.5)^2 - 2 * (x2 + 0.25)^2 + 2 * (x1 - 0.5) * (x2 + 0.25)}
        sweep: {steady: true, responses: y, factors: {x1: &both {from: -1, to: 1}, x2: *both}}
        """);
    assertEquals("maximum", bench.cell("surfaces", "y", "shape"));
    assertEquals(1, bench.number("surfaces", "y", "R2"), 1e-12);
    assertEquals(0.5, bench.number("surfaces", "y", "x1 [-]"), 1e-12);
    assertEquals(-0.25, bench.number("surfaces", "y", "x2 [-]"), 1e-12);
    assertEquals(2, bench.number("coefficients", "y,all,x1 * x2", "coefficient"), 1e-12);
    assertEquals(6.125, bench.number("coefficients", "y,all,constant", "coefficient"), 1e-12);
    assertEquals(-1, bench.number("curvatures", "y", "eigenvalue"), 1e-12);
    assertEquals(Math.sqrt(0.5), Math.abs(bench.number("curvatures", "y", "x1")), 1e-12);
  }

  @Test
  void eachRegionHasItsOwnSurface() {
    bench.run(
        """
        results: {y: abs(x1), side: x1}
        sweep:
          steady: true
          factors: {x1: {from: -1, to: 1}}
          responses: y
          regions: {left: side <= 0, right: side >= 0, none: side >= 5}
        """);
    assertEquals(-1, bench.number("coefficients", "y,left,x1,", "coefficient"), 1e-10);
    assertEquals(1, bench.number("coefficients", "y,right,x1,", "coefficient"), 1e-10);
    assertEquals(0, bench.number("surfaces", "y,none", "points"));
  }

  @Test
  void aFailedPointIsReportedAndTheRestGoOn() {
    bench.run(
        """
        results: {y: 1 / (x1 * x2)}
        sweep: {steady: true, responses: y, limits: y >= 0, factors: {x1: [-1, 0, 1, 2], x2: [1, 2]}}
        """);
    bench.assertSaid("2 of 8 runs failed");
    assertEquals("", bench.cell("runs", "0,1", "y [-]"));
    assertTrue(bench.text("runs.csv").contains("has no finite value"));
    assertEquals(0.25, bench.number("runs", "2,2", "y [-]"));
    assertEquals(50, bench.number("limits", "y", "share [%]"));
    assertFalse(bench.text("report.html").contains("NaN"));
  }

  @Test
  void theRidgeGivesItsLaw() {
    bench.run(
        """
        results: {y: -(x2 - 3 * x1 / (2 + x1))^2}
        sweep:
          steady: true
          factors: {x1: {from: 1, to: 10, points: 10}, x2: {from: 0, to: 3}}
          responses: y
          law: {maximize: y, formula: a * x1 / (b + x1), coefficients: {a: 1, b: 1}}
        """);
    assertEquals(1.5, bench.number("ridge", "2,", "x2 [-]"), 1e-6);
    assertEquals(3, bench.number("law", "a", "value"), 1e-6);
    assertEquals(2, bench.number("law", "b", "value"), 1e-6);
  }

  @Test
  void aCountIsCompiledAgainForEachValue() {
    bench.run(
        """
        plant: %s
        sweep: {steady: true, factors: {filter.layers: [2, 8]}, responses: filter.h2s_out}
        """
            .formatted(Checkout.file("examples/biotrickling-filter.yaml")));
    // Mixed cells in series remove more, the more there are.
    assertTrue(
        bench.number("runs", "8,", "filter.h2s_out [g/m3]")
            < bench.number("runs", "2,", "filter.h2s_out [g/m3]"));
  }

  @Test
  void kloksRidgeHasHisSelectivity() {
    bench.runExample("klok-feed-forward");
    // "Up to approximately 98 mol%", with sulfate on one side and thiosulfate on the other.
    assertEquals(98, bench.number("ridge", "0.001,", "sulfur [%]"), 0.5);
    assertTrue(bench.number("runs", "0.001,0.0002,", "sulfate_over_thiosulfate [%]") > 0);
    assertTrue(bench.number("runs", "0.001,0.0004,", "sulfate_over_thiosulfate [%]") < 0);
  }
}
