package org.thiosim.studies.internal.fit.estimation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.Gradient;

/** Problems of closed-form curves, with exact derivatives. */
final class Curves {
  private Curves() {}

  /** The curve's value for the parameters and the predictors of one point. */
  interface Curve extends BiFunction<Gradient[], double[], Gradient> {}

  static Problem problem(List<FreeParameter> parameters, Curve curve, double[][] x, double[] y) {
    return new Problem(parameters, model(curve, x, y), new int[y.length], Math.ulp(1.0));
  }

  static Function<double[], Residuals> model(Curve curve, double[][] x, double[] y) {
    return values -> {
      Gradient[] b = new Gradient[values.length];
      for (int i = 0; i < b.length; i++) {
        b[i] = Gradient.variable(b.length, i, values[i]);
      }
      Residuals residuals = new Residuals(new double[y.length], new double[y.length][]);
      for (int row = 0; row < y.length; row++) {
        Gradient result = curve.apply(b, x[row]);
        residuals.values()[row] = result.getValue() - y[row];
        residuals.jacobian()[row] = result.getGradient();
      }
      return residuals;
    };
  }

  static Estimate fit(Problem problem, Weighting weighting) {
    return new Estimate(
        problem, weighting, Minimum.of(problem, weighting, problem.start(), 5000), 0.95);
  }
}
