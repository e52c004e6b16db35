package org.thiosim.studies.internal.control;

import java.util.List;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.solver.Simulation;

/** A parameter or an input of one model, which can be set during its runs. */
record Handle(Parameter parameter, int index) {
  static Handle of(Yaml.Scalar path, PlantModel model) {
    List<Parameter> parameters = model.system().parameters();
    List<Parameter> inputs = model.system().inputs();
    List<Parameter> all = Stream.concat(parameters.stream(), inputs.stream()).toList();
    List<String> paths = all.stream().map(each -> each.variable().path()).toList();
    int index = paths.indexOf(path.text());
    if (index < 0) {
      throw path.error(
          "'%s' is no parameter or input of the plant, or one of its own controllers drives it%s"
              .formatted(path.text(), Spelling.hint(path.text(), paths)));
    }
    return new Handle(
        all.get(index), index < parameters.size() ? index : index - parameters.size());
  }

  /** Sets it to the nearest value that it can take, since noise knows no range. */
  void set(Simulation simulation, double value, Unit unit) {
    Range range = parameter.range();
    double lowest =
        range.excludesMinimum() ? range.minimum() + 1e-12 * unit.scale() : range.minimum();
    double si = Math.max(lowest, Math.min(range.maximum(), unit.toSi(value)));
    double own = parameter.variable().unit().fromSi(si);
    if (parameter.isInput()) {
      simulation.setInput(index, own);
    } else {
      simulation.setParameter(index, own);
    }
  }

  /** What the model's plant gives it at a time. */
  double planned(PlantModel model, double time, Unit unit) {
    double own =
        model
            .schedule(parameter.variable().path())
            .map(schedule -> schedule.valueAt(time))
            .orElse(parameter.defaultValue());
    return unit.fromSi(parameter.variable().unit().toSi(own));
  }
}
