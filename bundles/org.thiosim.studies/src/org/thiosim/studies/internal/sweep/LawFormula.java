package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;
import org.thiosim.studies.internal.trial.Factor;

/** One factor as a formula of another, with coefficients that are fitted to some points. */
final class LawFormula {
  private static final double DIFFERENCE = 1e-6;
  private static final int MOST_ITERATIONS = 2000;

  private final Formula formula;
  private final Factor given;
  private final Factor chosen;
  private final List<String> names = new ArrayList<>();
  private final List<Quantity> starts = new ArrayList<>();

  LawFormula(Yaml.Scalar text, Yaml.Mapping coefficients, Factor given, Factor chosen) {
    this.formula = Formula.parseAllowingNonFinite(text);
    this.given = given;
    this.chosen = chosen;
    for (Yaml.Entry entry : coefficients.entries()) {
      if (!formula.names().contains(entry.name())) {
        throw entry.key().error("the formula does not use '" + entry.name() + "'");
      }
      names.add(entry.name());
      starts.add(entry.value().asScalar("'" + entry.name() + "'").as(Quantity::parse));
    }
    if (names.isEmpty()) {
      throw text.error("a formula needs 'coefficients', each with a value to start from");
    }
    at(1, startValues());
  }

  String text() {
    return chosen.path() + " = " + formula.text();
  }

  List<String> names() {
    return names;
  }

  Quantity coefficient(int index, double[] values) {
    return new Quantity(values[index], starts.get(index).unit());
  }

  /** In the units of the two factors. */
  double at(double x, double[] coefficients) {
    Map<String, Quantity> values = new LinkedHashMap<>(Map.of(given.path(), given.at(x)));
    for (int i = 0; i < names.size(); i++) {
      values.put(names.get(i), coefficient(i, coefficients));
    }
    Expression value =
        formula.evaluate(Values.scope(values), chosen.unit(), "'" + chosen.path() + "'");
    return chosen.unit().fromSi(Values.si(value));
  }

  /** The coefficients by least squares; empty if the points are too few or the fit fails. */
  Optional<double[]> fit(double[] x, double[] y) {
    if (x.length <= names.size()) {
      return Optional.empty();
    }
    LeastSquaresBuilder problem =
        new LeastSquaresBuilder()
            .start(startValues())
            .target(y)
            .model(coefficients -> at(x, coefficients), coefficients -> slopes(x, coefficients))
            .maxIterations(MOST_ITERATIONS)
            .maxEvaluations(10 * MOST_ITERATIONS);
    try {
      return Optional.of(new LevenbergMarquardtOptimizer().optimize(problem.build()))
          .filter(optimum -> Double.isFinite(optimum.getRMS()))
          .map(optimum -> optimum.getPoint().toArray());
    } catch (MathRuntimeException notConverged) {
      return Optional.empty();
    }
  }

  double[] at(double[] x, double[] coefficients) {
    return Arrays.stream(x).map(each -> at(each, coefficients)).toArray();
  }

  private double[][] slopes(double[] x, double[] coefficients) {
    double[][] slopes = new double[x.length][coefficients.length];
    for (int j = 0; j < coefficients.length; j++) {
      double size = Math.max(Math.abs(coefficients[j]), Math.abs(starts.get(j).value()));
      double step = DIFFERENCE * (size > 0 ? size : 1);
      double[] above = coefficients.clone();
      double[] below = coefficients.clone();
      above[j] += step;
      below[j] -= step;
      for (int i = 0; i < x.length; i++) {
        slopes[i][j] = (at(x[i], above) - at(x[i], below)) / (2 * step);
      }
    }
    return slopes;
  }

  private double[] startValues() {
    return starts.stream().mapToDouble(Quantity::value).toArray();
  }
}
