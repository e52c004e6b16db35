package org.thiosim.studies;

import static java.lang.Math.PI;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlobalSensitivityTest {
  private static final String ISHIGAMI =
      """
      results: {y: 1e6 + sin(x1) + 7 * sin(x2)^2 + 0.1 * x3^4 * sin(x1)}
      sensitivity:
        method: sobol
        steady: true
        samples: %%s
        responses: y
        factors: {x1: &circle {from: %s, to: %s}, x2: *circle, x3: *circle}
      """
          .formatted(-PI, PI);

  private static final double V1 = Math.pow(1 + 0.1 * Math.pow(PI, 4) / 5, 2) / 2;
  private static final double V2 = 49 / 8.0;
  private static final double V13 = 0.01 * Math.pow(PI, 8) * (1 / 18.0 - 1 / 50.0);
  private static final double V = V1 + V2 + V13;
  private static final double[] FIRST = {V1 / V, V2 / V, 0};
  private static final double[] TOTAL = {(V1 + V13) / V, V2 / V, V13 / V};

  private Bench bench;

  @BeforeEach
  void prepare(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void ishigamisIndicesAreWithinOneHundredth() {
    bench.run(ISHIGAMI.formatted(8192));
    assertIndices("Ishigami", FIRST, TOTAL);
  }

  @Test
  void sobolsGIndicesAreWithinOneHundredth() {
    double[] a = {0, 1, 4.5, 9, 99, 99, 99, 99};
    bench.run(
        "results: {y: %s}\nsensitivity: {method: sobol, steady: true, samples: 8192, responses: y, factors: {%s}}"
            .formatted(
                IntStream.range(0, 8)
                    .mapToObj(i -> "(abs(4 * x%s - 2) + %s) / %s".formatted(i + 1, a[i], 1 + a[i]))
                    .collect(Collectors.joining(" * ")),
                IntStream.rangeClosed(1, 8)
                    .mapToObj("x%s: {from: 0, to: 1}"::formatted)
                    .collect(Collectors.joining(", "))));
    double[] parts = Arrays.stream(a).map(each -> 1 / (3 * (1 + each) * (1 + each))).toArray();
    double product = Arrays.stream(parts).reduce(1, (all, part) -> all * (1 + part));
    assertIndices(
        "Sobol g",
        Arrays.stream(parts).map(part -> part / (product - 1)).toArray(),
        Arrays.stream(parts).map(part -> part / (product - 1) * product / (1 + part)).toArray());
  }

  @Test
  void intervalsCoverTheTrueIndices() {
    int covered = 0;
    for (int seed = 0; seed < 40; seed++) {
      bench.run("seed: " + seed + "\n" + ISHIGAMI.formatted(256));
      for (int i = 0; i < 3; i++) {
        covered += covers("first", i, FIRST[i]) + covers("total", i, TOTAL[i]);
      }
    }
    System.out.println("Sobol intervals that cover, of 240: " + covered);
    assertTrue(covered >= 0.9 * 240 && covered < 240, covered + " of 240");
  }

  @Test
  void theSeedDecidesTheRunsAndTheThreadsDoNot() {
    Study study = bench.read(ISHIGAMI.formatted(64));
    bench.run(study, Workers.threads(1));
    String alone = bench.text("runs.csv") + bench.text("report.html");
    bench.run(study, Workers.threads(5));
    assertEquals(alone, bench.text("runs.csv") + bench.text("report.html"));
    String first = bench.text("runs.csv");
    bench.run("seed: 2\n" + ISHIGAMI.formatted(64));
    assertNotEquals(first, bench.text("runs.csv"));
  }

  @Test
  void aConstantResponseHasNoIndices() {
    bench.run(
        """
        results: {y: x2, other: x1}
        sensitivity: {method: sobol, steady: true, samples: 16, responses: y, factors: {x1: {within: 5 %}}}
        """);
    bench.assertSaid("y does not vary");
    assertEquals(1, bench.text("indices.csv").lines().count());
  }

  @Test
  void morrisGivesTheSlopeTimesTheRange() {
    bench.run(
        """
        results: {y: 3 * x1 - 2 * x2 + x3 * x4, other: x5}
        sensitivity:
          method: morris
          steady: true
          trajectories: 400
          responses: y
          factors: {x1: {from: 0, to: 2}, x2: {within: 50 %}, x3: &both {from: -1, to: 1}, x4: *both, x5: *both}
        """);
    assertEquals(6, bench.number("effects", "y,x1", "mu"), 1e-12);
    assertEquals(0, bench.number("effects", "y,x1", "sigma"), 1e-12);
    assertEquals(-2, bench.number("effects", "y,x2", "mu"), 1e-12);
    assertEquals(2, bench.number("effects", "y,x2", "mu*"), 1e-12);
    assertEquals(0, bench.number("effects", "y,x5", "mu*"));
    // The effect of x3 is 2 x4, and x4 is on eight levels with a variance of 21/64.
    assertEquals(1, bench.number("effects", "y,x3", "mu*"), 0.1);
    assertEquals(2 * Math.sqrt(21 / 64.0), bench.number("effects", "y,x3", "sigma"), 0.1);
  }

  @Test
  void monteCarloDrawsEachDistribution() {
    bench.run(
        """
        parameters: {k: {value: 0 mM, range: non-negative}}
        results: {a: x1, b: x2, c: x3, d: {value: k, unit: mM}}
        sensitivity:
          method: monte-carlo
          steady: true
          samples: 4096
          responses: [a, b, c, d]
          limits: [a <= 3, c >= 10]
          factors:
            x1: {sd: 2}
            x2: {mean: 5, sd: 1, scale: log}
            x3: {from: 1, to: 100, scale: log}
            k: {sd: 1000 uM}
        """);
    assertEquals(1 + 2 * 1.959964, bench.number("statistics", "a", "high"), 0.01);
    assertEquals(5, bench.number("statistics", "b", "mean"), 0.005);
    assertEquals(1, bench.number("statistics", "b", "sd"), 0.005);
    assertEquals(10, bench.number("statistics", "c", "median"), 0.02);
    assertEquals(Math.sqrt(2 / PI), bench.number("statistics", "d", "mean"), 0.002);
    assertEquals(84.134, bench.number("limits", "a", "share [%]"), 0.05);
    assertEquals(84.134 / 2, bench.number("limits", "all", "share [%]"), 0.2);
  }

  @Test
  void fittedValuesAreDrawnWithTheirCorrelation(@TempDir Path sets) throws IOException {
    Path set = sets.resolve("fitted.yaml");
    Files.writeString(
        set,
        """
        format: 1
        values:
          x1: {value: 5, deviation: 3}
          x2: {value: 7, deviation: 4}
          x3: {value: 2, deviation: 0.2, scale: log}
          x4: {value: 9, deviation: 100, identifiable: false}
        correlations: {x1: {x2: -0.5}}
        """);
    bench.run(
        """
        set: {x4: 19}
        results: {sum: x1 + x2 + x4, logarithm: ln(x3)}
        sensitivity: {method: monte-carlo, steady: true, draw_from: '%s', responses: [sum, logarithm]}
        """
            .formatted(set));
    assertEquals(5 + 7 + 19, bench.number("statistics", "sum", "mean"), 0.02);
    assertEquals(Math.sqrt(9 + 16 - 12), bench.number("statistics", "sum", "sd"), 0.04);
    assertEquals(0.1, bench.number("statistics", "logarithm", "sd"), 0.001);
    bench.assertSaid("deviation for: x4");
  }

  @Test
  void bandsFollowAnUncertainDecay() {
    bench.run(
        """
        set: {run.every: 0.01 s}
        results: {y: "exp(-x1 * time / 10 [s])"}
        sensitivity:
          method: monte-carlo
          samples: 256
          responses: [y, max(y), mean(y)]
          factors: {x1: {from: 1, to: 3}}
        """);
    assertEquals(202, bench.text("bands.csv").lines().count());
    assertEquals(1, bench.number("bands", "0,", "y low [-]"));
    assertEquals(Math.exp(-2.95 / 2), bench.number("bands", "5,", "y low [-]"), 2e-3);
    assertEquals(Math.exp(-1.05), bench.number("bands", "10,", "y high [-]"), 2e-3);
    assertEquals(1, bench.number("statistics", "max(y)", "low"));
    assertEquals((1 - Math.exp(-2)) / 2, bench.number("statistics", "mean(y)", "median"), 2e-3);
  }

  private void assertIndices(String function, double[] first, double[] total) {
    double worst = 0;
    for (int i = 0; i < first.length; i++) {
      worst = Math.max(worst, Math.abs(index("first order", i) - first[i]));
      worst = Math.max(worst, Math.abs(index("total", i) - total[i]));
    }
    System.out.println(function + ": the largest error of an index is " + worst);
    assertEquals(0, worst, 0.01);
  }

  private int covers(String order, int factor, double truth) {
    return index(order + " low", factor) <= truth && truth <= index(order + " high", factor)
        ? 1
        : 0;
  }

  private double index(String heading, int factor) {
    return bench.number("indices", "y,x" + (factor + 1), heading);
  }
}
