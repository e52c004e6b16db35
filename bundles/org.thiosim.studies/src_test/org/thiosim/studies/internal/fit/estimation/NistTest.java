package org.thiosim.studies.internal.fit.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.studies.internal.fit.estimation.Curves.Curve;
import org.thiosim.testing.SharedData;

/** The nonlinear regression problems of NIST's Statistical Reference Datasets. */
class NistTest {
  private static final Map<String, Curve> MODELS = new TreeMap<>();

  static {
    add((b, x) -> b[0].multiply(b[1].add(x[0]).pow(b[2].reciprocal().negate())), "Bennett5");
    add((b, x) -> b[0].subtract(decay(b, 0, x)), "BoxBOD", "Misra1a");
    add(
        (b, x) -> b[0].multiply(-x[0]).exp().divide(polynomial(b, 1, 2, x)),
        "Chwirut1",
        "Chwirut2");
    add((b, x) -> b[0].multiply(b[1].multiply(Math.log(x[0])).exp()), "DanWood");
    add(
        (b, x) ->
            b[0].add(wave(b, 1, b[0].newInstance(12), x))
                .add(wave(b, 4, b[3], x))
                .add(wave(b, 7, b[6], x)),
        "ENSO");
    add(
        (b, x) ->
            b[0].divide(b[1]).multiply(b[2].subtract(x[0]).divide(b[1]).square().divide(-2).exp()),
        "Eckerle4");
    add(
        (b, x) -> decay(b, 0, x).add(peak(b, 2, x)).add(peak(b, 5, x)),
        "Gauss1",
        "Gauss2",
        "Gauss3");
    add((b, x) -> rational(b, 4, x), "Hahn1", "Thurber");
    add((b, x) -> rational(b, 3, x), "Kirby2");
    add(
        (b, x) -> decay(b, 0, x).add(decay(b, 2, x)).add(decay(b, 4, x)),
        "Lanczos1",
        "Lanczos2",
        "Lanczos3");
    add(
        (b, x) ->
            b[0].multiply(b[1].add(x[0]).multiply(x[0]))
                .divide(b[2].add(x[0]).multiply(x[0]).add(b[3])),
        "MGH09");
    add((b, x) -> b[0].multiply(b[1].divide(b[2].add(x[0])).exp()), "MGH10");
    add(
        (b, x) ->
            b[0].add(b[1].multiply(b[3].multiply(-x[0]).exp()))
                .add(b[2].multiply(b[4].multiply(-x[0]).exp())),
        "MGH17");
    add((b, x) -> b[0].subtract(b[0].divide(b[1].multiply(x[0] / 2).add(1).square())), "Misra1b");
    add((b, x) -> b[0].subtract(b[0].divide(b[1].multiply(2 * x[0]).add(1).sqrt())), "Misra1c");
    add((b, x) -> b[0].multiply(b[1]).multiply(x[0]).divide(b[1].multiply(x[0]).add(1)), "Misra1d");
    add(
        (b, x) -> b[0].subtract(b[1].multiply(x[0]).multiply(b[2].multiply(-x[1]).exp())),
        "Nelson");
    add((b, x) -> b[0].divide(logistic(b, x)), "Rat42");
    add((b, x) -> b[0].divide(logistic(b, x).pow(b[3].reciprocal())), "Rat43");
    add(
        (b, x) ->
            b[0].subtract(b[1].multiply(x[0]))
                .subtract(b[2].divide(b[3].negate().add(x[0])).atan().divide(Math.PI)),
        "Roszman1");
  }

  static Stream<Arguments> cases() {
    return MODELS.keySet().stream()
        .flatMap(name -> Stream.of(Arguments.of(name, 1), Arguments.of(name, 2)));
  }

  @Test
  void hasEverySet() {
    assertEquals(27, MODELS.size());
  }

  @ParameterizedTest(name = "{0} from start {1}")
  @MethodSource("cases")
  void findsTheCertifiedValues(String name, int start) throws IOException {
    List<String> lines = Files.readAllLines(SharedData.file("data/numerics/nist/" + name + ".dat"));
    List<double[]> certified =
        lines.stream()
            .filter(line -> line.matches("\\s*b\\d\\s*=.*"))
            .map(line -> numbers(line.substring(line.indexOf('=') + 1)))
            .toList();
    List<double[]> rows =
        lines.stream().skip(60).filter(line -> !line.isBlank()).map(NistTest::numbers).toList();
    List<FreeParameter> parameters = new ArrayList<>();
    for (double[] row : certified) {
      parameters.add(FreeParameter.unbounded("b" + (parameters.size() + 1), row[start - 1]));
    }
    Problem problem =
        Curves.problem(
            parameters,
            MODELS.get(name),
            rows.stream()
                .map(row -> Arrays.copyOfRange(row, 1, row.length))
                .toArray(double[][]::new),
            rows.stream()
                .mapToDouble(row -> name.equals("Nelson") ? Math.log(row[0]) : row[0])
                .toArray());

    Minimum minimum = Minimum.of(problem, Weighting.GIVEN, problem.start(), 10_000);
    Estimate estimate = new Estimate(problem, Weighting.GIVEN, minimum, 0.95);

    assertTrue(minimum.converged());
    for (int i = 0; i < parameters.size(); i++) {
      assertEquals(1, estimate.value(i) / certified.get(i)[2], 1e-5, "b" + (i + 1));
      // The residuals of Lanczos1 are of the size of rounding errors.
      if (!name.equals("Lanczos1")) {
        assertEquals(1, estimate.deviation(i) / certified.get(i)[3], 1e-3, "sd of b" + (i + 1));
      }
    }
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void add(Curve curve, String... names) {
    for (String name : names) {
      MODELS.put(name, curve);
    }
  }

  private static Gradient decay(Gradient[] b, int first, double[] x) {
    return b[first].multiply(b[first + 1].multiply(-x[0]).exp());
  }

  private static Gradient peak(Gradient[] b, int first, double[] x) {
    return b[first].multiply(
        b[first + 1].subtract(x[0]).divide(b[first + 2]).square().negate().exp());
  }

  private static Gradient wave(Gradient[] b, int first, Gradient period, double[] x) {
    Gradient angle = period.reciprocal().multiply(2 * Math.PI * x[0]);
    return b[first].multiply(angle.cos()).add(b[first + 1].multiply(angle.sin()));
  }

  private static Gradient logistic(Gradient[] b, double[] x) {
    return b[1].subtract(b[2].multiply(x[0])).exp().add(1);
  }

  private static Gradient rational(Gradient[] b, int terms, double[] x) {
    return polynomial(b, 0, terms, x)
        .divide(polynomial(b, terms, terms - 1, x).multiply(x[0]).add(1));
  }

  private static Gradient polynomial(Gradient[] b, int first, int terms, double[] x) {
    Gradient sum = b[first + terms - 1];
    for (int i = first + terms - 2; i >= first; i--) {
      sum = sum.multiply(x[0]).add(b[i]);
    }
    return sum;
  }
}
