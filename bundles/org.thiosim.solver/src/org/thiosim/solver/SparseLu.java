package org.thiosim.solver;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thiosim.solver.method.EliminationPlan;

/** Solves (D − J) x = b for a diagonal D, by the row-wise elimination that a plan lays out. */
final class SparseLu {
  static final int REGULAR = -1;

  private final int[] order;
  private final int[] rowStarts;
  private final int[] columns;
  private final int[] diagonals;
  private final int[] targets;

  /**
   * −L and −U without their diagonals, which spares negating J, and the reciprocal of each pivot.
   */
  private final double[] factors;

  private final double[] work;
  private final LuKernels source;
  private LuKernels.@Nullable Compiled kernels;
  private double[] scratch = {};

  SparseLu(EliminationPlan plan, LuKernels source) {
    this.source = source;
    order = plan.order();
    rowStarts = plan.rowStarts();
    columns = plan.columns();
    diagonals = plan.diagonals();
    targets = plan.targets();
    factors = new double[columns.length];
    work = new double[order.length];
  }

  /**
   * Factors D − J. An infinite element of D holds its unknown: x is 0 there.
   *
   * @param linearization ends with the entries of J
   * @return {@link #REGULAR}, or the row whose pivot vanished
   */
  int factor(double[] diagonal, double[] linearization) {
    if (kernels == null && (kernels = source.request()) != null) {
      scratch =
          new double[Math.max(kernels.factor().scratchLength(), kernels.solve().scratchLength())];
    }
    if (kernels == null) {
      factorInLoops(diagonal, linearization);
    } else {
      kernels.factor().run(linearization, diagonal, factors, scratch);
    }
    for (int row = 0; row < order.length; row++) {
      if (!Double.isFinite(factors[diagonals[row]])) {
        return order[row];
      }
    }
    return REGULAR;
  }

  /** Replaces b by x, for the unknowns. The rows beyond them have 0 on the right. */
  void solve(double[] vector) {
    if (kernels == null) {
      solveInLoops(vector);
    } else {
      kernels.solve().run(vector, factors, vector, scratch);
    }
  }

  private void factorInLoops(double[] diagonal, double[] linearization) {
    Arrays.fill(factors, 0);
    int offset = linearization.length - targets.length;
    for (int entry = 0; entry < targets.length; entry++) {
      factors[targets[entry]] = linearization[offset + entry];
    }
    for (int row = 0; row < order.length; row++) {
      // A row with nothing left of its pivot is finished as it stands.
      if (rowStarts[row] < diagonals[row]) {
        eliminate(row);
      }
      factors[diagonals[row]] = 1 / (diagonal[order[row]] - factors[diagonals[row]]);
    }
  }

  private void eliminate(int row) {
    int from = rowStarts[row];
    int diagonal = diagonals[row];
    int to = rowStarts[row + 1];
    for (int entry = from; entry < to; entry++) {
      work[columns[entry]] = factors[entry];
    }
    for (int entry = from; entry < diagonal; entry++) {
      int above = columns[entry];
      double multiplier = work[above] * factors[diagonals[above]];
      factors[entry] = multiplier;
      if (multiplier != 0) {
        int end = rowStarts[above + 1];
        for (int upper = diagonals[above] + 1; upper < end; upper++) {
          work[columns[upper]] += multiplier * factors[upper];
        }
      }
    }
    for (int entry = diagonal; entry < to; entry++) {
      factors[entry] = work[columns[entry]];
    }
  }

  /** Each sum takes the newest value last, so that the processor can work on several rows. */
  private void solveInLoops(double[] vector) {
    for (int row = 0; row < order.length; row++) {
      double sum = order[row] < vector.length ? vector[order[row]] : 0;
      int diagonal = diagonals[row];
      for (int entry = rowStarts[row]; entry < diagonal; entry++) {
        sum += factors[entry] * work[columns[entry]];
      }
      work[row] = sum;
    }
    for (int row = order.length - 1; row >= 0; row--) {
      double sum = work[row];
      int diagonal = diagonals[row];
      for (int entry = rowStarts[row + 1] - 1; entry > diagonal; entry--) {
        sum += factors[entry] * work[columns[entry]];
      }
      work[row] = sum * factors[diagonal];
      if (order[row] < vector.length) {
        vector[order[row]] = work[row];
      }
    }
  }
}
