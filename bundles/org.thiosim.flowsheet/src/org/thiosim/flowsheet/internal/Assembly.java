package org.thiosim.flowsheet.internal;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.thiosim.equations.EquationSystem;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Cut;
import org.thiosim.flowsheet.RunSettings;
import org.thiosim.flowsheet.equipment.Actuator;
import org.thiosim.flowsheet.internal.master.Coupling;
import org.thiosim.flowsheet.internal.master.Pace;
import org.thiosim.flowsheet.partner.Partner;
import org.thiosim.flowsheet.partner.Wiring;
import org.thiosim.kinetics.Definition;
import org.thiosim.solver.Schedule;

/** Flattens a flowsheet: has every unit write its equations into one system. */
public final class Assembly {
  private static final int MOST_UNKNOWNS = 200_000;

  private final Flowsheet flowsheet;
  private final Selection selection;
  private final EquationSystem.Builder builder = new EquationSystem.Builder();
  private final Variables variables;
  private final Streams streams;
  private final Media media;
  private final Ledger ledger = new Ledger();
  private final Map<String, DrivenSetting> driven = new HashMap<>();
  private final List<TableFeed> tables = new ArrayList<>();
  private final List<Coupling> couplings = new ArrayList<>();
  private int unknownCount;
  private final RunSection run;
  private final List<Result> reported;

  public Assembly(Flowsheet flowsheet, Selection selection) {
    this.flowsheet = flowsheet;
    this.selection = selection;
    variables = new Variables(builder, selection, flowsheet);
    streams = new Streams(flowsheet.piping(), selection, variables);
    media = new Media(builder, variables);

    List<Runnable> endings =
        BuildOrder.of(flowsheet).stream().filter(selection::includes).map(this::build).toList();
    if (selection.includesResults()) {
      flowsheet.results().forEach(this::addResult);
    }
    endings.forEach(Runnable::run);
    run = new RunSection(flowsheet.run(), tables, !couplings.isEmpty());
    reported = inOrderOfFile(variables.results());
    reported.forEach(builder::add);
    if (!selection.forExchange()) {
      ledger.writeTo(builder);
    }
    couplings.forEach(Coupling::addInputsToResults);
  }

  /** One for each partner. Their inputs are the last results of the system. */
  public List<Coupling> couplings() {
    return List.copyOf(couplings);
  }

  public Pace pace() {
    return run.pace(couplings);
  }

  /** Empty unless this is one unit of a plant. */
  public Optional<Cut> cut() {
    return selection
        .part()
        .flatMap(part -> part.units().stream().findFirst())
        .map(unit -> new Cut(unit, streams.openings()));
  }

  public EquationSystem system() {
    return builder.build();
  }

  public List<Result> reported() {
    return reported;
  }

  public Optional<Schedule> schedule(String path) {
    return variables.schedule(path);
  }

  public RunSettings runSettings() {
    return run.settings();
  }

  public OutputTimes outputTimes() {
    return run.outputTimes();
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>(run.notes());
    if (selection.part().isEmpty()) {
      variables
          .unusedParameters()
          .forEach(name -> notes.add("no formula uses the parameter '" + name + "'"));
    }
    flowsheet
        .parameterSets()
        .forEach(
            set ->
                notes.add(
                    set.location()
                        + ": the values of '"
                        + set.text()
                        + "' count before those of this file"));
    return List.copyOf(notes);
  }

  public Optional<LocalDateTime> tableStart() {
    return tables.stream().flatMap(table -> table.start().stream()).findFirst();
  }

  public List<Path> tableFiles() {
    return tables.stream().map(table -> Path.of(table.source())).toList();
  }

  public Flowsheet flowsheet() {
    return flowsheet;
  }

  Selection selection() {
    return selection;
  }

  EquationSystem.Builder builder() {
    return builder;
  }

  Variables variables() {
    return variables;
  }

  Streams streams() {
    return streams;
  }

  Media media() {
    return media;
  }

  Ledger ledger() {
    return ledger;
  }

  /** Counts as the units are built, so that a plant is refused before it fills the memory. */
  Unknown add(Unknown unknown) {
    if (++unknownCount > MOST_UNKNOWNS) {
      throw new InputException(
          "with this unit the plant has more states than the limit of "
              + MOST_UNKNOWNS
              + "; use fewer stages, segments, cells or layers");
    }
    return builder.add(unknown);
  }

  Wiring couple(PlantUnit unit, Partner partner) {
    Coupling coupling = new Coupling(unit.name(), partner, builder);
    couplings.add(coupling);
    return coupling;
  }

  /** Reports a driven setting, and returns the value that its controller will give it. */
  Expression awaitDriver(DrivenSetting setting) {
    driven.put(setting.variable().path(), setting);
    variables.add(new Result(setting.variable(), setting.value(), Result.Rank.HEADLINE));
    return setting.value();
  }

  /** A controller that is taken out of its plant keeps the setting that it drives, as an output. */
  Actuator actuator(String path) {
    if (!driven.containsKey(path)) {
      Actuator original = selection.part().orElseThrow().whole().actuator(path);
      Variable variable = selection.part().orElseThrow().whole().variables().variable(path);
      awaitDriver(new DrivenSetting(variable, original.range(), original.restingValue()));
    }
    return Objects.requireNonNull(driven.get(path));
  }

  /** Returns what is left to do once all units are built. */
  private Runnable build(PlantUnit unit) {
    try {
      UnitSettings settings = new UnitSettings(unit, this);
      UnitBuilder equipment = new UnitBuilder(unit, this, settings);
      unit.type().build(equipment);
      equipment.countIfSink();
      settings.table().ifPresent(tables::add);
      if (!equipment.hasDeferred()) {
        settings.refuseUnused();
      }
      return () -> finish(unit, equipment, settings);
    } catch (InputException mistake) {
      throw placed(mistake, unit);
    }
  }

  private static void finish(PlantUnit unit, UnitBuilder equipment, UnitSettings settings) {
    try {
      equipment.finish();
      settings.refuseUnused();
    } catch (InputException mistake) {
      throw placed(mistake, unit);
    }
  }

  private static InputException placed(InputException mistake, PlantUnit unit) {
    return TableFeed.withOptionPaths(mistake, unit).at(unit.written().location());
  }

  private void addResult(Definition definition) {
    Expression value = definition.evaluate(variables);
    Unit unit = definition.unit().orElseGet(() -> variables.evaluate(definition.formula()).unit());
    Result.Rank rank = definition.unit().isPresent() ? definition.rank() : Result.Rank.STANDARD;
    variables.add(
        new Result(new Variable(definition.name(), unit, definition.description()), value, rank));
  }

  private List<Result> inOrderOfFile(List<Result> results) {
    Map<String, Integer> positions = new HashMap<>();
    flowsheet.unitNames().forEach(name -> positions.put(name, positions.size()));
    return results.stream()
        .filter(result -> selection.withDetails() || result.rank() != Result.Rank.DETAIL)
        .sorted(
            Comparator.comparingInt(
                result ->
                    positions.getOrDefault(
                        Controls.ownerOf(result.variable().path()), Integer.MAX_VALUE)))
        .toList();
  }
}
