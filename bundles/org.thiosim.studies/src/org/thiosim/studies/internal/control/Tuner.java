package org.thiosim.studies.internal.control;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.thiosim.solver.SolverException;

/** Looks for the settings of the least cost, by Powell's BOBYQA on the logarithms of both. */
final class Tuner {
  /** A setting stays within this factor of its start. */
  static final double REACH = 100;

  private static final double FIRST_RADIUS = Math.log(2);
  private static final double LAST_RADIUS = Math.log(1.05);

  /** A run that the solver cannot finish counts as so many times the cost at the start. */
  private static final double FAILURE = 100;

  private final double[] starts;
  private final ToDoubleFunction<double[]> cost;
  private double[] best;
  private double firstCost;
  private double leastCost = Double.POSITIVE_INFINITY;
  private int runs;

  /** The best settings that were tried; {@code converged} is false if the runs ran out. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Tuned(double firstCost, double cost, int runs, boolean converged, double[] settings) {
    double[] packed() {
      return DoubleStream.concat(
              DoubleStream.of(firstCost, cost, runs, converged ? 1 : 0), Arrays.stream(settings))
          .toArray();
    }

    static Tuned unpack(double[] packed) {
      double[] settings = Arrays.copyOfRange(packed, 4, packed.length);
      return new Tuned(packed[0], packed[1], (int) packed[2], packed[3] == 1, settings);
    }
  }

  private Tuner(double[] starts, ToDoubleFunction<double[]> cost) {
    this.starts = starts;
    this.cost = cost;
    best = starts;
  }

  static Tuned tune(double[] starts, int runsPerSetting, ToDoubleFunction<double[]> cost) {
    Tuner tuner = new Tuner(starts, cost);
    boolean converged = tuner.search(runsPerSetting * starts.length);
    return new Tuned(tuner.firstCost, tuner.leastCost, tuner.runs, converged, tuner.best);
  }

  private boolean search(int mostRuns) {
    int count = starts.length;
    if (count == 0) {
      costAt(starts);
      return true;
    }
    double[] highest = DoubleStream.generate(() -> Math.log(REACH)).limit(count).toArray();
    try {
      new BOBYQAOptimizer(2 * count + 1, FIRST_RADIUS, LAST_RADIUS)
          .optimize(
              new MaxEval(mostRuns),
              new ObjectiveFunction(point -> Math.log(costAt(point) + Double.MIN_NORMAL)),
              GoalType.MINIMIZE,
              new InitialGuess(new double[count]),
              new SimpleBounds(Arrays.stream(highest).map(limit -> -limit).toArray(), highest));
      return true;
    } catch (MathIllegalStateException stopped) {
      // It also stops so where its model of the cost promises nothing more.
      return runs < mostRuns;
    }
  }

  private double costAt(double[] point) {
    double[] settings = new double[point.length];
    Arrays.setAll(settings, i -> starts[i] * Math.exp(point[i]));
    double found;
    try {
      found = cost.applyAsDouble(settings);
    } catch (SolverException failure) {
      if (runs == 0) {
        throw failure;
      }
      found = FAILURE * firstCost;
    }
    if (runs++ == 0) {
      firstCost = found;
    }
    if (found < leastCost) {
      leastCost = found;
      best = settings;
    }
    return found;
  }
}
