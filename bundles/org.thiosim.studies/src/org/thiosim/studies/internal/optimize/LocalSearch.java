package org.thiosim.studies.internal.optimize;

import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Descends to a constrained minimum in the unit cube, by sequential quadratic programming with an
 * l1 penalty and a trust region (Nocedal and Wright 2006, section 18.5), on difference slopes.
 *
 * <p>Hipparchus's SQP steps outside the bounds and has no way round a point that cannot be
 * evaluated. A plant has both.
 */
final class LocalSearch {
  private static final int MOST_STEPS = 200;
  private static final double FIRST_RADIUS = 0.25;
  private static final double SHORTEST_STEP = 1e-7;
  private static final double LEAST_GAIN = 1e-10;
  private static final double HIGHEST_PRICE = 1e4;
  private static final double LEAST_CURVATURE = 1e-4;

  private final Function<double[], Optional<double[]>> problem;
  private final double difference;
  private RealVector point;
  private RealVector values;
  private RealMatrix slopes;
  private RealMatrix curvature;

  // Both have 1 for the cost, and then an entry for each constraint.
  private final RealVector multipliers;
  private final RealVector penalties;

  private double radius = FIRST_RADIUS;

  /**
   * @param problem gives the cost and then each constraint, which is met from 0 up; all are of the
   *     order of 1. It is empty where the problem cannot be evaluated, which is not at the start.
   * @param difference the step from which slopes are taken
   */
  LocalSearch(Function<double[], Optional<double[]>> problem, double[] start, double difference) {
    this.problem = problem;
    this.difference = difference;
    point = new ArrayRealVector(start);
    values = new ArrayRealVector(problem.apply(start).orElseThrow());
    slopes = differences(problem, point, values, difference);
    curvature = MatrixUtils.createRealIdentityMatrix(start.length);
    multipliers = new ArrayRealVector(values.getDimension());
    multipliers.setEntry(0, 1);
    penalties = multipliers.copy();
  }

  /** Returns whether it came to rest within its steps. */
  boolean descend() {
    for (int count = 0; count < MOST_STEPS; count++) {
      RealVector step = stepFor(values);
      raisePenalties();
      double promised =
          merit(values)
              - merit(values.add(slopes.operate(step)))
              - step.dotProduct(curvature.operate(step)) / 2;
      if (step.getLInfNorm() < SHORTEST_STEP || promised < LEAST_GAIN) {
        return true;
      }
      if (!take(step, promised)) {
        radius = step.getLInfNorm() / 4;
      }
    }
    return false;
  }

  private boolean take(RealVector step, double promised) {
    Optional<RealVector> reached = valuesAfter(step);
    if (reached.isEmpty()) {
      return false;
    }
    if (accept(step, reached.get(), promised)) {
      return true;
    }
    // The second-order correction, which lets a step follow a curved constraint.
    RealVector corrected = stepFor(reached.get().subtract(slopes.operate(step)));
    return corrected.getLInfDistance(step) > SHORTEST_STEP
        && valuesAfter(corrected).filter(there -> accept(corrected, there, promised)).isPresent();
  }

  private boolean accept(RealVector step, RealVector reached, double promised) {
    double kept = (merit(values) - merit(reached)) / promised;
    if (!(kept > 0.1)) {
      return false;
    }
    RealVector before = slopes.preMultiply(multipliers);
    point = after(step);
    values = reached;
    slopes = differences(problem, point, values, difference);
    learn(step, slopes.preMultiply(multipliers).subtract(before));
    if (kept > 0.75) {
      radius = Math.max(radius, 2 * step.getLInfNorm());
    }
    return true;
  }

  /** The best step by the model, in which the constraints start from the given values. */
  private RealVector stepFor(RealVector start) {
    int size = point.getDimension();
    RealMatrix floor = MatrixUtils.createRealIdentityMatrix(size).scalarMultiply(LEAST_CURVATURE);
    QuadraticStep model = new QuadraticStep(slopes.getRowVector(0), curvature.add(floor));
    for (int row = 1; row < start.getDimension(); row++) {
      model.require(start.getEntry(row), slopes.getRowVector(row), HIGHEST_PRICE);
    }
    for (int i = 0; i < size; i++) {
      double at = point.getEntry(i);
      model.bound(i, Math.max(-radius, -at), Math.min(radius, 1 - at));
    }
    RealVector step = model.solve().map(each -> Math.max(-radius, Math.min(radius, each)));
    for (int row = 1; row < start.getDimension(); row++) {
      multipliers.setEntry(row, -model.multiplier(row - 1));
    }
    return after(step).subtract(point);
  }

  /** Powell's rule: above each multiplier at once, and down towards it slowly. */
  private void raisePenalties() {
    for (int row = 1; row < penalties.getDimension(); row++) {
      double needed = -1.5 * multipliers.getEntry(row);
      penalties.setEntry(row, Math.max(needed, (penalties.getEntry(row) + needed) / 2));
    }
  }

  private double merit(RealVector at) {
    double merit = at.getEntry(0);
    for (int row = 1; row < at.getDimension(); row++) {
      merit += penalties.getEntry(row) * Math.max(0, -at.getEntry(row));
    }
    return merit;
  }

  /** Damped BFGS (procedure 18.2). The price of a broken constraint says nothing of curvature. */
  private void learn(RealVector step, RealVector change) {
    if (multipliers.getMinValue() <= -HIGHEST_PRICE) {
      return;
    }
    RealVector expected = curvature.operate(step);
    double bend = step.dotProduct(expected);
    double found = step.dotProduct(change);
    double share = found >= 0.2 * bend ? 1 : 0.8 * bend / (bend - found);
    RealVector mixed = change.combine(share, 1 - share, expected);
    if (bend > 0) {
      curvature =
          curvature
              .subtract(expected.outerProduct(expected).scalarMultiply(1 / bend))
              .add(mixed.outerProduct(mixed).scalarMultiply(1 / step.dotProduct(mixed)));
    }
  }

  private Optional<RealVector> valuesAfter(RealVector step) {
    return problem.apply(after(step).toArray()).map(ArrayRealVector::new);
  }

  private RealVector after(RealVector step) {
    return point.add(step).map(each -> Math.max(0, Math.min(1, each)));
  }

  /** Towards the middle of the cube, or away from it where that cannot be evaluated. */
  private static RealMatrix differences(
      Function<double[], Optional<double[]>> problem,
      RealVector at,
      RealVector there,
      double step) {
    RealMatrix slopes = MatrixUtils.createRealMatrix(there.getDimension(), at.getDimension());
    for (int i = 0; i < at.getDimension(); i++) {
      double inward = at.getEntry(i) < 0.5 ? step : -step;
      for (double move : new double[] {inward, -inward}) {
        double[] near = at.toArray();
        near[i] += move;
        Optional<double[]> found =
            near[i] < 0 || near[i] > 1 ? Optional.empty() : problem.apply(near);
        if (found.isPresent()) {
          slopes.setColumnVector(
              i, new ArrayRealVector(found.get()).subtract(there).mapDivide(move));
          break;
        }
      }
    }
    return slopes;
  }
}
