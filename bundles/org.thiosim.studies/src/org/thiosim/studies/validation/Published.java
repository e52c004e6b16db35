package org.thiosim.studies.validation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Numbers;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;

/**
 * A published value with its tolerance, as the interval that ours must lie in.
 *
 * @param text as it was written
 * @param tolerance as it was written; may be empty
 * @param unit empty where the publication says that no such value exists
 */
record Published(String text, String tolerance, Optional<Unit> unit, double least, double most) {
  static final String NONE = "none";
  private static final Pattern BOUND = Pattern.compile("(under|over) +(.+)");
  private static final Pattern RANGE = Pattern.compile("(\\S+) +to +(.+)");
  private static final Pattern DASHED = Pattern.compile("[\\d.]+ *[-–] *[\\d.].*");
  private static final String RELATIVE = " relative";

  static Published read(Yaml.Scalar value, Optional<Yaml.Scalar> tolerance) {
    Published bare = value.as(text -> withoutTolerance(text.strip()));
    if (bare.unit.isEmpty()) {
      return bare;
    }
    if (tolerance.isEmpty() && bare.least == bare.most) {
      throw value.error("a published number needs a 'tolerance', such as 0.5 mM or 2 % relative");
    }
    return tolerance.map(given -> given.as(text -> bare.widened(text.strip()))).orElse(bare);
  }

  boolean agreesWith(Optional<Quantity> ours) {
    if (unit.isEmpty() || ours.isEmpty()) {
      return unit.isEmpty() && ours.isEmpty();
    }
    return ours.get().value() >= least && ours.get().value() <= most;
  }

  private static Published withoutTolerance(String text) {
    if (text.equals(NONE)) {
      return new Published(text, "", Optional.empty(), 0, 0);
    }
    Matcher bound = BOUND.matcher(text);
    if (bound.matches()) {
      Quantity limit = Quantity.parse(bound.group(2));
      return bound.group(1).equals("under")
          ? between(text, limit.unit(), Double.NEGATIVE_INFINITY, limit.value())
          : between(text, limit.unit(), limit.value(), Double.POSITIVE_INFINITY);
    }
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      double low = Numbers.parse(range.group(1));
      Quantity high = Quantity.parse(range.group(2));
      if (low >= high.value()) {
        throw new InputException("the range '" + text + "' must go from low to high");
      }
      return between(text, high.unit(), low, high.value());
    }
    if (DASHED.matcher(text).matches() || text.contains(" to ") || !text.matches("[-+−.\\d].*")) {
      throw new InputException(
          "'%s' is no published value; write it as 5 mM, 4 to 6 mM, under 6 mM, over 4 mM or none"
              .formatted(text));
    }
    Quantity number = Quantity.parse(text);
    return between(text, number.unit(), number.value(), number.value());
  }

  private static Published between(String text, Unit unit, double least, double most) {
    return new Published(text, "", Optional.of(unit), least, most);
  }

  private Published widened(String written) {
    boolean relative = written.endsWith(RELATIVE);
    double margin =
        relative
            ? Quantity.parse(written.replace(RELATIVE, ""), Unit.ONE, "a relative tolerance").si()
            : absolute(written);
    if (margin < 0) {
      throw new InputException("a tolerance cannot be negative");
    }
    return new Published(
        text, written, unit, moved(least, -margin, relative), moved(most, margin, relative));
  }

  private double absolute(String written) {
    Unit own = unit.orElseThrow();
    if (written.endsWith("%") && !own.symbol().equals("%")) {
      throw new InputException(
          "the published value is not in %%; for a share of it, write '%s relative'"
              .formatted(written));
    }
    return Values.difference(Quantity.parse(written, own, "the tolerance"), own);
  }

  private static double moved(double end, double margin, boolean relative) {
    return Double.isInfinite(end) ? end : end + margin * (relative ? Math.abs(end) : 1);
  }
}
