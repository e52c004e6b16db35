package org.thiosim.studies.internal.fit.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * A minimum with what the Fisher matrix J'J says of it. The covariance is s^2 (J'J)^-1, with s^2
 * from the residuals. Where weights do not stand for the noise, as Mora's do not, it is the
 * sandwich (J'J)^-1 J'VJ (J'J)^-1, with the variance of each series in V.
 *
 * <p>All is computed for relative changes, from the singular values of J and not from J'J, which
 * would lose half of the digits.
 */
public final class Estimate {
  /** Each parameter is taken to be known within this many times its size, so J has full rank. */
  private static final double VAGUE = 1e7;

  /** A relative standard deviation from which on nothing is known. */
  private static final double UNBOUNDED = 1e3;

  private final Problem problem;
  private final double[] values;
  private final double[] sizes;
  private final Residuals residuals;
  private final double[] variances;
  private final double quantile;

  /** Times its transpose it is the inverse of the Fisher matrix. */
  private final RealMatrix inverseRoot;

  /** Times its transpose it is the covariance. */
  private final RealMatrix root;

  /**
   * Computes the model once more, at the minimum.
   *
   * @param confidence of the intervals, such as 0.95
   */
  public Estimate(Problem unweighted, Weighting weighting, Minimum minimum, double confidence) {
    problem = unweighted.weighted(minimum.weights());
    values = minimum.values().clone();
    sizes = new double[values.length];
    Arrays.setAll(sizes, i -> parameter(i).size(values[i]));
    residuals = problem.at(values);
    quantile =
        new TDistribution(problem.degreesOfFreedom())
            .inverseCumulativeProbability((1 + confidence) / 2);
    SingularValueDecomposition factors = new SingularValueDecomposition(relativeJacobian());
    inverseRoot = factors.getV().copy();
    double[] singularValues = factors.getSingularValues();
    for (int i = 0; i < values.length; i++) {
      inverseRoot.setColumnVector(i, inverseRoot.getColumnVector(i).mapDivide(singularValues[i]));
    }
    variances = new double[minimum.weights().length];
    Arrays.fill(variances, variance());
    if (weighting == Weighting.MORA) {
      estimateVariances(factors.getU());
    }
    root = inverseRoot.multiplyTransposed(noiseRoot(factors.getU()));
  }

  /** The problem under the final weights. */
  public Problem problem() {
    return problem;
  }

  public int count() {
    return values.length;
  }

  public FreeParameter parameter(int index) {
    return problem.parameters().get(index);
  }

  public double[] values() {
    return values.clone();
  }

  public double value(int index) {
    return values[index];
  }

  public double sumOfSquares() {
    return residuals.sumOfSquares();
  }

  /** Of a weighted residual; with weights from known deviations it is the reduced chi-square. */
  public double variance() {
    return problem.variance(sumOfSquares());
  }

  /** The standard deviation of the residuals of a series before they are weighted. */
  public double noise(int series) {
    return Math.sqrt(variances[series]) / problem.weights()[series];
  }

  /** Student's t: the half-width of an interval in standard deviations. */
  public double quantile() {
    return quantile;
  }

  /** Infinite if the data say nothing of the parameter, or only together with others. */
  public double deviation(int index) {
    double relative = root.getRowVector(index).getNorm();
    return relative < UNBOUNDED ? relative * sizes[index] : Double.POSITIVE_INFINITY;
  }

  /** The deviation over the size of the value. */
  public double relativeDeviation(int index) {
    return deviation(index) / sizes[index];
  }

  /** Symmetric on the parameter's scale, and cut at its bounds. */
  public Interval interval(int index) {
    FreeParameter parameter = parameter(index);
    double centre = parameter.coordinate(values[index]);
    double half = quantile * deviation(index) / parameter.slope(values[index]);
    return new Interval(parameter.value(centre - half), parameter.value(centre + half));
  }

  public double correlation(int first, int second) {
    double cosine = root.getRowVector(first).cosine(root.getRowVector(second));
    return first == second ? 1 : Math.max(-1, Math.min(1, cosine));
  }

  /** The standard deviation of a result with these derivatives, by linear propagation. */
  public double deviationOf(double[] gradient) {
    return root.preMultiply(new ArrayRealVector(gradient).ebeMultiply(new ArrayRealVector(sizes)))
        .getNorm();
  }

  /** The eigenvectors of the covariance of relative changes, the least certain first. */
  public List<Direction> directions() {
    SingularValueDecomposition factors = new SingularValueDecomposition(root);
    List<Direction> directions = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      RealVector vector = factors.getU().getColumnVector(i);
      double sign = vector.getMaxValue() >= -vector.getMinValue() ? 1 : -1;
      double deviation = factors.getSingularValues()[i];
      directions.add(
          new Direction(
              deviation < UNBOUNDED ? deviation : Double.POSITIVE_INFINITY,
              Arrays.stream(vector.mapMultiply(sign).toArray()).boxed().toList()));
    }
    return directions;
  }

  /**
   * An eigenvector.
   *
   * @param deviation along it, relative: the square root of its eigenvalue
   * @param components of length 1, the largest of them positive
   */
  public record Direction(double deviation, List<Double> components) {}

  /** The rise of the sum of squares at one standard deviation of a parameter. */
  double unitRise(int index) {
    double ratio = root.getRowVector(index).getNorm() / inverseRoot.getRowVector(index).getNorm();
    return ratio * ratio;
  }

  /** How far each coordinate follows a unit step of one, along the valley of the linear model. */
  double[] valley(int index) {
    RealVector along = inverseRoot.operate(inverseRoot.getRowVector(index));
    double[] steps = new double[values.length];
    Arrays.setAll(steps, i -> along.getEntry(i) * sizes[i] / parameter(i).slope(values[i]));
    return new ArrayRealVector(steps).mapDivide(steps[index]).toArray();
  }

  private RealMatrix relativeJacobian() {
    double[][] matrix = new double[problem.size() + values.length][values.length];
    double prior = Math.sqrt(variance()) / VAGUE;
    for (int column = 0; column < values.length; column++) {
      for (int row = 0; row < problem.size(); row++) {
        matrix[row][column] = residuals.jacobian()[row][column] * sizes[column];
      }
      matrix[problem.size() + column][column] = prior;
    }
    return new Array2DRowRealMatrix(matrix, false);
  }

  /** A series has as many degrees of freedom as it has points, less their leverages. */
  private void estimateVariances(RealMatrix basis) {
    double[] freedom = new double[problem.size()];
    Arrays.setAll(freedom, row -> 1 - Math.pow(basis.getRowVector(row).getNorm(), 2));
    double[] degrees = problem.bySeries(freedom);
    double[] squares = problem.squaresBySeries(residuals);
    for (int series = 0; series < variances.length; series++) {
      if (degrees[series] >= 1 && squares[series] > 0) {
        variances[series] = squares[series] / degrees[series];
      }
    }
  }

  /** R with R'R = U'VU. */
  private RealMatrix noiseRoot(RealMatrix basis) {
    double[][] scaled = basis.getData();
    double common = variance();
    for (int row = 0; row < scaled.length; row++) {
      double deviation =
          Math.sqrt(row < problem.size() ? variances[problem.seriesOf(row)] : common);
      for (int column = 0; column < values.length; column++) {
        scaled[row][column] *= deviation;
      }
    }
    return new QRDecomposition(new Array2DRowRealMatrix(scaled, false))
        .getR()
        .getSubMatrix(0, values.length - 1, 0, values.length - 1);
  }
}
