package org.thiosim.studies.internal.fit.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Values;
import org.thiosim.tables.Column;
import org.thiosim.tables.Table;
import org.thiosim.tables.TableOptions;

/** Reads one {@link Experiment}. */
final class ExperimentReader {
  private final Yaml.Scalar name;
  private final Yaml.Mapping keys;
  private final Models models;
  private final Path file;
  private final Table table;
  private final Readings readings;
  private final Map<Yaml.Scalar, Column> conditions;
  private final Map<Yaml.Scalar, Column> initial;
  private final List<String> notes = new ArrayList<>();

  /** The keys include those that it has in common with the other experiments. */
  ExperimentReader(Yaml.Scalar name, Yaml.Mapping keys, StudyFile study, Models models) {
    this.name = name;
    this.keys = keys;
    this.models = models;
    for (String needed : List.of("data", "series")) {
      if (keys.find(needed).isEmpty()) {
        throw name.error("%s needs '%s'".formatted(owner(), needed));
      }
    }
    Yaml.Scalar data = keys.requireScalar("data", owner());
    TableOptions options = options(keys.mapping("data_options"));
    file = study.resolve(data);
    table = data.as(written -> Table.read(file, options));
    notes.addAll(table.notes());
    readings = new Readings(table, keys);
    conditions = columns("conditions");
    initial = columns("initial");
  }

  /** The experiment on the plant with the given starts, which its own changes count before. */
  Experiment read(Yaml.Mapping starts) {
    Yaml.Mapping changes = starts;
    for (Yaml.Entry change : keys.mapping("set").entries()) {
      changes = changes.with(change);
    }
    for (Map.Entry<Yaml.Scalar, Column> each : initial.entrySet()) {
      Column column = each.getValue();
      Quantity mean = quantity(readings.initial(column, each.getKey()), column);
      changes = changes.with(change(each.getKey(), mean, each.getKey().location()));
    }
    int[] rows = Arrays.stream(readings.rows()).filter(readings.window()).toArray();
    List<List<Integer>> groups = byConditions(rows);
    if (groups.isEmpty()) {
      throw name.error("%s has no rows left in %s".formatted(owner(), file));
    }
    PlantModel plain = modelFor(changes, groups.get(0).get(0)).plain();
    checkUnits(plain);
    notes.addAll(plain.notes());
    List<Series> series =
        keys.mapping("series").entries().stream()
            .map(entry -> Series.read(entry, table, plain.results()))
            .toList();
    double[] times = readings.runTimes(plain.startDate());
    noteRows(Arrays.stream(rows).filter(row -> times[row] < 0).count(), "lie before time 0");
    List<Batch> batches = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<Point> points = points(series, group, times);
      if (!points.isEmpty()) {
        int first = group.get(0);
        batches.add(
            new Batch(
                modelFor(changes, first).derived(), conditionsAt(first).orElseThrow(), points));
      }
    }
    return checked(series, batches, rows.length, plain);
  }

  private Experiment checked(List<Series> series, List<Batch> batches, int rows, PlantModel plain) {
    if (series.isEmpty()) {
      throw name.error(owner() + " needs at least one result under 'series'");
    }
    double last = batches.stream().mapToDouble(Batch::lastTime).max().orElse(0);
    Optional<Quantity> until = plain.runSettings().until();
    if (until.filter(end -> last > 1.001 * end.si() && !plain.tableFiles().isEmpty()).isPresent()) {
      notes.add(
          "%s goes on after the plant's run ends at %s; the last row of a table holds from its end"
              .formatted(owner(), until.orElseThrow()));
    }
    Experiment experiment =
        new Experiment(
            name.text(),
            file,
            keys.flag("held_out"),
            timing(),
            series,
            batches,
            rows,
            until.map(Quantity::unit).orElse(Unit.parse(last > 7200 ? "h" : "s")),
            plain.runSettings().tolerance(),
            notes);
    for (int i = 0; i < series.size(); i++) {
      if (experiment.measured(i).isEmpty()) {
        throw new InputException(
            series.get(i).location(),
            "%s has no number for '%s'; give it 'series' of its own without that"
                .formatted(owner(), series.get(i).path()));
      }
    }
    return experiment;
  }

  private Experiment.Timing timing() {
    if (readings.isTimeSeries()) {
      return Experiment.Timing.SERIES;
    }
    return keys.flag("steady") ? Experiment.Timing.STEADY : Experiment.Timing.ONE_MOMENT;
  }

  private static List<Point> points(List<Series> series, List<Integer> rows, double[] times) {
    List<Point> points = new ArrayList<>();
    for (int row : rows) {
      for (int i = 0; i < series.size() && times[row] >= 0; i++) {
        series.get(i).pointAt(i, row, times[row]).ifPresent(points::add);
      }
    }
    return points;
  }

  private List<List<Integer>> byConditions(int[] rows) {
    Map<Map<String, Quantity>, List<Integer>> groups = new LinkedHashMap<>();
    for (int row : rows) {
      conditionsAt(row)
          .ifPresent(key -> groups.computeIfAbsent(key, k -> new ArrayList<>()).add(row));
    }
    noteRows(
        rows.length - groups.values().stream().mapToLong(List::size).sum(), "lack a condition");
    return List.copyOf(groups.values());
  }

  private Optional<Map<String, Quantity>> conditionsAt(int row) {
    Map<String, Quantity> values = new LinkedHashMap<>();
    for (Map.Entry<Yaml.Scalar, Column> each : conditions.entrySet()) {
      OptionalDouble value = each.getValue().value(row);
      if (value.isEmpty()) {
        return Optional.empty();
      }
      values.put(each.getKey().text(), quantity(value.getAsDouble(), each.getValue()));
    }
    return Optional.of(values);
  }

  private Models.Model modelFor(Yaml.Mapping changes, int row) {
    Yaml.Mapping all = changes;
    for (Map.Entry<Yaml.Scalar, Column> each : conditions.entrySet()) {
      Column column = each.getValue();
      Quantity value = quantity(column.value(row).orElseThrow(), column);
      all = all.with(change(each.getKey(), value, column.location(row)));
    }
    return models.with(all, keys.mapping("series").names());
  }

  /** The plant would read a number without a unit as one in its own. */
  private void checkUnits(PlantModel plain) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    Stream.concat(plain.system().parameters().stream(), plain.system().inputs().stream())
        .map(Parameter::variable)
        .forEach(variable -> variables.put(variable.path(), variable));
    for (Map<Yaml.Scalar, Column> setters : List.of(conditions, initial)) {
      setters.forEach(
          (path, column) ->
              Optional.ofNullable(variables.get(path.text()))
                  .ifPresent(variable -> Series.checkUnit(column, variable)));
    }
  }

  private Map<Yaml.Scalar, Column> columns(String key) {
    Map<Yaml.Scalar, Column> columns = new LinkedHashMap<>();
    for (Yaml.Entry entry : keys.mapping(key).entries()) {
      columns.put(entry.key(), table.compute(entry.value().asScalar("'" + entry.name() + "'")));
    }
    return columns;
  }

  private void noteRows(long count, String reason) {
    if (count > 0) {
      notes.add("%s: %s rows of %s %s, and are left out".formatted(file, count, owner(), reason));
    }
  }

  private String owner() {
    return "experiment '" + name.text() + "'";
  }

  private static Quantity quantity(double value, Column column) {
    return new Quantity(value, column.unit().orElse(Unit.ONE));
  }

  private static Yaml.Entry change(Yaml.Scalar path, Quantity value, Location place) {

    return new Yaml.Entry(path, new Yaml.Scalar(Values.written(value), place));
  }

  private static TableOptions options(Yaml.Mapping written) {
    TableOptions options = TableOptions.DEFAULT;
    for (Yaml.Entry option : written.entries()) {
      TableOptions soFar = options;
      options = option.value().asScalar("an option").as(text -> soFar.with(option.name(), text));
    }
    return options;
  }
}
