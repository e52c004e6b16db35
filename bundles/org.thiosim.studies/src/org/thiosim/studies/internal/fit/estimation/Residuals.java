package org.thiosim.studies.internal.fit.estimation;

import java.util.Arrays;

/** Model less measurement, with the derivatives {@code jacobian[residual][parameter]}. */
@SuppressWarnings("ArrayRecordComponent") // Passed on without copies, and never compared.
public record Residuals(double[] values, double[][] jacobian) {
  public double sumOfSquares() {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return sum;
  }

  boolean isFinite() {
    return Double.isFinite(sumOfSquares())
        && Arrays.stream(jacobian).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
  }
}
