package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Least squares for y = a + b'x + x'Bx (Klok 2015, equation 5.22), taken point by point. Each x is
 * coded from −1 to 1, which keeps the normal equations well conditioned.
 */
final class Quadratic {
  private static final int ABSENT = -1;
  private static final double WORST_CONDITION = 1e12;

  private final int factors;
  private final List<Term> terms = new ArrayList<>();
  private final double[][] products;
  private final double[] moments;
  private double origin = Double.NaN;
  private double squares;

  /** The product of up to two factors. */
  record Term(int first, int second) {
    double at(double[] coded) {
      return (first == ABSENT ? 1 : coded[first]) * (second == ABSENT ? 1 : coded[second]);
    }

    String inWords(List<String> paths) {
      if (second == ABSENT) {
        return first == ABSENT ? "constant" : paths.get(first);
      }
      return paths.get(first) + (first == second ? "^2" : " * " + paths.get(second));
    }
  }

  /**
   * A fitted surface.
   *
   * @param explained R², the share of the variance
   * @param error the root of the mean squared residual
   * @param curvature the eigenvalues and eigenvectors of B
   * @param stationary where the slope is zero, in coded values, if that is one point
   */
  record Fit(
      RealVector coefficients,
      double explained,
      double error,
      EigenDecompositionSymmetric curvature,
      Optional<double[]> stationary) {}

  /** A factor with only two levels has no square. */
  Quadratic(List<Integer> levels) {
    factors = levels.size();
    for (int i = ABSENT; i < factors; i++) {
      terms.add(new Term(i, ABSENT));
    }
    for (int i = 0; i < factors; i++) {
      for (int j = levels.get(i) > 2 ? i : i + 1; j < factors; j++) {
        terms.add(new Term(i, j));
      }
    }
    products = new double[terms.size()][terms.size()];
    moments = new double[terms.size()];
  }

  List<Term> terms() {
    return terms;
  }

  long points() {
    return (long) products[0][0];
  }

  void add(double[] coded, double value) {
    if (Double.isNaN(origin)) {
      origin = value;
    }
    double[] row = terms.stream().mapToDouble(term -> term.at(coded)).toArray();
    for (int i = 0; i < row.length; i++) {
      moments[i] += row[i] * (value - origin);
      for (int j = 0; j < row.length; j++) {
        products[i][j] += row[i] * row[j];
      }
    }
    squares += (value - origin) * (value - origin);
  }

  /** Empty if the points do not fix every term, or the response does not vary. */
  Optional<Fit> fit() {
    double variation = squares - moments[0] * moments[0] / products[0][0];
    if (points() < terms.size() || !(variation > 0)) {
      return Optional.empty();
    }
    SingularValueDecomposition normal =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(products));
    if (!(normal.getConditionNumber() < WORST_CONDITION)) {
      return Optional.empty();
    }
    RealVector right = MatrixUtils.createRealVector(moments);
    RealVector solution = normal.getSolver().solve(right);
    double residual = Math.max(0, squares - solution.dotProduct(right));
    solution.addToEntry(0, origin);
    RealMatrix curvature = curvatureOf(solution);
    return Optional.of(
        new Fit(
            solution,
            1 - residual / variation,
            Math.sqrt(residual / products[0][0]),
            new EigenDecompositionSymmetric(curvature),
            stationary(solution.getSubVector(1, factors), curvature)));
  }

  private RealMatrix curvatureOf(RealVector coefficients) {
    RealMatrix curvature = MatrixUtils.createRealMatrix(factors, factors);
    for (int i = factors + 1; i < terms.size(); i++) {
      curvature.addToEntry(terms.get(i).first, terms.get(i).second, coefficients.getEntry(i) / 2);
      curvature.addToEntry(terms.get(i).second, terms.get(i).first, coefficients.getEntry(i) / 2);
    }
    return curvature;
  }

  private static Optional<double[]> stationary(RealVector slope, RealMatrix curvature) {
    SingularValueDecomposition bend = new SingularValueDecomposition(curvature);
    double least = bend.getSingularValues()[slope.getDimension() - 1];
    return least * Math.sqrt(WORST_CONDITION) > bend.getNorm() + slope.getNorm()
        ? Optional.of(bend.getSolver().solve(slope.mapMultiply(-0.5)).toArray())
        : Optional.empty();
  }
}
