package org.thiosim.flowsheet;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.FileKind;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Form;
import org.thiosim.files.InputException;
import org.thiosim.files.Internal;
import org.thiosim.files.Location;
import org.thiosim.files.Spelling;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.internal.Assembly;
import org.thiosim.flowsheet.internal.Blame;
import org.thiosim.flowsheet.internal.Change;
import org.thiosim.flowsheet.internal.Flowsheet;
import org.thiosim.flowsheet.internal.PlantForm;
import org.thiosim.flowsheet.internal.Selection;
import org.thiosim.flowsheet.internal.Split;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.tables.CsvWriter;

/**
 * A plant file with any changes to it. It is immutable. A mistake in either is an {@link
 * InputException}, from the methods that make a model at the latest.
 */
public final class Plant {
  /** The newest version of the file format. */
  public static final int FORMAT = 1;

  /** What no unit, kinetics, parameter or result can be called. */
  @Internal
  public static final List<String> RESERVED_NAMES = List.of("run", "time", "balance", "and", "or");

  private static final String EXPORTED = "it cannot be exported";

  private final Path file;
  private final String text;
  private final String description;
  private final Yaml.Mapping document;
  private final Catalog catalog;
  private final Map<String, Change> changes;
  private final List<Path> parameterSets;

  private Plant(
      Path file,
      String text,
      Yaml.Mapping document,
      Catalog catalog,
      Map<String, Change> changes,
      List<Path> parameterSets) {
    this.file = file;
    this.text = text;
    this.description = document.text("description");
    this.document = document;
    this.catalog = catalog;
    this.changes = changes;
    this.parameterSets = parameterSets;
  }

  public static Plant read(Path file, Catalog catalog) {
    return parse(file, TextFile.read(file), catalog);
  }

  /**
   * Reads a text as if it stood in the given file, beside which it finds the files that it names.
   */
  public static Plant parse(Path file, String text, Catalog catalog) {
    Yaml.Mapping document = FileKind.PLANT.sectionsOf(Yaml.parse(file.toString(), text), FORMAT);
    Plant plant = new Plant(file, text, document, catalog, Map.of(), List.of());
    for (Yaml.Scalar name : Flowsheet.parameterSetsOf(document)) {
      plant =
          plant.with(
              name.as(
                  written ->
                      ParameterSet.read(FileProblems.resolve(file.resolveSibling(""), written))));
    }
    return plant;
  }

  /** The keys of a plant file, with the settings of the types and kinetics of a catalog. */
  public static Form form(Catalog catalog) {
    return PlantForm.of(catalog);
  }

  /** The name of the file, without its ending. */
  public String name() {
    return FileKind.nameOf(file);
  }

  public String description() {
    return description;
  }

  /** The file as it was read, without the changes. */
  public String text() {
    return text;
  }

  /** The changed values by path, in the order in which they were given. */
  public Map<String, String> changes() {
    Map<String, String> values = new LinkedHashMap<>();
    changes.forEach((path, change) -> values.put(path, change.value().text()));
    return values;
  }

  /** The type of each unit by its name, in the order of the file. */
  public Map<String, Declaration> units() {
    return flowsheet().declarations();
  }

  /**
   * This plant with one value changed, such as {@code biogas.flow} or {@code run.until}. A bare
   * number is in the unit that the file gives the value in, or else in the usual one.
   */
  public Plant with(String path, String value) {
    return with(path, value, Location.of(path + "=" + value));
  }

  /** The same, with the place that messages about the change name. */
  public Plant with(String path, String value, Location origin) {
    Map<String, Change> more = new LinkedHashMap<>(changes);
    more.put(path, new Change(path, new Yaml.Scalar(value.strip(), origin)));
    return new Plant(file, text, document, catalog, more, parameterSets);
  }

  /** This plant with each value of a parameter set as a change. */
  public Plant with(ParameterSet set) {
    List<Path> sets = Stream.concat(parameterSets.stream(), Stream.of(set.file())).toList();
    Plant plant = new Plant(file, text, document, catalog, changes, sets);
    for (ParameterSet.Value value : set.values()) {
      // With its unit even if it is a pure number, which would else be read in the file's unit.
      Quantity quantity = value.quantity();
      String unit = quantity.unit().equals(Unit.ONE) ? "-" : quantity.unit().symbol();
      plant =
          plant.with(
              value.path(), CsvWriter.format(quantity.value()) + " " + unit, value.location());
    }
    return plant;
  }

  /** This plant with a unit's settings read from the columns of a table. */
  public Plant withTable(String unit, Path table, Location origin) {
    return with(unit + ".table", table.toString(), origin);
  }

  /** This plant with an entry in its section "parameters", in place of any of that name. */
  public Plant withParameter(Yaml.Entry parameter) {
    return withEntry("parameters", parameter);
  }

  /** This plant with an entry in its section "results", in place of any of that name. */
  public Plant withResult(Yaml.Entry result) {
    return withEntry("results", result);
  }

  /**
   * The plant file, its parameter sets and its kinetics files. Its models know their tables and
   * FMUs.
   */
  public List<Path> files() {
    return Stream.concat(
            Stream.concat(Stream.of(file), parameterSets.stream()),
            kinetics().values().stream().flatMap(each -> each.files().stream()))
        .distinct()
        .toList();
  }

  /** Each kinetics by the name that the plant uses for it. */
  public Map<String, Kinetics> kinetics() {
    return flowsheet().kinetics();
  }

  /** The model of a run, which reports the headline and standard results, and the balances. */
  public PlantModel model() {
    return model(Selection.run(false));
  }

  /** The same with the details too: every stream, and the profiles within the units. */
  public PlantModel detailedModel() {
    return model(Selection.run(true));
  }

  /**
   * The whole plant for use in another tool: sources are inputs, and there are no balances. A
   * steady start is found now, and built in.
   */
  public PlantModel exchangeModel() {
    Assembly assembly = assemble(Selection.exchange());
    PlantModel model = new PlantModel(assembly, Map.of()).requireOwnEquations(EXPORTED);
    return model.settlesFirst() ? new PlantModel(assembly, Start.of(model).unknowns()) : model;
  }

  /**
   * One unit for use in another tool. An inlet that only sources feed keeps them. What else the
   * unit gets from the plant becomes an input, which starts at the value that it has at the start
   * of the whole plant; what it sends becomes an output.
   */
  public PlantModel exchangeModel(String unit) {
    return exchangeModel(unit, true);
  }

  /**
   * The same; without its sources, every connected inlet of the unit takes a stream from outside.
   */
  public PlantModel exchangeModel(String unit, boolean withSources) {
    Flowsheet flowsheet = flowsheet();
    if (!flowsheet.unitNames().contains(unit)) {
      throw new InputException(
          Location.of(file.toString()),
          "there is no unit '" + unit + "'" + Spelling.hint(unit, flowsheet.unitNames()));
    }
    Assembly whole = assemble(Selection.run(true));
    Start start = Start.of(new PlantModel(whole, Map.of()).requireOwnEquations(EXPORTED));
    Set<String> units = withSources ? flowsheet.withOwnSources(unit) : Set.of(unit);
    Selection part = Selection.part(units, whole, start.summary());
    return new PlantModel(new Assembly(whole.flowsheet(), part), start.unknowns());
  }

  /**
   * The plant in parts that another tool can join again: one for each unit by its name, and one for
   * the section {@code results}. An input has the path of the output, input or parameter of another
   * part that it follows, if there is one.
   */
  public Map<String, PlantModel> exchangeParts() {
    Assembly whole = assemble(Selection.run(true));
    Start start = Start.of(new PlantModel(whole, Map.of()).requireOwnEquations(EXPORTED));
    Map<String, PlantModel> parts = new LinkedHashMap<>();
    Split.of(whole.flowsheet(), whole, start.summary())
        .forEach((name, part) -> parts.put(name, new PlantModel(part, start.unknowns())));
    return parts;
  }

  private Plant withEntry(String section, Yaml.Entry entry) {
    Yaml.Scalar key = new Yaml.Scalar(section, entry.key().location());
    Yaml.Entry grown = new Yaml.Entry(key, document.mapping(section).with(entry));
    return new Plant(file, text, document.with(grown), catalog, changes, parameterSets);
  }

  private PlantModel model(Selection selection) {
    return new PlantModel(assemble(selection), Map.of());
  }

  private Assembly assemble(Selection selection) {
    return Blame.build(
        List.copyOf(changes.values()), some -> new Assembly(flowsheet(some), selection));
  }

  private Flowsheet flowsheet() {
    return flowsheet(List.copyOf(changes.values()));
  }

  private Flowsheet flowsheet(List<Change> some) {
    return new Flowsheet(document, some, file.resolveSibling(""), catalog);
  }

  /** A plant at time zero, with the unknowns that an exported part must be given. */
  private record Start(RunSummary summary, Map<String, Double> unknowns) {
    static Start of(PlantModel model) {
      PlantRun run = new PlantRun(model, model.newSimulation());
      RunSummary summary = run.toStart();
      return new Start(summary, run.settledStart());
    }
  }
}
