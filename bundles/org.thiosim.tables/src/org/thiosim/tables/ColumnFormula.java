package org.thiosim.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;

/** Computes a column from others, row by row. A column without a unit holds pure numbers. */
final class ColumnFormula implements Scope {
  private final Table table;
  private final Formula formula;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, double[]> numbers = new LinkedHashMap<>();
  private int row;

  ColumnFormula(Table table, Yaml.Scalar written) {
    this.table = table;
    this.formula = Formula.parse(written);
    if (formula.names().isEmpty()) {
      throw written.error("'" + written.text() + "' uses no column of " + source());
    }
    for (String name : formula.names()) {
      Column column = columnCalled(name);
      columns.put(name, column);
      numbers.put(
          name,
          IntStream.range(0, table.rowCount())
              .mapToDouble(each -> column.value(each).orElse(Double.NaN))
              .toArray());
    }
  }

  /** Fills the gaps of each column from its own neighbours, and says which had any. */
  List<String> bridge(boolean held) {
    List<String> notes = new ArrayList<>();
    double[] times = table.times();
    numbers.forEach(
        (name, values) -> {
          int[] known = IntStream.range(0, values.length).filter(i -> isKnown(values[i])).toArray();
          if (known.length > 0 && known.length < values.length) {
            fill(values, known, times, held);
            Column column = columnCalled(name);
            notes.add(
                "%s: '%s' has gaps in %s of its rows, which are bridged"
                    .formatted(column.location(), column.name(), values.length - known.length));
          }
        });
    return notes;
  }

  /** In SI units, with a gap wherever one of its columns has one. */
  Column column(int[] lines) {
    double[] values = new double[table.rowCount()];
    Arrays.fill(values, Double.NaN);
    Optional<Dimension> dimension = Optional.empty();
    for (row = 0; row < values.length; row++) {
      if (numbers.values().stream().allMatch(column -> isKnown(column[row]))) {
        Expression value = evaluate();
        dimension = Optional.of(value.dimension());
        values[row] =
            value.knownValue().stream().filter(Double::isFinite).findAny().orElse(Double.NaN);
      }
    }
    Unit unit =
        Unit.si(
            dimension.orElseThrow(
                () ->
                    new InputException(
                        formula.location(),
                        "no row of " + source() + " has a number in all columns of this formula")));
    Location place = columns.values().iterator().next().location();
    return new Column(
        new Heading(place, formula.text(), formula.text(), unit.symbol(), unit),
        new Values(values, new String[0], null),
        lines);
  }

  @Override
  public Optional<Expression> find(String name) {
    // A parameter keeps its dimension where its value is zero, which a constant does not.
    return Optional.ofNullable(columns.get(name))
        .map(column -> new Variable(name, column.unit().orElse(Unit.ONE), ""))
        .map(
            variable ->
                Parameter.constant(variable, requireNonNull(numbers.get(name))[row], Range.ANY, ""))
        .map(Parameter::value);
  }

  @Override
  public Collection<String> names() {
    return columns.keySet();
  }

  private Expression evaluate() {
    try {
      return formula.evaluate(this);
    } catch (InputException mistake) {
      throw mistake.within("for line %s of %s".formatted(table.line(row), source()));
    }
  }

  private Column columnCalled(String name) {
    List<Column> exact = matching(name::equals);
    List<Column> found = exact.isEmpty() ? matching(name::equalsIgnoreCase) : exact;
    if (found.size() == 1) {
      return found.get(0);
    }
    List<String> names = table.columns().stream().map(ColumnFormula::nameOf).toList();
    throw new InputException(
        formula.location(),
        found.isEmpty()
            ? "%s has no column '%s'%s".formatted(source(), name, Spelling.hint(name, names))
            : "'%s' fits several columns of %s; rename one".formatted(name, source()));
  }

  private List<Column> matching(Predicate<String> name) {
    return table.columns().stream().filter(column -> name.test(nameOf(column))).toList();
  }

  /** What a formula calls a column: 'V-feed 2' is V_feed_2, and '2nd' is _2nd. */
  private static String nameOf(Column column) {
    return column.name().replaceAll("\\W", "_").replaceFirst("^(?=\\d)", "_");
  }

  private static void fill(double[] values, int[] known, double[] times, boolean held) {
    int last = known[known.length - 1];
    Arrays.fill(values, 0, known[0], values[known[0]]);
    Arrays.fill(values, last, values.length, values[last]);
    for (int i = 1; i < known.length; i++) {
      int before = known[i - 1];
      int after = known[i];
      double span = times[after] - times[before];
      for (int gap = before + 1; gap < after; gap++) {
        double share = held || span == 0 ? 0 : (times[gap] - times[before]) / span;
        values[gap] = values[before] + share * (values[after] - values[before]);
      }
    }
  }

  private static boolean isKnown(double value) {
    return !Double.isNaN(value);
  }

  private String source() {
    return table.location().source();
  }
}
