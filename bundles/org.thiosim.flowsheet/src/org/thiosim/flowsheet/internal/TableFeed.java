package org.thiosim.flowsheet.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.solver.Schedule;
import org.thiosim.tables.Column;
import org.thiosim.tables.Table;
import org.thiosim.tables.TableOptions;

/** A table whose columns, named as the settings of a unit, give those over time. */
final class TableFeed {
  private static final String TABLE = "table";
  private static final Setting.Choice BETWEEN_ROWS =
      new Setting.Choice(
          "between_rows", List.of("linear", "hold"), "How the table is read between its rows");
  private static final String OPTIONS = "table_options.";

  private static final String COLUMNS = "table_columns.";
  private static final Setting ANY_COLUMN =
      new Setting.Free(COLUMNS + "SETTING", "The column, or a formula of columns, that gives it");

  private final Table table;
  private final double[] times;
  private final boolean held;
  private final Map<String, Column> columns = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  private TableFeed(Table table, boolean held) {
    this.table = table;
    this.times = table.times();
    this.held = held;
  }

  /** What a unit with these settings can say about a table. A family may have members that vary. */
  static List<Setting> settingsFor(List<Setting> settings) {
    List<Setting> more = new ArrayList<>();
    if (!varying(settings).isEmpty()
        || settings.stream().anyMatch(Setting.Family.class::isInstance)) {
      more.add(
          new Setting.Free(TABLE, "A file whose columns, named as settings, give those over time"));
      more.add(BETWEEN_ROWS);
      more.add(ANY_COLUMN);
      TableOptions.descriptions()
          .forEach((option, text) -> more.add(new Setting.Free(OPTIONS + option, text)));
    }
    return more;
  }

  static List<String> keysFor(List<Setting> settings) {
    return Stream.concat(
            settingsFor(settings).stream()
                .filter(setting -> !setting.equals(ANY_COLUMN))
                .map(Setting::name),
            varying(settings).stream().map(setting -> COLUMNS + setting))
        .toList();
  }

  static Optional<TableFeed> of(PlantUnit unit, List<Setting> settings) {
    Written written = unit.written();
    if (written.find(TABLE).isEmpty()) {
      for (String key : keysFor(settings)) {
        Optional<Yaml> option = written.find(key);
        if (option.isPresent()) {
          throw option
              .get()
              .error(
                  written.describe(key)
                      + " has no effect without a table; add 'table', or remove it");
        }
      }
    }
    boolean held =
        written
            .findScalar(BETWEEN_ROWS.name())
            .map(word -> word.oneOf(BETWEEN_ROWS.choices(), "way").equals("hold"))
            .orElse(false);
    TableOptions options = options(written);
    return written
        .findScalar(TABLE)
        .map(
            name ->
                name.as(
                    text ->
                        Table.read(FileProblems.resolve(written.folderOf(TABLE), text), options)))
        .map(table -> new TableFeed(table, held).matchedTo(unit, varying(settings)));
  }

  /** A mistake that names a table's options by the paths under which they can be set. */
  static InputException withOptionPaths(InputException mistake, PlantUnit unit) {
    return TableOptions.renamed(mistake, optionPaths(unit));
  }

  List<String> notes() {
    return notes;
  }

  /** The date of time 0, if the table has dates. */
  Optional<LocalDateTime> start() {
    return table.start();
  }

  double lastTime() {
    return times[times.length - 1];
  }

  String source() {
    return table.location().source();
  }

  Optional<Column> column(String setting) {
    return Optional.ofNullable(columns.get(setting));
  }

  /**
   * A column's values. Without a unit of their own they are in the declared one. Gaps are bridged.
   */
  Course course(Column column, Unit declared, NumberSetting setting, String what) {
    Unit given = column.unit().orElse(declared);
    Unit unit = declared.accepts(given) ? declared : given;
    if (!Course.matching(setting, given).accepts(given)) {
      throw new InputException(
          column.location(),
          "%s needs a unit such as %s, but the column is in %s".formatted(what, declared, given));
    }
    double[] knownTimes = new double[times.length];
    double[] values = new double[times.length];
    int count = 0;
    for (int row = 0; row < times.length; row++) {
      OptionalDouble value = column.value(row);
      if (value.isPresent()) {
        try {
          values[count] =
              setting.range().check(new Quantity(value.getAsDouble(), given), what).in(unit);
        } catch (InputException mistake) {
          throw mistake.at(column.location(row));
        }
        knownTimes[count++] = times[row];
      }
    }
    if (count == 0) {
      throw new InputException(
          column.location(), "the column '" + column.name() + "' has no values; fill or remove it");
    }
    if (count < times.length) {
      notes.add(
          "%s: '%s' has gaps in %s of its rows, which are bridged"
              .formatted(column.location(), column.name(), times.length - count));
    }
    knownTimes = Arrays.copyOf(knownTimes, count);
    values = Arrays.copyOf(values, count);
    return Course.of(
        held ? Schedule.steps(knownTimes, values) : Schedule.linear(knownTimes, values), unit);
  }

  private TableFeed matchedTo(PlantUnit unit, List<String> settings) {
    table.notes().forEach(note -> notes.add(TableOptions.renamed(note, optionPaths(unit))));
    for (String setting : settings) {
      unit.written()
          .findScalar(COLUMNS + setting)
          .ifPresent(
              written -> columns.put(setting, table.computeBridged(written, held, notes::add)));
    }
    if (columns.isEmpty()) {
      matchByNames(unit, settings);
    }
    if (times[0] > 0) {
      notes.add(source() + ": the table starts after time 0, so its first row holds until then");
    }
    return this;
  }

  private void matchByNames(PlantUnit unit, List<String> settings) {
    for (String setting : settings) {
      // A column that has another setting's exact name is that one's, whatever else it resembles.
      table
          .find(setting)
          .or(() -> table.find(unit.path(setting)))
          .filter(column -> column.name().equals(setting) || !settings.contains(column.name()))
          .ifPresent(column -> columns.put(setting, column));
    }
    if (columns.isEmpty()) {
      matchByLastNames(settings);
    }
    if (columns.isEmpty()) {
      throw new InputException(
          table.location(),
          "no column is named as a setting of "
              + unit
              + Spelling.choices(settings)
              + ", or assign columns under 'table_columns'");
    }
    for (Column column : table.columns()) {
      if (!columns.containsValue(column)) {
        String hint =
            Spelling.nearest(column.name(), settings)
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
        notes.add(
            "%s: the column '%s' is not used, as %s has no such setting%s"
                .formatted(column.location(), column.name(), unit, hint));
      }
    }
  }

  /** Lets the table of a source feed an FMU that holds that source: 'Q' gives 'feed.Q'. */
  private void matchByLastNames(List<String> settings) {
    List<String> names = settings.stream().map(TableFeed::lastName).toList();
    for (String setting : settings) {
      String name = lastName(setting);
      if (Collections.frequency(names, name) == 1) {
        table
            .find(name)
            .filter(column -> column.name().equals(name) || !names.contains(column.name()))
            .ifPresent(column -> columns.put(setting, column));
      }
    }
    settings.stream()
        .filter(columns::containsKey)
        .findFirst()
        .ifPresent(
            first ->
                notes.add(
                    "%s: columns are matched by the last part of a name, so '%s' gives '%s'"
                        .formatted(source(), lastName(first), first)));
  }

  private static String lastName(String setting) {
    return setting.substring(setting.lastIndexOf('.') + 1);
  }

  private static UnaryOperator<String> optionPaths(PlantUnit unit) {
    return option -> unit.path(OPTIONS + option);
  }

  private static TableOptions options(Written written) {
    TableOptions options = TableOptions.DEFAULT;
    for (String option : TableOptions.descriptions().keySet()) {
      TableOptions soFar = options;
      options =
          written
              .findScalar(OPTIONS + option)
              .map(value -> value.as(text -> soFar.with(option, text)))
              .orElse(soFar);
    }
    return options;
  }

  private static List<String> varying(List<Setting> settings) {
    return settings.stream()
        .filter(setting -> setting instanceof NumberSetting number && number.varying())
        .map(Setting::name)
        .toList();
  }
}
