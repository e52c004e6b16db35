package org.thiosim.flowsheet;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.internal.Assembly;
import org.thiosim.solver.CompiledSystem;
import org.thiosim.solver.Schedule;
import org.thiosim.solver.Simulation;

/**
 * A plant as one system of equations. It is compiled once, on its first run, and threads can share
 * it. A run that cannot go on throws a {@link org.thiosim.solver.SolverException}.
 */
public final class PlantModel {
  private static final String NO_STEADY_STATE =
      "no steady state can be found; run it through time until it settles";

  private final Assembly assembly;
  private final NumericSystem system;
  private final Map<String, Double> givenStarts;
  private final boolean settlesFirst;

  /** The model whose compiled system this one runs, with other values of some parameters. */
  private final @Nullable PlantModel original;

  private final Map<String, Double> changed;
  private @Nullable CompiledSystem compiled;

  /** A model whose unknowns start at the given values, or else as the plant says. */
  PlantModel(Assembly assembly, Map<String, Double> starts) {
    this.assembly = assembly;
    this.system = assembly.system().lower(starts);
    this.givenStarts = starts;
    this.settlesFirst = assembly.runSettings().startsSteady() && starts.isEmpty();
    this.original = null;
    this.changed = Map.of();
  }

  private PlantModel(PlantModel original, Map<String, Double> changed) {
    this.assembly = original.assembly;
    this.system = original.system;
    this.givenStarts = original.givenStarts;
    this.settlesFirst = original.settlesFirst;
    this.original = original;
    this.changed = changed;
  }

  /**
   * This model with other values of parameters or constant inputs, which is not compiled again.
   * Only its runs have the new values, not its {@link #system}.
   *
   * @return empty if a path is neither, or a value does not suit it; {@link Plant#with} then makes
   *     the change, or says what is wrong
   */
  public Optional<PlantModel> withValues(Map<String, Quantity> values) {
    Map<String, Double> all = new HashMap<>(changed);
    List<Parameter> suited =
        Stream.concat(system.parameters().stream(), system.inputs().stream())
            .filter(parameter -> suits(values.get(parameter.variable().path()), parameter))
            .toList();
    for (Parameter parameter : suited) {
      Variable variable = parameter.variable();
      all.put(
          variable.path(), Objects.requireNonNull(values.get(variable.path())).in(variable.unit()));
    }
    return suited.size() == values.size()
        ? Optional.of(new PlantModel(this, all))
        : Optional.empty();
  }

  private boolean suits(@Nullable Quantity value, Parameter parameter) {
    Unit unit = parameter.variable().unit();
    // Plant.with reads a bare number in the unit of the file.
    return value != null
        && unit.accepts(value.unit())
        && (!value.unit().equals(Unit.ONE) || unit.scale() == 1)
        && parameter.range().contains(value.si())
        && schedule(parameter.variable().path()).isEmpty();
  }

  /** Its results begin with {@link #results}; any further ones serve the balances. */
  public NumericSystem system() {
    return system;
  }

  /** The {@link #system} with the parameters and inputs of these paths made constants. */
  public NumericSystem systemWithout(Set<String> builtIn) {
    return assembly.system().lower(givenStarts, builtIn);
  }

  /** What a run reports, in the order of the units in the file. */
  public List<Result> results() {
    return assembly.reported();
  }

  public RunSettings runSettings() {
    return assembly.runSettings();
  }

  /** The unit in which the end of the run is given. */
  public Unit timeUnit() {
    return runSettings().until().map(until -> until.unit()).orElse(Unit.parse("s"));
  }

  /** What was assumed or passed over in reading the plant and its tables. */
  public List<String> notes() {
    return assembly.notes();
  }

  /** The tables that the plant reads. */
  public List<Path> tableFiles() {
    return assembly.tableFiles();
  }

  /** The date of time zero, by the first of those tables that has dates. */
  public Optional<LocalDateTime> startDate() {
    return assembly.tableStart();
  }

  /** The course that the plant gives an input, if it is not constant. */
  public Optional<Schedule> schedule(String path) {
    return assembly.schedule(path);
  }

  /** The inputs that have a {@link #schedule}. */
  public List<String> scheduledPaths() {
    return system.inputs().stream()
        .map(input -> input.variable().path())
        .filter(path -> schedule(path).isPresent())
        .toList();
  }

  /** The rows that {@link #run} gives if it reaches its end. */
  public long rowCount() {
    return assembly.outputTimes().count();
  }

  /** The states and algebraic unknowns, without the tallies of the balances. */
  public long unknownCount() {
    return system.unknowns().stream().filter(each -> each.kind() != Unknown.Kind.TALLY).count();
  }

  /**
   * The files of the plant's partners, such as FMUs, by unit. {@link #run} runs their code, and
   * nothing else does. A plant with partners has no {@link #start}, {@link #steadyState} or {@link
   * #newSimulation}.
   */
  public Map<String, Path> partnerFiles() {
    Map<String, Path> files = new LinkedHashMap<>();
    assembly.couplings().forEach(coupling -> files.put(coupling.unit(), coupling.partner().file()));
    return files;
  }

  /** Present where this is one unit of a plant. */
  public Optional<Cut> cut() {
    return assembly.cut();
  }

  /**
   * Refuses, as {@link #run} would, a run that has no end, too many rows, or a partner that cannot
   * run.
   */
  public void checkRun() {
    assembly.outputTimes();
    if (settlesFirst) {
      requireOwnEquations(NO_STEADY_STATE);
    }
    assembly.pace();
    assembly.couplings().forEach(coupling -> coupling.partner().checkRunnable());
  }

  /** A simulation that follows the plant's schedules, for those who step it themselves. */
  public Simulation newSimulation() {
    return requireOwnEquations("it can only be run through time as a whole").ownSimulation();
  }

  /**
   * This model with the derivatives of its results by the parameters or constant inputs of these
   * paths.
   *
   * @throws InputException if a path is neither
   */
  public SensitivityModel sensitivities(List<String> paths) {
    return new SensitivityModel(requireOwnEquations("it has no exact sensitivities"), paths);
  }

  private Simulation ownSimulation() {
    return setUp(compiled().newSimulation(runSettings().tolerance()));
  }

  /** Gives a new simulation the schedules and the changed values. */
  Simulation setUp(Simulation simulation) {
    for (int i = 0; i < system.inputs().size(); i++) {
      int input = i;
      schedule(system.inputs().get(i).variable().path())
          .ifPresent(course -> simulation.follow(input, course));
      Double value = changed.get(system.inputs().get(i).variable().path());
      if (value != null) {
        simulation.setInput(input, value);
      }
    }
    for (int i = 0; i < system.parameters().size(); i++) {
      Double value = changed.get(system.parameters().get(i).variable().path());
      if (value != null) {
        simulation.setParameter(i, value);
      }
    }
    return simulation;
  }

  /** The plant at time zero, with pH and the other algebraic unknowns solved. */
  public RunSummary start() {
    return new PlantRun(this, newSimulation()).toStart();
  }

  /** The state in which the plant settles if its inputs keep the values that they start with. */
  public RunSummary steadyState() {
    requireOwnEquations(NO_STEADY_STATE);
    return new PlantRun(this, ownSimulation()).toSteadyState();
  }

  /** Runs from time zero to the end that {@link #runSettings} gives. */
  public RunSummary run(RunListener listener) {
    checkRun();
    return new PlantRun(this, ownSimulation()).throughTime(listener);
  }

  /** Refuses a plant with partners; {@code consequence} says what cannot be done with it. */
  PlantModel requireOwnEquations(String consequence) {
    Optional<Map.Entry<String, Path>> partner = partnerFiles().entrySet().stream().findFirst();
    if (partner.isPresent()) {
      throw new InputException(
          "the plant does not have the equations of '%s' (%s), so %s"
              .formatted(partner.get().getKey(), partner.get().getValue(), consequence));
    }
    return this;
  }

  Assembly assembly() {
    return assembly;
  }

  boolean settlesFirst() {
    return settlesFirst;
  }

  Quantity constant(String path) {
    Parameter parameter =
        system.parameters().stream()
            .filter(each -> each.variable().path().equals(path))
            .findFirst()
            .orElseThrow();
    return new Quantity(valueOf(parameter), parameter.variable().unit());
  }

  double valueOf(Parameter parameter) {
    return changed.getOrDefault(parameter.variable().path(), parameter.defaultValue());
  }

  synchronized CompiledSystem compiled() {
    if (compiled == null) {
      compiled = original == null ? CompiledSystem.of(system) : original.compiled();
    }
    return compiled;
  }
}
