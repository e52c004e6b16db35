package org.thiosim.studies.internal.fit.estimation;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;

/**
 * One descent from one start, by Moré's Levenberg-Marquardt method with two additions. A parameter
 * that presses against a bound is hidden from the method, so that the others go on. And each
 * parameter gets a row that costs one variance for a step of its full reach: Marquardt's scaling
 * alone throws a parameter of little effect far away. Those rows have no residual, and so do not
 * move the minimum.
 */
final class Search {
  /** In place of a parameter's number: none is held. */
  static final int ALL_FREE = -1;

  private static final int MOST_RESTARTS = 5;
  private static final double DECADE = Math.log(10);

  /** Moré's bound on the first step, relative to the scaled start. */
  private static final double FIRST_STEP = 1;

  /** A residual that makes the method step back, and whose square is still finite. */
  private static final double REPELLENT = 1e140;

  private final Problem problem;
  private final List<FreeParameter> parameters;
  private final int held;
  private final double resolution;
  private final int mostEvaluations;
  private double[] bestPoint;
  private double[] bestValues;
  private Residuals best;
  private int evaluations = 1;
  private boolean converged;

  /**
   * Descends until a further step would gain less than {@code resolution} variances.
   *
   * @throws ModelFailure if the model has no result at the start
   */
  static Search from(
      Problem problem, double[] start, int held, double resolution, int mostEvaluations) {
    Search search = new Search(problem, start, held, resolution, mostEvaluations);
    search.run();
    return search;
  }

  private Search(
      Problem problem, double[] start, int held, double resolution, int mostEvaluations) {
    this.problem = problem;
    this.parameters = problem.parameters();
    this.held = held;
    this.resolution = resolution;
    this.mostEvaluations = mostEvaluations;
    this.bestValues = start.clone();
    this.bestPoint = new double[start.length];
    Arrays.setAll(bestPoint, i -> parameters.get(i).coordinate(start[i]));
    this.best = problem.at(start);
  }

  double[] values() {
    return bestValues.clone();
  }

  Residuals residuals() {
    return best;
  }

  int evaluations() {
    return evaluations;
  }

  boolean converged() {
    return converged;
  }

  /** Steps that were cut at a bound shrink the trust region for good, so the method starts anew. */
  private void run() {
    converged = isFlat();
    for (int i = 0; i < MOST_RESTARTS && !converged && evaluations < mostEvaluations; i++) {
      double before = best.sumOfSquares();
      descend();
      boolean stalled = before - best.sumOfSquares() <= negligible();
      converged = (stalled && evaluations < mostEvaluations) || isFlat();
    }
  }

  private void descend() {
    int left = mostEvaluations - evaluations + 1;
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(FIRST_STEP)
          .withCostRelativeTolerance(Math.max(resolution / problem.size() / 10, 1e-15))
          .withParameterRelativeTolerance(1e-14)
          .withOrthoTolerance(1e-14)
          .optimize(
              new LeastSquaresBuilder()
                  .start(bestPoint)
                  .target(new double[problem.size() + parameters.size()])
                  .model(this::evaluate)
                  .parameterValidator(this::confine)
                  .checker((iteration, previous, current) -> isFlat())
                  .maxEvaluations(left)
                  .maxIterations(left)
                  .build());
    } catch (MathIllegalStateException endOfMethod) {
      // Out of evaluations or of digits. The best point is kept, and run() judges it.
    }
  }

  private RealVector confine(RealVector point) {
    double[] confined = point.toArray();
    for (int i = 0; i < confined.length; i++) {
      FreeParameter parameter = parameters.get(i);
      double stride = parameter.logarithmic() ? 2 * DECADE : Double.POSITIVE_INFINITY;
      double lowest = Math.max(parameter.coordinate(parameter.lower()), bestPoint[i] - stride);
      double highest = Math.min(parameter.coordinate(parameter.upper()), bestPoint[i] + stride);
      confined[i] = i == held ? bestPoint[i] : Math.max(lowest, Math.min(highest, confined[i]));
    }
    return new ArrayRealVector(confined, false);
  }

  private Pair<RealVector, RealMatrix> evaluate(RealVector vector) {
    double[] point = vector.toArray();
    if (Arrays.equals(point, bestPoint)) {
      return linearised(bestValues, best);
    }
    double[] values = new double[point.length];
    Arrays.setAll(values, i -> i == held ? bestValues[i] : parameters.get(i).value(point[i]));
    evaluations++;
    try {
      Residuals residuals = problem.at(values);
      if (residuals.sumOfSquares() < best.sumOfSquares()) {
        bestPoint = point;
        bestValues = values;
        best = residuals;
      }
      return linearised(values, residuals);
    } catch (ModelFailure failure) {
      int rows = problem.size() + values.length;
      return new Pair<>(
          new ArrayRealVector(rows, REPELLENT), new Array2DRowRealMatrix(rows, values.length));
    }
  }

  /** The residuals and their derivatives by the coordinates, with the added rows. */
  private Pair<RealVector, RealMatrix> linearised(double[] values, Residuals residuals) {
    int rows = problem.size();
    double[][] matrix = new double[rows + values.length][values.length];
    double deviation = Math.sqrt(problem.variance(residuals.sumOfSquares()));
    for (int column = 0; column < values.length; column++) {
      FreeParameter parameter = parameters.get(column);
      if (column != held && !pressesOnBound(column, values[column], residuals)) {
        double slope = parameter.slope(values[column]);
        for (int row = 0; row < rows; row++) {
          matrix[row][column] = residuals.jacobian()[row][column] * slope;
        }
      }
      matrix[rows + column][column] = deviation / reach(parameter, values[column]);
    }
    return new Pair<>(
        new ArrayRealVector(Arrays.copyOf(residuals.values(), matrix.length), false),
        new Array2DRowRealMatrix(matrix, false));
  }

  private static double reach(FreeParameter parameter, double value) {
    if (parameter.logarithmic()) {
      return DECADE;
    }
    double width = parameter.upper() - parameter.lower();
    return parameter.start() == 0
        ? width
        : Math.min(width, 10 * Math.max(Math.abs(value), Math.abs(parameter.start())));
  }

  private boolean pressesOnBound(int column, double value, Residuals residuals) {
    FreeParameter parameter = parameters.get(column);
    if (!parameter.isAtBound(value)) {
      return false;
    }
    double gradient = 0;
    for (int row = 0; row < problem.size(); row++) {
      gradient += residuals.jacobian()[row][column] * residuals.values()[row];
    }
    return value <= parameter.lower() ? gradient > 0 : gradient < 0;
  }

  /** Whether the gain that a Gauss-Newton step promises is negligible. */
  private boolean isFlat() {
    Pair<RealVector, RealMatrix> local = linearised(bestValues, best);
    RealMatrix matrix = local.getSecond();
    for (int column = 0; column < bestValues.length; column++) {
      RealVector entries = matrix.getColumnVector(column);
      if (entries.getNorm() > 0) {
        matrix.setColumnVector(column, entries.unitVector());
      }
    }
    SingularValueDecomposition factors = new SingularValueDecomposition(matrix);
    RealVector reachable =
        factors.getU().preMultiply(local.getFirst()).getSubVector(0, factors.getRank());
    return reachable.dotProduct(reachable) <= negligible();
  }

  private double negligible() {
    return resolution * problem.variance(best.sumOfSquares());
  }
}
