package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Sparsity;
import org.thiosim.solver.method.Rodas;

/**
 * The derivative of a {@link Step} by each parameter. With a dot for that derivative, the stages of
 * {@link Rodas} give
 *
 * <pre>
 * (M/(γh) − J) k̇_i = ḟ(u_i) + M Σ c_ij k̇_j/h + d_i h ∂ḟ/∂t + J̇ k_i
 * </pre>
 *
 * <p>This is the same method on the sensitivity equations, so it has the same order, and it needs
 * no factors but those of the step.
 */
final class SensitivityStep {
  private static final double[][] A = Rodas.a();
  private static final double[][] C = Rodas.c();
  private static final double[][] DENSE = Rodas.dense();
  private static final double[] NODES = Rodas.nodes();
  private static final double[] D = Rodas.d();

  private final Model model;
  private final Directions directions;
  private final int size;
  private final int[] rowStarts;
  private final int[] columns;

  // By parameter first.
  private final double[][][] stages;
  private final double[][][] dense;
  private final double[][] start;
  private final double[][] end;
  private final double[][] linearizations;

  /** A stage of the unknowns, and then of the intermediate values in J. */
  private final double[] stage;

  /** What J̇ k adds to each intermediate value; 0 for the unknowns. */
  private final double[] carried;

  private final double[] point;
  private final double[] work;
  private final double[] defect;
  private double startTime;
  private double length;

  SensitivityStep(Model model, Directions directions) {
    this.model = model;
    this.directions = directions;
    size = model.size;
    Sparsity jacobian = model.system.jacobian();
    rowStarts = new int[jacobian.size() + 1];
    Arrays.setAll(rowStarts, jacobian::rowStart);
    columns = new int[jacobian.entryCount()];
    Arrays.setAll(columns, jacobian::column);
    stages = new double[directions.count][Rodas.STAGES][size];
    dense = new double[directions.count][DENSE.length][size];
    start = new double[directions.count][size];
    end = new double[directions.count][size];
    linearizations = new double[directions.count][2 * size + columns.length];
    stage = new double[jacobian.size()];
    carried = new double[jacobian.size()];
    point = new double[size];
    work = new double[size];
    defect = new double[size];
  }

  /** Follows a step from the given sensitivities, and returns the largest relative error. */
  double take(Step step, double[] linearization, double[][] sensitivities) {
    startTime = step.startTime();
    length = step.length();
    directions.moveTo(Routine.LINEARIZATION, startTime, step.start());
    for (int parameter = 0; parameter < directions.count; parameter++) {
      System.arraycopy(sensitivities[parameter], 0, start[parameter], 0, size);
      directions.change(parameter, start[parameter], 0, linearizations[parameter]);
    }
    for (int index = 0; index < Rodas.STAGES; index++) {
      if (index > 0) {
        combine(step.start(), A[index], step.stages(), point);
        directions.moveTo(Routine.EQUATIONS, startTime + NODES[index] * length, point);
      }
      extend(step.stages()[index], linearization);
      for (int parameter = 0; parameter < directions.count; parameter++) {
        solveStage(parameter, index, linearization);
      }
    }
    step.interpolate(startTime + 0.5 * length, point);
    directions.moveTo(Routine.EQUATIONS, startTime + 0.5 * length, point);
    double error = 0;
    for (int parameter = 0; parameter < directions.count; parameter++) {
      error = Math.max(error, finish(parameter, step.end()));
    }
    return error;
  }

  double startTime() {
    return startTime;
  }

  double[] end(int parameter) {
    return end[parameter];
  }

  void interpolate(int parameter, double time, double[] sensitivities) {
    double theta = (time - startTime) / length;
    double[] from = start[parameter];
    double[] to = end[parameter];
    double[][] q = dense[parameter];
    for (int i = 0; i < size; i++) {
      double bend = q[0][i] + theta * (q[1][i] + theta * q[2][i]);
      sensitivities[i] = from[i] + theta * (to[i] - from[i] + (1 - theta) * bend);
    }
  }

  private void solveStage(int parameter, int index, double[] linearization) {
    double[] k = stages[parameter][index];
    double[] changed = linearizations[parameter];
    if (index == 0) {
      System.arraycopy(changed, 0, k, 0, size);
    } else {
      combine(start[parameter], A[index], stages[parameter], end[parameter]);
      directions.change(parameter, end[parameter], 0, k);
    }
    Arrays.fill(work, 0);
    combine(work, C[index], stages[parameter], work);
    double perStep = 1 / length;
    double byTime = model.isFrozen() ? 0 : D[index] * length;
    for (int i = 0; i < size; i++) {
      k[i] += model.mass[i] * work[i] * perStep + byTime * changed[size + i];
    }
    addCoupling(changed, linearization, k);
    model.solve(k);
  }

  /** An intermediate value depends on unknowns and on earlier ones only, and ends its own row. */
  private void extend(double[] k, double[] linearization) {
    System.arraycopy(k, 0, stage, 0, size);
    for (int row = size; row < stage.length; row++) {
      stage[row] = 0;
      stage[row] = product(row, linearization, stage);
    }
  }

  /** Adds J̇ k, with the rows of the intermediate values eliminated. */
  private void addCoupling(double[] changed, double[] linearization, double[] sum) {
    for (int row = size; row < stage.length; row++) {
      carried[row] = 0;
      carried[row] = product(row, changed, stage) + product(row, linearization, carried);
    }
    for (int row = 0; row < size; row++) {
      sum[row] += product(row, changed, stage);
      for (int entry = rowStarts[row + 1] - 1;
          entry >= rowStarts[row] && columns[entry] >= size;
          entry--) {
        sum[row] += linearization[2 * size + entry] * carried[columns[entry]];
      }
    }
  }

  private double product(int row, double[] linearization, double[] vector) {
    double sum = 0;
    for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
      sum += linearization[2 * size + entry] * vector[columns[entry]];
    }
    return sum;
  }

  /** Returns the error at the end or half way, estimated as {@link Step} does. */
  private double finish(int parameter, double[] unknowns) {
    double[] last = stages[parameter][Rodas.STAGES - 1];
    double[] to = end[parameter];
    double[][] q = dense[parameter];
    for (int i = 0; i < size; i++) {
      to[i] += last[i];
    }
    for (int row = 0; row < DENSE.length; row++) {
      Arrays.fill(q[row], 0);
      combine(q[row], DENSE[row], stages[parameter], q[row]);
    }
    interpolate(parameter, startTime + 0.5 * length, work);
    directions.change(parameter, work, 0, defect);
    for (int i = 0; i < size; i++) {
      double change = to[i] - start[parameter][i] + 0.25 * (q[1][i] + q[2][i]);
      defect[i] -= model.mass[i] * change / length;
    }
    model.solve(defect);
    return Math.max(
        directions.norm(parameter, last, to, unknowns),
        directions.norm(parameter, defect, work, point));
  }

  private void combine(double[] base, double[] weights, double[][] terms, double[] sum) {
    System.arraycopy(base, 0, sum, 0, size);
    for (int index = 0; index < weights.length; index++) {
      double weight = weights[index];
      double[] term = terms[index];
      for (int i = 0; i < size; i++) {
        sum[i] += weight * term[i];
      }
    }
  }
}
