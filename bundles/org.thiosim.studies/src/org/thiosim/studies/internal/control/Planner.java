package org.thiosim.studies.internal.control;

import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Plans a value of the moved setting for each sample of the horizon, within its limits, for the
 * least Σ (error/costly error)² + weight Σ (change/costly change)².
 */
final class Planner {
  private final Loop loop;

  /** The costly errors that come of a costly change which lasts one sample. */
  private final RealMatrix effects;

  private final RealMatrix hessian;

  Planner(Loop loop, StepResponse response, double weight) {
    this.loop = loop;
    int horizon = response.horizon();
    double scale = loop.moved().costly() / loop.held().costly();
    effects = MatrixUtils.createRealMatrix(horizon, horizon);
    RealMatrix changes = MatrixUtils.createRealIdentityMatrix(horizon);
    for (int row = 0; row < horizon; row++) {
      for (int column = 0; column <= row; column++) {
        effects.setEntry(row, column, scale * response.pulse(row + 1 - column));
      }
      if (row > 0) {
        changes.setEntry(row, row - 1, -1);
      }
    }
    hessian =
        effects
            .transposeMultiply(effects)
            .add(changes.transposeMultiply(changes).scalarMultiply(weight));
  }

  /** The first value of the best plan, given the course if the present value stayed. */
  double firstMove(double present, double[] course) {
    double[] errors = new double[course.length];
    for (int i = 0; i < errors.length; i++) {
      errors[i] = (course[i] - loop.held().setpoint()) / loop.held().costly();
    }
    Loop.Moved moved = loop.moved();
    double[] plan =
        BoxedQuadratic.minimise(
            hessian,
            effects.preMultiply(errors),
            (moved.min() - present) / moved.costly(),
            (moved.max() - present) / moved.costly());
    return moved.limited(present + plan[0] * moved.costly());
  }
}
