package org.thiosim.studies.internal.fit.design;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Numbers;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.tables.Column;
import org.thiosim.tables.Table;

/** The rows of a table that belong to one experiment, and when each was taken in its run. */
final class Readings {
  private static final Unit HOUR = Unit.parse("h");

  /** Seconds by which a time may miss the end of a window through the conversion of its unit. */
  private static final double SLACK = 1e-6;

  private final Table table;
  private final Yaml.Mapping keys;
  private final int[] rows;

  Readings(Table table, Yaml.Mapping keys) {
    this.table = table;
    this.keys = keys;
    IntStream chosen = IntStream.range(0, table.rowCount());
    for (Yaml.Entry filter : keys.mapping("rows").entries()) {
      chosen = chosen.filter(matching(filter));
    }
    rows = chosen.toArray();
    if (keys.flag("steady") && keys.find("at").isPresent()) {
      throw keys.require("at", "").error("a steady state has no time; remove 'at' or 'steady'");
    }
    if (isTimeSeries() && !table.hasTimes()) {
      throw new InputException(
          table.location(),
          "no column holds the time; name it in 'data_options: {time: NAME}', or say when the rows"
              + " hold with 'steady: true' or 'at'");
    }
    if (!isTimeSeries() && keys.find("shift").isPresent()) {
      throw keys.require("shift", "").error("'shift' has no effect without a time series");
    }
  }

  /** Those that pass the key {@code rows}, in order of time. */
  int[] rows() {
    return rows;
  }

  boolean isTimeSeries() {
    return !keys.flag("steady") && keys.find("at").isEmpty();
  }

  /** Whether a row lies between {@code from} and {@code to}, by the table's own clock. */
  IntPredicate window() {
    Optional<Double> from = keys.findScalar("from").map(written -> moment(written, false));
    Optional<Double> to = keys.findScalar("to").map(written -> moment(written, true));
    if (from.isEmpty() && to.isEmpty()) {
      return row -> true;
    }
    double first = from.orElse(Double.NEGATIVE_INFINITY) - SLACK;
    double last = to.orElse(Double.POSITIVE_INFINITY) + SLACK;
    double[] times = table.times();
    return row -> times[row] >= first && times[row] <= last;
  }

  /**
   * The time of the run for each row of the table, in seconds. Dates count from the plant's time
   * zero, if that has a date and the table's option {@code start} gives no other.
   */
  double[] runTimes(Optional<LocalDateTime> plantStart) {
    if (!isTimeSeries()) {
      double[] times = new double[table.rowCount()];
      Arrays.fill(times, keys.findScalar("at").map(Readings::seconds).orElse(0.0));
      return times;
    }
    double shift = keys.findScalar("shift").map(Readings::seconds).orElse(0.0);
    double lead =
        table
            .start()
            .filter(own -> keys.mapping("data_options").find("start").isEmpty())
            .flatMap(own -> plantStart.map(start -> between(start, own)))
            .orElse(0.0);
    return Arrays.stream(table.times()).map(time -> time + lead + shift).toArray();
  }

  /** The mean of a column over the earliest rows, which are replicates if they are several. */
  double initial(Column column, Yaml place) {
    double[] times = table.times();
    return Arrays.stream(rows)
        .filter(row -> Math.abs(times[row]) <= SLACK)
        .mapToObj(column::value)
        .flatMapToDouble(value -> value.stream())
        .average()
        .orElseThrow(() -> place.error("'" + column.name() + "' has no number at time 0"));
  }

  private IntPredicate matching(Yaml.Entry filter) {
    Column column = table.column(filter.name());
    IntPredicate any = row -> false;
    for (Yaml item : filter.value().asList("'" + filter.name() + "'")) {
      Yaml.Scalar wanted = item.asScalar("a cell");
      IntPredicate one = row -> holds(column, row, wanted.text());
      if (IntStream.range(0, table.rowCount()).noneMatch(one)) {
        List<String> cells =
            IntStream.range(0, table.rowCount()).mapToObj(column::text).distinct().toList();
        throw wanted.error(
            "no row has '%s' in the column '%s'%s"
                .formatted(wanted.text(), column.name(), Spelling.choices(cells)));
      }
      any = any.or(one);
    }
    return any;
  }

  private static boolean holds(Column column, int row, String wanted) {
    String cell = column.text(row);
    if (!Quantity.isBareNumber(cell) || !Numbers.UNSIGNED.matcher(wanted).find()) {
      return cell.equalsIgnoreCase(wanted);
    }
    try {
      Unit unit = column.unit().orElse(Unit.ONE);
      double number = Quantity.parseOrAssume(wanted, unit, "a cell").in(unit);
      return Math.abs(Numbers.parse(cell) - number) <= 1e-12 * Math.abs(number);
    } catch (InputException noSuchNumber) {
      return false;
    }
  }

  /** A day that ends a window belongs to it as a whole. */
  private double moment(Yaml.Scalar written, boolean isEnd) {
    String text = written.text();
    if (!text.matches("\\d{1,4}[-./]\\d{1,2}[-./]\\d.*")) {
      return seconds(written);
    }
    LocalDateTime start =
        table.start().orElseThrow(() -> written.error("the table has no dates; give a time"));
    try {
      return text.contains(":")
          ? between(start, LocalDateTime.parse(text.replace(' ', 'T')))
          : between(start, LocalDate.parse(text).atStartOfDay()) + (isEnd ? 86_399.999 : 0);
    } catch (DateTimeParseException invalid) {
      throw written.error("'" + text + "' is no date such as 2024-03-14 or 2024-03-14 08:00");
    }
  }

  private static double seconds(Yaml.Scalar written) {
    return written.as(text -> Quantity.parse(text, HOUR, "a time")).si();
  }

  private static double between(LocalDateTime first, LocalDateTime second) {
    return Duration.between(first, second).toMillis() / 1e3;
  }
}
