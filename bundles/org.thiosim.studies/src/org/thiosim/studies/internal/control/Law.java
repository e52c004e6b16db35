package org.thiosim.studies.internal.control;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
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
    Map<String, Quantity> values = new LinkedHashMap<>();
    for (int i = 0; i < watched.length; i++) {
      Loop.Sensor sensor = loop.watched().get(i);
      values.put(sensor.path().text(), new Quantity(watched[i], sensor.variable().unit()));
    }
    return formula.evaluate(Values.scope(values), unit(), "'feedforward'");
  }

  private Unit unit() {
    return loop.moved().variable().unit();
  }
}
