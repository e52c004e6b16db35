package org.thiosim.fmi;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.files.Internal;
import org.thiosim.flowsheet.Cut;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.fmi.internal.export.VariableTable;

/** The variables that the FMU of a plant or a unit can have, and its export with some of them. */
@Internal
public final class ExportChoice {
  private final PlantExport whole;
  private final Supplier<PlantModel> model;
  private final Set<String> settable;

  /** For one unit, or else for the whole plant. */
  public ExportChoice(Plant plant, Optional<String> unit) {
    whole = unit.map(name -> PlantExport.of(plant, name)).orElseGet(() -> PlantExport.of(plant));
    model = () -> unit.map(plant::exchangeModel).orElseGet(plant::exchangeModel);
    settable = new VariableTable(whole.fmu().system()).settablePaths();
  }

  /** The export with all inputs and parameters, and the {@link #usualOutputs}. */
  public PlantExport whole() {
    return whole;
  }

  public List<Variable> inputs() {
    return whole.fmu().system().inputs().stream().map(Parameter::variable).toList();
  }

  /** Those that the equations read. */
  public List<Variable> parameters() {
    return whole.fmu().system().parameters().stream()
        .map(Parameter::variable)
        .filter(variable -> settable.contains(variable.path()))
        .toList();
  }

  /** All that can be outputs: the usual ones, and then the details. */
  public List<Variable> results() {
    return Stream.concat(usualOutputs().stream(), results(true).stream()).toList();
  }

  public List<Variable> usualOutputs() {
    return results(false);
  }

  /**
   * The export with the inputs, parameters and outputs of these paths only. Other inputs and
   * parameters are built in at their values, and other results become local variables.
   */
  public FmuExport keeping(Set<String> paths) {
    FmuExport fmu = whole.fmu();
    Set<String> builtIn =
        Stream.concat(inputs().stream(), parameters().stream())
            .map(Variable::path)
            .filter(path -> !paths.contains(path))
            .collect(Collectors.toSet());
    NumericSystem system = builtIn.isEmpty() ? fmu.system() : model.get().systemWithout(builtIn);
    return new FmuExport(
        fmu.name(),
        fmu.description(),
        new NumericSystem(
            system.parameters(),
            system.inputs(),
            system.unknowns(),
            system.results().stream().map(result -> ranked(result, paths)).toList(),
            system.events(),
            system.checks(),
            system.jacobian(),
            system.knownCount(),
            system.programs()),
        fmu.tolerance(),
        fmu.stopTime(),
        fmu.step(),
        fmu.documentation(),
        fmu.cut().map(cut -> withWholeStreams(cut, paths)));
  }

  /** A stream that has lost one of its variables can no longer be connected as a port. */
  private static Cut withWholeStreams(Cut cut, Set<String> paths) {
    return new Cut(
        cut.unit(),
        cut.openings().stream()
            .filter(each -> paths.containsAll(each.members().values()))
            .toList());
  }

  private List<Variable> results(boolean details) {
    return whole.fmu().system().results().stream()
        .filter(result -> (result.rank() == Result.Rank.DETAIL) == details)
        .map(Result::variable)
        .filter(variable -> !settable.contains(variable.path()))
        .toList();
  }

  private static Result ranked(Result result, Set<String> outputs) {
    boolean output = outputs.contains(result.variable().path());
    if (output == (result.rank() != Result.Rank.DETAIL)) {
      return result;
    }
    return new Result(
        result.variable(), result.value(), output ? Result.Rank.STANDARD : Result.Rank.DETAIL);
  }
}
