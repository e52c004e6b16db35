package org.thiosim.studies.internal.fit.estimation;

import java.util.Arrays;

/**
 * Where the search from one start ended.
 *
 * @param weights of the series, under which the values are a least-squares solution
 * @param objective see {@link Weighting}; it compares the ends of several starts
 * @param evaluations how often the model was computed
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on without copies, and never compared.
public record Minimum(
    double[] values, double[] weights, double objective, int evaluations, boolean converged) {
  private static final int MOST_ROUNDS = 30;
  private static final double SETTLED_WEIGHTS = 0.005;

  /**
   * Searches from a start.
   *
   * @throws ModelFailure if the model has no result there
   */
  public static Minimum of(
      Problem problem, Weighting weighting, double[] start, int mostEvaluations) {
    // In variances. A step that gains 0.001 of one is 3 % of a standard deviation long.
    double resolution = Math.min(1e-2, 1e3 * problem.accuracy());
    double[] counts = problem.countsBySeries();
    double[] values = start;
    double[] weights = problem.weights();
    int evaluations = 0;
    for (int round = 1; ; round++) {
      Problem weighted = problem.weighted(weights);
      Search search =
          Search.from(weighted, values, Search.ALL_FREE, resolution, mostEvaluations - evaluations);
      evaluations += search.evaluations();
      values = search.values();
      double[] squares = unweightedSquares(weighted, search.residuals());
      double[] next = new double[weights.length];
      Arrays.setAll(next, i -> weighting.weight(squares[i], counts[i]));
      boolean settled = areProportional(weights, next);
      if (settled || evaluations >= mostEvaluations || round == MOST_ROUNDS) {
        double objective = weighting.objective(squares, counts);
        return new Minimum(values, weights, objective, evaluations, settled && search.converged());
      }
      weights = next;
    }
  }

  private static double[] unweightedSquares(Problem problem, Residuals residuals) {
    double[] squares = problem.squaresBySeries(residuals);
    double[] weights = problem.weights();
    double[] counts = problem.countsBySeries();
    double least = problem.accuracy() * problem.accuracy();
    Arrays.setAll(squares, i -> Math.max(squares[i] / weights[i] / weights[i], least * counts[i]));
    return squares;
  }

  private static boolean areProportional(double[] first, double[] second) {
    for (int i = 1; i < first.length; i++) {
      if (Math.abs(first[i] / first[0] * second[0] / second[i] - 1) > SETTLED_WEIGHTS) {
        return false;
      }
    }
    return true;
  }
}
