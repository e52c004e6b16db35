package org.thiosim.studies.internal.fit.estimation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.thiosim.files.Numbers;
import org.thiosim.studies.internal.fit.estimation.Curves.Curve;

/** Small problems whose answers are known in closed form. */
class EstimateTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double[][] X = {{1}, {2}, {3}, {4}, {5}, {6}};
  private static final double[] Y = {3.1, 4.8, 7.2, 9.1, 10.7, 13.2};
  private static final Curve LINE = (b, x) -> b[1].multiply(x[0]).add(b[0]);

  /** Student's t at 97.5 % with 4 degrees of freedom, from tables. */
  private static final double T4 = 2.776445;

  // Of the points above: the mean of x, and the sums of squares and products.
  private static final double MEAN = 3.5;
  private static final double CENTRED_XX = 17.5;
  private static final double XX = 91;
  private static final double XY = 203.4;

  private static FreeParameter positive(String name, double start) {
    return new FreeParameter(name, start, 0, NONE, true);
  }

  private static Estimate fit(Curve curve, FreeParameter... parameters) {
    return Curves.fit(Curves.problem(List.of(parameters), curve, X, Y), Weighting.GIVEN);
  }

  private static Estimate line() {
    return fit(LINE, FreeParameter.unbounded("a", 0), FreeParameter.unbounded("b", 1));
  }

  private static Identifiability judged(Estimate estimate, boolean withProfiles) {
    return new Identifiability(
        estimate,
        IntStream.range(0, withProfiles ? estimate.count() : 0)
            .mapToObj(i -> Profile.of(estimate, i))
            .toList(),
        (index, value) -> Numbers.rounded(value, 3));
  }

  @Test
  void agreesWithLinearRegression() {
    double mean = Arrays.stream(Y).average().orElseThrow();
    double slope = (XY - 6 * MEAN * mean) / CENTRED_XX;
    double centredYy = Arrays.stream(Y).map(y -> (y - mean) * (y - mean)).sum();
    double variance = (centredYy - slope * slope * CENTRED_XX) / 4;
    double half = T4 * Math.sqrt(variance / CENTRED_XX);

    Estimate estimate = line();

    assertEquals(mean - slope * MEAN, estimate.value(0), 1e-6);
    assertEquals(Math.sqrt(variance * XX / 6 / CENTRED_XX), estimate.deviation(0), 1e-8);
    assertEquals(slope - half, estimate.interval(1).lower(), 1e-6);
    assertEquals(-MEAN / Math.sqrt(XX / 6), estimate.correlation(0, 1), 1e-9);
    assertEquals(
        Math.sqrt(variance * (1.0 / 6 + 6.5 * 6.5 / CENTRED_XX)),
        estimate.deviationOf(new double[] {1, 10}),
        1e-8);
    Interval profiled = Profile.of(estimate, 1).interval(estimate.parameter(1));
    assertEquals(slope - half, profiled.lower(), 1e-4);
    assertEquals(slope + half, profiled.upper(), 1e-4);
  }

  @Test
  void directionsAreEigenvectorsOfTheRelativeCovariance() {
    Estimate estimate = line();
    double first = estimate.relativeDeviation(0);
    double second = estimate.relativeDeviation(1);
    double mixed = first * second * estimate.correlation(0, 1);

    for (Estimate.Direction direction : estimate.directions()) {
      double eigenvalue = Math.pow(direction.deviation(), 2);
      List<Double> v = direction.components();
      assertEquals(eigenvalue * v.get(0), first * first * v.get(0) + mixed * v.get(1), 1e-12);
      assertEquals(eigenvalue * v.get(1), mixed * v.get(0) + second * second * v.get(1), 1e-12);
    }
  }

  @Test
  void aProfileDoesNotDependOnTheScale() {
    Interval linear = line().interval(0);

    Estimate root =
        fit((b, x) -> b[1].multiply(x[0]).add(b[0].sqrt()), positive("a2", 5), positive("b", 1));

    Interval profiled = Profile.of(root, 0).interval(root.parameter(0));
    assertEquals(linear.lower(), Math.sqrt(profiled.lower()), 2e-3);
    assertEquals(linear.upper(), Math.sqrt(profiled.upper()), 2e-3);
  }

  @Test
  void theOthersGoOnWhenOneMeetsItsBound() {
    Estimate estimate =
        fit(LINE, new FreeParameter("a", -3, -NONE, 0, false), FreeParameter.unbounded("b", 9));

    assertEquals(0, estimate.value(0));
    assertEquals(XY / XX, estimate.value(1), 1e-7);
    assertTrue(judged(estimate, true).statements().get(0).endsWith("It ended at its bound of 0."));
  }

  @Test
  void leavesABoundThatItStartsAt() {
    Estimate estimate =
        fit(LINE, new FreeParameter("a", 0, 0, 5, false), new FreeParameter("b", 9, 1, 9, true));

    assertArrayEquals(line().values(), estimate.values(), 1e-6);
  }

  @Test
  void namesAProductAndAParameterWithoutEffect() {
    Estimate estimate =
        fit(
            (b, x) -> b[1].multiply(b[2]).multiply(x[0]).add(b[0]),
            positive("a", 2),
            positive("k", 3),
            positive("X", 5),
            positive("idle", 7));

    assertEquals(line().value(1), estimate.value(1) * estimate.value(2), 1e-6);
    assertEquals(7, estimate.value(3), 1e-9);
    // Two degrees of freedom are counted in place of four.
    assertEquals(Math.sqrt(2) * line().deviation(0), estimate.deviation(0), 1e-6);
    assertEquals(
        List.of(
            "The data cannot fix k: it has no effect on them that is its own.",
            "The data cannot fix X: it has no effect on them that is its own.",
            "The data cannot fix idle: it has no effect on them that is its own."),
        judged(estimate, false).statements().subList(1, 4));
    assertTrue(
        judged(estimate, true)
            .statements()
            .contains(
                "The fit hardly changes if k rises by 1 % while X falls by 1 %: the data fix at"
                    + " most their product."));
    assertEquals(Verdict.NOT_FIXED, judged(estimate, true).verdict(1));
  }

  @Test
  void saturatedDataGiveOnlyAnUpperLimitOfTheAffinity() {
    double[] flat = {4.9, 5.1, 4.95, 5.05, 5.0, 5.02};
    Curve monod = (b, x) -> b[0].multiply(x[0]).divide(b[1].add(x[0]));
    Problem problem = Curves.problem(List.of(positive("q", 3), positive("K", 1)), monod, X, flat);

    Identifiability judged = judged(Curves.fit(problem, Weighting.GIVEN), true);

    assertEquals(Verdict.FIXED, judged.verdict(0));
    assertEquals(Verdict.UPPER_LIMIT_ONLY, judged.verdict(1));
  }

  @Test
  void stepsBackFromWhereTheModelFails() {
    Curve fragile =
        (b, x) -> {
          if (b[0].getValue() > 1.6) {
            throw new ModelFailure("too large");
          }
          return b[0].square().multiply(x[0]);
        };

    assertEquals(Math.sqrt(XY / XX), fit(fragile, positive("b", 0.3)).value(0), 1e-7);
    assertThrows(ModelFailure.class, () -> fit(fragile, positive("b", 2)));
  }

  @Test
  void saysWhenItRunsOutOfEvaluations() {
    Problem problem =
        Curves.problem(List.of(positive("b", 1e3)), (b, x) -> b[0].square().multiply(x[0]), X, Y);

    Minimum minimum = Minimum.of(problem, Weighting.GIVEN, problem.start(), 3);

    assertFalse(minimum.converged());
    assertEquals(3, minimum.evaluations());
  }

  @Test
  void weightingsMinimiseTheirObjectives() {
    double[] y = {1.0, 1.2, 0.9, 1.1, 3, 0.5};
    Problem problem =
        new Problem(
            List.of(FreeParameter.unbounded("mean", 5)),
            Curves.model((b, x) -> b[0], X, y),
            new int[] {0, 0, 0, 0, 1, 1},
            Math.ulp(1.0));
    double likeliest = 0;
    double moras = 0;
    for (double m = 0; m < 3; m += 1e-4) {
      likeliest = deviance(y, m) < deviance(y, likeliest) ? m : likeliest;
      moras = equation10(y, m) < equation10(y, moras) ? m : moras;
    }

    assertEquals(likeliest, Curves.fit(problem, Weighting.ESTIMATED).value(0), 5e-4);
    Estimate mora = Curves.fit(problem, Weighting.MORA);
    assertEquals(moras, mora.value(0), 5e-4);
    // The variance of a weighted mean.
    double[] w = Arrays.stream(mora.problem().weights()).map(each -> each * each).toArray();
    assertEquals(
        Math.hypot(2 * w[0] * mora.noise(0), Math.sqrt(2) * w[1] * mora.noise(1))
            / (4 * w[0] + 2 * w[1]),
        mora.deviation(0),
        1e-9);
  }

  private static double deviance(double[] y, double mean) {
    return 4 * Math.log(norm(y, 0, 4, mean)) + 2 * Math.log(norm(y, 4, 6, mean));
  }

  private static double equation10(double[] y, double mean) {
    return norm(y, 0, 4, mean) / 4 + norm(y, 4, 6, mean) / 2;
  }

  private static double norm(double[] y, int from, int to, double mean) {
    return Math.sqrt(Arrays.stream(y, from, to).map(each -> Math.pow(each - mean, 2)).sum());
  }

  @Test
  void startsFillEachStratumAndFollowTheSeed() {
    List<FreeParameter> parameters = List.of(new FreeParameter("k", 5, 1, 1e4, true));

    List<double[]> starts = Starts.of(parameters, 5, 7);

    assertEquals(5, starts.get(0)[0]);
    assertArrayEquals(
        new int[] {0, 1, 2, 3},
        starts.stream().skip(1).mapToInt(start -> (int) Math.log10(start[0])).sorted().toArray());
    assertArrayEquals(starts.get(3), Starts.of(parameters, 5, 7).get(3));
    assertFalse(Arrays.equals(starts.get(3), Starts.of(parameters, 5, 8).get(3)));
  }
}
