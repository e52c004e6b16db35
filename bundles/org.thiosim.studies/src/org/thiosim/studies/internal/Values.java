package org.thiosim.studies.internal;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.tables.CsvWriter;

/** Quantities as formulas and plants take and give them. */
public final class Values {
  private Values() {}

  /** A symbol and not a constant, since a constant zero would hide a wrong dimension. */
  public static Expression of(Quantity quantity) {
    Variable variable = new Variable("value", quantity.unit(), "");
    return Parameter.constant(variable, quantity.value(), Range.ANY, "").value();
  }

  /** What the names in a formula mean, if they are only these. */
  public static Scope scope(Map<String, Quantity> values) {
    return new Scope() {
      @Override
      public Optional<Expression> find(String name) {
        return Optional.ofNullable(values.get(name)).map(Values::of);
      }

      @Override
      public Collection<String> names() {
        return values.keySet();
      }
    };
  }

  /** As a plant file would give it, exactly. */
  public static String written(Quantity quantity) {
    return CsvWriter.format(quantity.value())
        + (quantity.unit().equals(Unit.ONE) ? "" : " " + quantity.unit());
  }

  /** A difference in another unit: scaled but not shifted, so that 1 °C is 1 K. */
  public static double difference(Quantity given, Unit unit) {
    return given.value() * (given.unit().scale() / unit.scale());
  }

  public static double si(Expression value) {
    return value.knownValue().orElseThrow();
  }

  /** The value in a unit; {@code what} names whatever has that unit. */
  public static Quantity in(Expression value, Unit unit, Location location, String what) {
    if (!value.fits(unit.dimension())) {
      throw new InputException(
          location,
          "%s is %s, but the formula gives %s"
              .formatted(what, unit.dimension().inWords(), value.dimension().inWords()));
    }
    return new Quantity(unit.fromSi(si(value)), unit);
  }
}
