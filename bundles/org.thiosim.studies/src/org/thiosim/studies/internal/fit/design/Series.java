package org.thiosim.studies.internal.fit.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Numbers;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;
import org.thiosim.tables.Column;
import org.thiosim.tables.Table;

/**
 * A result of the plant as it was measured in one experiment.
 *
 * @param unit that of the result, to which all is converted
 * @param spread what the study says of the noise
 */
public record Series(
    String path, Unit unit, Column column, Optional<Spread> spread, Location location) {

  static Series read(Yaml.Entry entry, Table table, List<Result> results) {
    String path = entry.name();
    List<String> paths = results.stream().map(result -> result.variable().path()).toList();
    if (!paths.contains(path)) {
      throw entry
          .key()
          .error("the plant has no result '" + path + "'" + Spelling.hint(path, paths));
    }
    Variable result = results.get(paths.indexOf(path)).variable();
    Unit unit = result.unit();
    Yaml.Mapping keys =
        entry.value() instanceof Yaml.Mapping mapping
            ? mapping
            : new Yaml.Mapping(List.of(), entry.value().location());
    Yaml.Scalar name =
        entry.value() instanceof Yaml.Scalar scalar
            ? scalar
            : keys.findScalar("column").orElse(entry.key());
    Column column = table.compute(name);
    checkUnit(column, result);
    return new Series(path, unit, column, spread(keys, unit), entry.key().location());
  }

  /** A number without a unit could be in any, and a guess would spoil the fit unseen. */
  static void checkUnit(Column column, Variable variable) {
    String path = variable.path();
    Unit unit = variable.unit();
    Optional<Unit> given = column.unit();
    boolean pure = unit.dimension().equals(Unit.ONE.dimension()) && unit.scale() == 1;
    if (given.isEmpty() && !pure) {
      throw new InputException(
          column.location(),
          "the column '%s' has no unit, and '%s' needs one such as %s; give it in its heading, or as in 'data_options: {units: %s=%s}'"
              .formatted(column.name(), path, unit, column.name(), unit));
    }
    if (given.isPresent() && !unit.accepts(given.get())) {
      if (given.get().dimension().equals(unit.dimension())) {
        throw new InputException(
            column.location(),
            "'%s' is in %s, and '%s'%s in %s; convert it by a formula, or if both count the same, say 'data_options: {units: %s=%s}'"
                .formatted(
                    column.name(),
                    given.get(),
                    path,
                    variable.description().isEmpty() ? "" : " (" + variable.description() + ")",
                    unit,
                    column.name(),
                    given.get().symbol().replaceFirst("(?<=g)[ _-]?[A-Z]\\w*", "")));
      }
      throw new InputException(
          column.location(),
          "'%s' is in %s, but '%s' needs a unit such as %s; convert it by a formula, or overrule its unit in 'data_options'"
              .formatted(column.name(), given.get(), path, unit));
    }
  }

  /** Empty where the cell is. */
  Optional<Point> pointAt(int index, int row, double time) {
    int line = column.location(row).line();
    OptionalDouble value = column.value(row);
    if (value.isPresent()) {
      return Optional.of(
          new Point(index, line, time, converted(value.getAsDouble()), Point.Kind.MEASURED));
    }
    String limit = column.text(row);
    if (limit.isEmpty()) {
      return Optional.empty();
    }
    Point.Kind kind = limit.startsWith("<") ? Point.Kind.BELOW : Point.Kind.ABOVE;
    return Optional.of(
        new Point(index, line, time, converted(Numbers.parse(limit.substring(1))), kind));
  }

  private double converted(double value) {
    return new Quantity(value, column.unit().orElse(unit)).in(unit);
  }

  private static Optional<Spread> spread(Yaml.Mapping keys, Unit unit) {
    Optional<Double> sigma = difference(keys, "sigma", unit);
    Optional<Double> relative = difference(keys, "relative", Unit.parse("%"));
    return sigma.isEmpty() && relative.isEmpty()
        ? Optional.empty()
        : Optional.of(new Spread(sigma.orElse(0.0), relative.orElse(0.0) / 100));
  }

  private static Optional<Double> difference(Yaml.Mapping keys, String key, Unit unit) {
    String what = "'" + key + "'";
    return keys.findScalar(key)
        .map(
            written ->
                written.as(
                    text -> {
                      Quantity given = Quantity.parse(text, unit, what);
                      Range.POSITIVE.check(new Quantity(given.value(), Unit.ONE), what);
                      return Values.difference(given, unit);
                    }));
  }
}
