package org.thiosim.flowsheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.solver.Sensitivities;
import org.thiosim.solver.Simulation;

/**
 * A plant with the exact derivatives of its results by some parameters and constant inputs. It is
 * compiled once, and threads can share it.
 */
public final class SensitivityModel {
  private final PlantModel model;
  private final List<Parameter> parameters;
  private final Sensitivities compiled;

  SensitivityModel(PlantModel model, List<String> paths) {
    this.model = model;
    this.parameters = find(model, paths);
    this.compiled = Sensitivities.of(model.compiled(), parameters);
  }

  private SensitivityModel(PlantModel model, SensitivityModel original) {
    this.model = model;
    this.parameters = original.parameters;
    this.compiled = original.compiled;
  }

  /** As {@link PlantModel#withValues}: nothing is compiled again. */
  public Optional<SensitivityModel> withValues(Map<String, Quantity> values) {
    return model.withValues(values).map(changed -> new SensitivityModel(changed, this));
  }

  /** In the order of the paths. */
  public List<Parameter> parameters() {
    return parameters;
  }

  /** As {@link PlantModel#results}. */
  public List<Result> results() {
    return model.results();
  }

  /** The value that the model gives each parameter, in the unit of its variable. */
  public double[] values() {
    return parameters.stream().mapToDouble(model::valueOf).toArray();
  }

  /**
   * A run from time zero that follows the plant's schedules.
   *
   * @param values one for each parameter, in the unit of its variable
   * @throws InputException if a value is outside the range of its parameter
   */
  public SensitivityRun newRun(double[] values) {
    if (values.length != parameters.size()) {
      throw new IllegalArgumentException(
          values.length + " values for " + parameters.size() + " parameters");
    }
    Sensitivities.Run run = compiled.newRun(model.runSettings().tolerance());
    Simulation simulation = model.setUp(run.simulation());
    NumericSystem system = model.system();
    for (int i = 0; i < values.length; i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.isInput()) {
        simulation.setInput(system.inputs().indexOf(parameter), values[i]);
      } else {
        simulation.setParameter(system.parameters().indexOf(parameter), values[i]);
      }
    }
    return new SensitivityRun(model, run);
  }

  private static List<Parameter> find(PlantModel model, List<String> paths) {
    Map<String, Parameter> constants = new LinkedHashMap<>();
    Stream.concat(model.system().parameters().stream(), model.system().inputs().stream())
        .filter(each -> model.schedule(each.variable().path()).isEmpty())
        .forEach(each -> constants.put(each.variable().path(), each));
    List<Parameter> found = new ArrayList<>();
    for (String path : paths) {
      Parameter parameter = constants.get(path);
      if (model.schedule(path).isPresent()) {
        throw new InputException(
            "'" + path + "' follows a schedule; only a constant has sensitivities");
      }
      if (parameter == null) {
        throw new InputException(
            "'%s' is no parameter or constant input of the plant%s"
                .formatted(path, Spelling.hint(path, constants.keySet())));
      }
      if (found.contains(parameter)) {
        throw new InputException("'" + path + "' is named twice");
      }
      found.add(parameter);
    }
    return List.copyOf(found);
  }
}
