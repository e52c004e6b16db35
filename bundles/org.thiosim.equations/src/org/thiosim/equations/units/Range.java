package org.thiosim.equations.units;

import org.thiosim.files.InputException;

/**
 * The values that something may take, in SI units.
 *
 * @param excludesMinimum whether the minimum itself is outside, as zero is for a volume
 */
public record Range(double minimum, double maximum, boolean excludesMinimum) {
  public static final Range ANY = between(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Range NON_NEGATIVE = between(0, Double.POSITIVE_INFINITY);
  public static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY, true);
  public static final Range FRACTION = between(0, 1);
  public static final Range POSITIVE_FRACTION = new Range(0, 1, true);

  public static Range between(double minimum, double maximum) {
    return new Range(minimum, maximum, false);
  }

  public boolean contains(double si) {
    return (excludesMinimum ? si > minimum : si >= minimum) && si <= maximum;
  }

  /** Refuses a quantity outside this range; {@code what} names it in the message. */
  public Quantity check(Quantity quantity, String what) {
    if (!Double.isFinite(quantity.si())) {
      throw new InputException(what + " is too large: " + quantity);
    }
    if (!contains(quantity.si())) {
      throw new InputException(
          what + " must be " + inWords(quantity.unit()) + ", but is " + quantity);
    }
    return quantity;
  }

  /** For example "above 0 m3" or "from 0 % to 100 %". */
  public String inWords(Unit unit) {
    Quantity low = new Quantity(unit.fromSi(minimum), unit);
    Quantity high = new Quantity(unit.fromSi(maximum), unit);
    if (Double.isInfinite(minimum)) {
      return Double.isInfinite(maximum) ? "any value" : "at most " + high;
    }
    if (Double.isInfinite(maximum)) {
      return (excludesMinimum ? "above " : "at least ") + low;
    }
    return excludesMinimum
        ? "above " + low + " and at most " + high
        : "from " + low + " to " + high;
  }
}
