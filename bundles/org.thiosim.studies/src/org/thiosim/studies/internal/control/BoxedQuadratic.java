package org.thiosim.studies.internal.control;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Minimises ½ vᵀ H v + gᵀ v for a positive definite H, with every v between two limits that enclose
 * 0. It is the primal active-set method, which ends on the exact solution.
 */
final class BoxedQuadratic {
  /** Rounding could let a limit be taken and released for ever; any iterate is within limits. */
  private static final int MOST_ROUNDS_PER_VARIABLE = 10;

  private final RealMatrix hessian;
  private final double[] linear;
  private final double lowest;
  private final double highest;
  private final double[] point;
  private final boolean[] pinned;

  private BoxedQuadratic(RealMatrix hessian, double[] linear, double lowest, double highest) {
    this.hessian = hessian;
    this.linear = linear;
    this.lowest = lowest;
    this.highest = highest;
    point = new double[linear.length];
    pinned = new boolean[linear.length];
  }

  static double[] minimise(RealMatrix hessian, double[] linear, double lowest, double highest) {
    BoxedQuadratic problem = new BoxedQuadratic(hessian, linear, lowest, highest);
    for (int round = 0; round < MOST_ROUNDS_PER_VARIABLE * linear.length; round++) {
      if (problem.descend() && !problem.release()) {
        break;
      }
    }
    return problem.point;
  }

  /** Heads for the minimum over the free variables, and returns whether no limit was in the way. */
  private boolean descend() {
    int[] free = IntStream.range(0, point.length).filter(i -> !pinned[i]).toArray();
    if (free.length == 0) {
      return true;
    }
    double[] gradient = gradient();
    double[] step =
        new CholeskyDecomposition(hessian.getSubMatrix(free, free), 0, 0)
            .getSolver()
            .solve(
                new ArrayRealVector(Arrays.stream(free).mapToDouble(i -> -gradient[i]).toArray()))
            .toArray();
    double length = 1;
    int blocking = -1;
    for (int k = 0; k < free.length; k++) {
      double room = (step[k] > 0 ? highest : lowest) - point[free[k]];
      if (Math.abs(room) < length * Math.abs(step[k])) {
        length = Math.abs(room / step[k]);
        blocking = k;
      }
    }
    for (int k = 0; k < free.length; k++) {
      point[free[k]] += length * step[k];
    }
    if (blocking >= 0) {
      point[free[blocking]] = step[blocking] > 0 ? highest : lowest;
      pinned[free[blocking]] = true;
    }
    return blocking < 0;
  }

  /** Frees the variable that pulls hardest away from its limit, and returns whether any does. */
  private boolean release() {
    double[] gradient = gradient();
    double hardest = 0;
    int chosen = -1;
    for (int i = 0; i < point.length; i++) {
      double pull = point[i] == highest ? gradient[i] : -gradient[i];
      if (pinned[i] && pull > hardest) {
        hardest = pull;
        chosen = i;
      }
    }
    if (chosen >= 0) {
      pinned[chosen] = false;
    }
    return chosen >= 0;
  }

  private double[] gradient() {
    double[] product = hessian.operate(point);
    Arrays.setAll(product, i -> product[i] + linear[i]);
    return product;
  }
}
