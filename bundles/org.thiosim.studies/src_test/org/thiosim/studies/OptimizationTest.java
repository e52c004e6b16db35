package org.thiosim.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The numbered problems and their solutions are those of Hock and Schittkowski (1981). */
class OptimizationTest {
  private Bench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void problem1HasACurvedValley() {
    bench.run(
        """
        set: {x1: -2}
        results: {y: 100 * (x2 - x1^2)^2 + (1 - x1)^2}
        optimize: {steady: true, minimize: y, factors: {x1: {from: -2, to: 2}, x2: {from: -1.5, to: 3}}}
        """);
    assertEquals(1, best("x1"), 0.01);
    assertEquals(0, best("y"), 1e-4);
  }

  @Test
  void problem43HasTwoOfThreeLimitsActive() {
    bench.run(
        """
        results:
          y: x1^2 + x2^2 + 2 * x3^2 + x4^2 - 5 * x1 - 5 * x2 - 21 * x3 + 7 * x4
          a: x1^2 + x2^2 + x3^2 + x4^2 + x1 - x2 + x3 - x4
          b: x1^2 + 2 * x2^2 + x3^2 + 2 * x4^2 - x1 - x4
          c: 5 - 2 * x1^2 - x2^2 - x3^2 - 2 * x1 + x2 + x4
        optimize:
          steady: true
          minimize: y
          factors: {x1: &wide {from: -5, to: 5}, x2: *wide, x3: *wide, x4: *wide}
          limits: [a <= 8, b <= 10, c >= 0]
        """);
    assertEquals(-44, best("y"), 1e-3);
    assertEquals(2, best("x3"), 1e-3);
    assertEquals("at the limit of 8", bench.cell("optimum", "a,", "remark"));
    assertEquals("within the limit of 10", bench.cell("optimum", "b,", "remark"));
    assertTrue(best("a") <= 8 && best("c") >= 0);
    bench.assertSaid("4 of 4 local searches");
  }

  @Test
  void problem36EndsOnTwoBounds() {
    bench.run(
        """
        results: {volume: x1 * x2 * x3, girth: x1 + 2 * x2 + 2 * x3}
        optimize:
          steady: true
          maximize: volume
          factors: {x1: {from: 0, to: 20}, x2: {from: 0, to: 11}, x3: {from: 0, to: 42}}
          limits: girth <= 72
        """);
    assertEquals(3300, best("volume"), 0.05);
    assertEquals("at the end of its range", bench.cell("optimum", "x2", "remark"));
  }

  @Test
  void pointsThatFailAreAvoided() {
    bench.run(
        """
        set: {x1: 15}
        results: {y: x1 - ln(x1 - 3)}
        optimize: {steady: true, minimize: y, factors: {x1: {from: 2, to: 20}}}
        """);
    assertEquals(4, best("x1"), 1e-3);
  }

  @Test
  void aPeakThroughTimeCanBeLimited() {
    bench.run(
        """
        results: {y: "x1 * sin(3.141592653589793 * time / 10 [s])"}
        optimize: {maximize: x1, factors: {x1: {from: 0, to: 9}}, limits: max(y) <= 2}
        """);
    assertEquals(2, best("x1"), 1e-4);
  }

  @Test
  void limitsThatCannotBeMetGiveNoSettings() {
    Findings findings =
        bench.run(
            """
            results: {y: 2 + (x1 - 3)^2}
            optimize: {steady: true, minimize: x1, factors: {x1: {from: 0, to: 9}}, limits: y <= 1}
            """);
    bench.assertSaid("no run met all the limits");
    assertEquals(Map.of(), findings.settings());
    assertEquals(3, best("x1"), 0.01);
  }

  @Test
  void theBubbleColumnNeedsTheOxygenThatAnotherToolFinds() {
    // Namgung and Song's equations, solved apart from Thiosim, give 3.15 %; they publish 3.1 %.
    assertEquals(
        3.15, bench.runExample("bubble-column-oxygen").settings().get("gas.O2").value(), 0.005);
    assertTrue(best("column.h2s_out") <= 10);
  }

  private double best(String name) {
    return bench.number("optimum", name + ",", "best");
  }
}
