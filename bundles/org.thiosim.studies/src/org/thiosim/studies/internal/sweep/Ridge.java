package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.trial.Goal;

/**
 * For each level of the first of two factors, the value of the second at which a response is best:
 * the best of the grid, refined between its neighbours by Brent's method.
 */
final class Ridge {
  private static final double SHARE_OF_A_CELL = 1e-3;
  private static final int MOST_RUNS = 200;

  private final Grid grid;
  private final Goal goal;
  private final int response;
  private final double[] lowestCost;
  private final int[] bestLevel;

  Ridge(Grid grid, Goal goal, int response) {
    this.grid = grid;
    this.goal = goal;
    this.response = response;
    lowestCost = new double[grid.axes().get(0).size()];
    Arrays.fill(lowestCost, Double.POSITIVE_INFINITY);
    bestLevel = new int[lowestCost.length];
  }

  void add(long point, double[] responses) {
    int column = grid.level(point, 0);
    double cost = goal.cost(responses[response]);
    if (cost < lowestCost[column]) {
      lowestCost[column] = cost;
      bestLevel[column] = grid.level(point, 1);
    }
  }

  /** The inputs of {@link #refine}. A best level at the end of its range is no ridge. */
  List<double[]> brackets() {
    List<Double> levels = grid.axes().get(1).values();
    List<double[]> brackets = new ArrayList<>();
    for (int column = 0; column < bestLevel.length; column++) {
      int best = bestLevel[column];
      if (best > 0 && best < levels.size() - 1) {
        double given = grid.axes().get(0).values().get(column);
        brackets.add(
            new double[] {given, levels.get(best - 1), levels.get(best), levels.get(best + 1)});
      }
    }
    return brackets;
  }

  /** Gives the best value of the second factor, and then the responses there. */
  double[] refine(Job run, double[] bracket) {
    UnivariateObjectiveFunction cost =
        new UnivariateObjectiveFunction(
            chosen -> {
              double[] responses = run.answer(new double[] {bracket[0], chosen}).values();
              return responses.length == 0 ? Double.MAX_VALUE : goal.cost(responses[response]);
            });
    double best =
        new BrentOptimizer(1e-12, SHARE_OF_A_CELL * (bracket[3] - bracket[1]) / 2)
            .optimize(
                cost,
                GoalType.MINIMIZE,
                new SearchInterval(bracket[1], bracket[3], bracket[2]),
                new MaxEval(MOST_RUNS))
            .getPoint();
    double[] responses = run.work().apply(new double[] {bracket[0], best}, warning -> {});
    double[] found = new double[responses.length + 1];
    found[0] = best;
    System.arraycopy(responses, 0, found, 1, responses.length);
    return found;
  }
}
