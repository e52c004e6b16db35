package org.thiosim.equations.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.files.InputException;
import org.thiosim.files.Numbers;
import org.thiosim.files.Typography;

/** A number with its unit. */
public record Quantity(double value, Unit unit) {
  private static final Pattern WRITTEN =
      Pattern.compile("([-+]?" + Numbers.UNSIGNED.pattern() + ")(.*)", Pattern.DOTALL);

  /**
   * Reads a text such as {@code 34.3 m3}. A bare number is a pure number.
   *
   * @throws InputException if it is no number with a unit
   */
  public static Quantity parse(String text) {
    Matcher parts = WRITTEN.matcher(plain(text));
    if (!parts.matches()) {
      String hint = text.matches("[“”„‘’].*") ? "; remove the curly quotes" : "";
      hint = text.matches("[-+]?,\\d.*") ? "; write a decimal point in place of the comma" : hint;
      throw new InputException("'" + text + "' is not a number, or a number with a unit" + hint);
    }
    String unit = parts.group(2);
    if (unit.matches(",\\d.*| \\d{3}\\b.*")) {
      throw new InputException(
          "'%s' has a comma or a space in its number; write a decimal point, and no thousands separator"
              .formatted(text));
    }
    if (unit.matches("['’_]\\d.*")) {
      throw new InputException("'" + text + "' has a thousands separator; leave it out");
    }
    if (unit.matches("[/.]?\\d.*|\\..*| ?[*x] ?10.*|[\\^⁻²³].*")) {
      throw new InputException("'" + text + "' is not one number; write it as in 0.25 or 2.5e-3");
    }
    return new Quantity(Numbers.parse(parts.group(1)), Unit.parse(unit));
  }

  /**
   * Reads a text that must be convertible to the given unit; {@code what} names it in the message.
   * The result keeps the unit that was written.
   */
  public static Quantity parse(String text, Unit expected, String what) {
    Quantity quantity;
    try {
      quantity = parse(text);
    } catch (InputException mistake) {
      throw mistake.within(what);
    }
    Dimension needed = expected.dimension();
    Dimension given = quantity.unit.dimension();
    if (isBareNumber(text) && quantity.value == 0 && expected.offset() == 0) {
      return new Quantity(0, expected);
    }
    // Where per cent is expected, a bare 1 could mean 1 % or all.
    if (isBareNumber(text) && !(needed.equals(Dimension.NONE) && expected.scale() == 1)) {
      throw new InputException("%s needs a unit; write '%s %s'".formatted(what, text, expected));
    }
    if (expected.accepts(quantity.unit)) {
      return quantity;
    }
    if (needed.equals(given)) {
      throw new InputException(
          "%s is counted in %s, and '%s' is on another basis; convert it"
              .formatted(what, expected, text));
    }
    throw new InputException(
        "%s needs %s, but '%s' is %s; %s"
            .formatted(
                what,
                needed.inWords(),
                text,
                given.inWords(),
                expected.equals(Unit.ONE)
                    ? "leave the unit out"
                    : "use a unit such as " + expected));
  }

  /** As {@link #parse(String, Unit, String)}, but a bare number is in the expected unit. */
  public static Quantity parseOrAssume(String text, Unit expected, String what) {
    return isBareNumber(text)
        ? new Quantity(Numbers.parse(plain(text)), expected)
        : parse(text, expected, what);
  }

  public static boolean isBareNumber(String text) {
    Matcher parts = WRITTEN.matcher(plain(text));
    return parts.matches() && parts.group(2).isEmpty();
  }

  /** Without the typographic minus and spaces that come with text copied from a paper. */
  private static String plain(String text) {
    return Typography.plain(text).replaceAll("[\\h\\v]+", " ").strip();
  }

  public double si() {
    return unit.toSi(value);
  }

  /** The value in another unit of the same dimension. */
  public double in(Unit other) {
    if (!other.dimension().equals(unit.dimension())) {
      throw new IllegalArgumentException(this + " cannot be given in " + other);
    }
    boolean same = other.scale() == unit.scale() && other.offset() == unit.offset();
    return same ? value : other.fromSi(si());
  }

  @Override
  public String toString() {
    return Numbers.rounded(value, 6) + (unit.equals(Unit.ONE) ? "" : " " + unit);
  }
}
