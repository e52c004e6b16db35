package org.thiosim.solver;

import java.util.Arrays;
import org.thiosim.solver.method.Rodas;

/** One step of the method that {@link Rodas} describes, with its dense output. */
final class Step {
  private static final double[][] A = Rodas.a();
  private static final double[][] C = Rodas.c();
  private static final double[][] DENSE = Rodas.dense();
  private static final double[] NODES = Rodas.nodes();
  private static final double[] D = Rodas.d();

  private final Model model;
  private final int size;
  private final double[][] stages;
  private final double[][] dense;
  private final double[] start;
  private final double[] end;
  private final double[] work;
  private final double[] defect;
  private double startTime;
  private double length;

  Step(Model model) {
    this.model = model;
    size = model.size;
    stages = new double[Rodas.STAGES][size];
    dense = new double[DENSE.length][size];
    start = new double[size];
    end = new double[size];
    work = new double[size];
    defect = new double[size];
  }

  /**
   * Takes a step, with M/(γh) − J already factored.
   *
   * @return the first unknown whose equation was not finite, or {@link Model#NONE}
   */
  int take(double time, double[] unknowns, double[] linearization, double h) {
    startTime = time;
    length = h;
    System.arraycopy(unknowns, 0, start, 0, size);
    System.arraycopy(linearization, 0, stages[0], 0, size);
    for (int stage = 0; stage < Rodas.STAGES; stage++) {
      double[] k = stages[stage];
      if (stage > 0) {
        combine(A[stage], end);
        add(start, end);
        int undefined = model.evaluate(time + NODES[stage] * h, end, k);
        if (undefined != Model.NONE) {
          return undefined;
        }
      }
      combine(C[stage], work);
      double perStep = 1 / h;
      double byTime = D[stage] * h;
      for (int i = 0; i < size; i++) {
        k[i] += model.mass[i] * work[i] * perStep + byTime * linearization[size + i];
      }
      model.solve(k);
    }
    add(error(), end);
    for (int row = 0; row < DENSE.length; row++) {
      combine(DENSE[row], dense[row]);
    }
    return Model.firstNotFinite(end, size);
  }

  double startTime() {
    return startTime;
  }

  double length() {
    return length;
  }

  double[] start() {
    return start;
  }

  /** The k of each stage. */
  double[][] stages() {
    return stages;
  }

  double[] end() {
    return end;
  }

  /** The estimated error of {@link #end}. */
  double[] error() {
    return stages[Rodas.STAGES - 1];
  }

  /**
   * The estimated error of the dense output half way: (M/(γh) − J)⁻¹ (f − M y'). The error at the
   * end says nothing of it for an algebraic or a very fast unknown, which lands on its solution
   * however long the step. Where f is not finite, neither is this.
   */
  double[] errorHalfWay() {
    interpolateAt(0.5, work);
    model.evaluate(startTime + 0.5 * length, work, defect);
    for (int i = 0; i < size; i++) {
      double change = end[i] - start[i] + 0.25 * (dense[1][i] + dense[2][i]);
      defect[i] -= model.mass[i] * change / length;
    }
    model.solve(defect);
    return defect;
  }

  void interpolate(double time, double[] unknowns) {
    interpolateAt((time - startTime) / length, unknowns);
  }

  private void interpolateAt(double theta, double[] unknowns) {
    for (int i = 0; i < size; i++) {
      double bend = dense[0][i] + theta * (dense[1][i] + theta * dense[2][i]);
      unknowns[i] = start[i] + theta * (end[i] - start[i] + (1 - theta) * bend);
    }
  }

  /** Four stages to a pass, since it is the passes over the sum that take the time. */
  private void combine(double[] weights, double[] sum) {
    Arrays.fill(sum, 0);
    int stage = 0;
    for (; stage + 4 <= weights.length; stage += 4) {
      double w0 = weights[stage];
      double w1 = weights[stage + 1];
      double w2 = weights[stage + 2];
      double w3 = weights[stage + 3];
      double[] k0 = stages[stage];
      double[] k1 = stages[stage + 1];
      double[] k2 = stages[stage + 2];
      double[] k3 = stages[stage + 3];
      for (int i = 0; i < sum.length; i++) {
        sum[i] = sum[i] + w0 * k0[i] + w1 * k1[i] + w2 * k2[i] + w3 * k3[i];
      }
    }
    for (; stage < weights.length; stage++) {
      double weight = weights[stage];
      double[] k = stages[stage];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += weight * k[i];
      }
    }
  }

  private static void add(double[] term, double[] sum) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += term[i];
    }
  }
}
