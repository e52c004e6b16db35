package org.thiosim.studies.internal;

import org.thiosim.equations.Expression;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;

/** Numbers as formulas take and give them. */
public final class Values {
  private Values() {}

  /** A symbol and not a constant, since a constant zero would hide a wrong dimension. */
  public static Expression of(Quantity quantity) {
    Variable variable = new Variable("value", quantity.unit(), "");
    return Parameter.constant(variable, quantity.value(), Range.ANY, "").value();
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
