package org.thiosim.workbench.studies;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.flowsheet.PlantModel;

/** What a study can vary in a plant, and what it can look at. */
record Offer(List<Parameter> parameters, List<Variable> results) {
  static final Offer NONE = new Offer(List.of(), List.of());

  static Offer of(PlantModel model) {
    return new Offer(
        Stream.concat(model.system().inputs().stream(), model.system().parameters().stream())
            .filter(parameter -> model.schedule(parameter.variable().path()).isEmpty())
            .toList(),
        model.results().stream()
            .sorted(Comparator.comparing(Result::rank))
            .map(Result::variable)
            .toList());
  }

  List<Variable> settable() {
    return parameters.stream().map(Parameter::variable).toList();
  }

  Parameter parameter(Variable variable) {
    return parameters.get(settable().indexOf(variable));
  }
}
