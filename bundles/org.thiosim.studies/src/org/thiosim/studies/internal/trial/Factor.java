package org.thiosim.studies.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.studies.internal.Values;
import org.thiosim.tables.CsvWriter;

/**
 * A value of the plant that a study varies.
 *
 * @param unit of all its numbers: that of the first one written
 * @param parameter present where the value can change without compiling the plant again
 */
public record Factor(Yaml.Scalar key, Unit unit, Optional<Parameter> parameter) {
  private static final int MOST = 200;

  /** The factor of a path, in the unit of a value that the study gives it. */
  public static Factor of(Yaml.Scalar key, Yaml.Scalar first, Plant plant, PlantModel model) {
    Optional<Parameter> parameter = parameterOf(key.text(), model);
    String what = "'" + key.text() + "'";
    Quantity value =
        first.as(
            text ->
                parameter
                    .map(known -> Quantity.parse(text, known.variable().unit(), what))
                    .orElseGet(() -> Quantity.parse(text)));
    if (parameter.isEmpty()) {
      // The plant knows best why a path cannot be set.
      plant.with(key.text(), first.text(), key.location()).model();
    }
    return new Factor(key, value.unit(), parameter);
  }

  /** The factor of a parameter or a constant input, in its own unit. */
  public static Factor of(Yaml.Scalar key, PlantModel model) {
    Optional<Parameter> parameter = parameterOf(key.text(), model);
    if (model.schedule(key.text()).isPresent()) {
      throw key.error(
          "'%s' follows a schedule, so it has no one value to vary; give it one under 'set'"
              .formatted(key.text()));
    }
    if (parameter.isEmpty()) {
      List<String> paths = parametersOf(model).map(each -> each.variable().path()).toList();
      throw key.error(
          "no result of the plant depends on a constant value '%s'%s"
              .formatted(key.text(), Spelling.hint(key.text(), paths)));
    }
    return new Factor(key, parameter.get().variable().unit(), parameter);
  }

  /** The entries of a section's {@code factors}, of which there must be some. */
  public static List<Yaml.Entry> entriesOf(Yaml.Mapping section) {
    Yaml.Mapping factors = section.mapping("factors");
    if (factors.entries().isEmpty() || factors.entries().size() > MOST) {
      throw factors.error("'factors' needs from 1 to " + MOST + " paths");
    }
    return factors.entries();
  }

  /** The parameter or constant input of a path. */
  private static Optional<Parameter> parameterOf(String path, PlantModel model) {
    return parametersOf(model).filter(each -> each.variable().path().equals(path)).findAny();
  }

  private static Stream<Parameter> parametersOf(PlantModel model) {
    return Stream.of(model.system().parameters(), model.system().inputs())
        .flatMap(List::stream)
        .filter(each -> model.schedule(each.variable().path()).isEmpty());
  }

  /** NaN where the plant has no such parameter. */
  public double valueInPlant() {
    return parameter
        .map(known -> new Quantity(known.defaultValue(), known.variable().unit()).in(unit))
        .orElse(Double.NaN);
  }

  public String path() {
    return key.text();
  }

  public String heading() {
    return CsvWriter.heading(path(), unit);
  }

  /** The values that the plant is known to take, in SI units. */
  public Range range() {
    return parameter.map(Parameter::range).orElse(Range.ANY);
  }

  /** Reads a value within the range. */
  public double valueOf(Yaml.Scalar written) {
    Quantity value = written.as(text -> range().check(quantityOf(text), "'" + path() + "'"));
    return value.unit().equals(unit) ? value.value() : Interval.tidy(value.in(unit));
  }

  /** Reads a positive difference between two values, in which 1 °C is 1 K. */
  public double spreadOf(Yaml.Scalar written) {
    return written.as(
        text -> {
          Quantity spread = quantityOf(text);
          if (!(spread.value() > 0)) {
            throw new InputException("a spread must be above 0, but is " + spread);
          }
          return Values.difference(spread, unit);
        });
  }

  public Quantity at(double value) {
    return new Quantity(value, unit);
  }

  private Quantity quantityOf(String text) {
    // A first value in plain mg must not refuse a second in mg N.
    Unit expected = parameter.map(known -> known.variable().unit()).orElse(unit);
    return Quantity.parse(text, expected, "'" + path() + "'");
  }
}
