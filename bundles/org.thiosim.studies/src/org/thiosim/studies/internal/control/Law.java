package org.thiosim.studies.internal.control;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Values;

/** A formula of the watched values that gives a value of the moved setting. */
record Law(Formula formula, Loop loop) implements ToDoubleFunction<double[]> {
  @Override
  public double applyAsDouble(double[] watched) {
    double value = unit().fromSi(Values.si(evaluate(watched)));
    if (!Double.isFinite(value)) {
      throw new Job.Failure("the feed-forward has no finite value at what the sensors read");
    }
    return value;
  }

  /** Refuses a formula with another name or of another dimension. */
  Expression evaluate(double[] watched) {
    List<String> paths = loop.watched().stream().map(each -> each.path().text()).toList();
    Scope scope =
        new Scope() {
          @Override
          public Optional<Expression> find(String name) {
            return Optional.of(paths.indexOf(name))
                .filter(index -> index >= 0)
                .map(i -> new Quantity(watched[i], loop.watched().get(i).variable().unit()))
                .map(Values::of);
          }

          @Override
          public Collection<String> names() {
            return paths;
          }
        };
    return formula.evaluate(scope, unit(), "'feedforward'");
  }

  private Unit unit() {
    return loop.moved().variable().unit();
  }
}
