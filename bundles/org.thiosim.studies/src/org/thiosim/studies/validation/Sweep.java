package org.thiosim.studies.validation;

import java.util.List;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;

/**
 * The values that one thing takes in a search or along a plot.
 *
 * @param vary a path that can be set, {@code time}, or {@code i} for the position in a profile
 * @param to in the unit of {@code from}
 */
record Sweep(Yaml.Scalar vary, Quantity from, double to, int steps, boolean logarithmic) {
  static final String TIME = "time";
  static final String POSITION = "i";
  static final List<String> KEYS = List.of("vary", "from", "to", "steps", "scale");
  private static final int MOST_STEPS = 2000;

  /** One value, in the unit of the sweep. */
  record Point(Sweep sweep, double value) {
    Quantity quantity() {
      return new Quantity(value, sweep.unit());
    }

    Yaml.Entry asChange() {

      return new Yaml.Entry(
          sweep.vary, new Yaml.Scalar(Values.written(quantity()), sweep.vary.location()));
    }
  }

  static Sweep read(Yaml.Mapping written, String owner, int usualSteps) {
    Yaml.Scalar vary = written.requireScalar("vary", owner);
    Yaml.Scalar start = written.requireScalar("from", owner);
    Quantity from =
        start.as(
            text ->
                vary.text().equals(TIME)
                    ? Quantity.parse(text, Unit.parse("s"), "'from'")
                    : Quantity.parse(text));
    Yaml.Scalar end = written.requireScalar("to", owner);
    double to = end.as(text -> Quantity.parse(text, from.unit(), "'to'")).in(from.unit());
    if (to <= from.value()) {
      throw end.error("'to' must be above 'from'");
    }
    boolean logarithmic =
        written
            .findScalar("scale")
            .map(word -> word.oneOf(List.of("linear", "log"), "scale").equals("log"))
            .orElse(false);
    if (logarithmic && from.value() <= 0) {
      throw start.error("a log scale must start above zero");
    }
    if (vary.text().equals(POSITION)) {
      written.allowOnly(
          written.names().stream().filter(key -> !List.of("steps", "scale").contains(key)).toList(),
          "a profile");
      int first = wholeNumber(start, 0);
      return new Sweep(vary, from, to, wholeNumber(end, 1) - first, false);
    }
    int steps = written.findScalar("steps").map(count -> wholeNumber(count, 1)).orElse(usualSteps);
    return new Sweep(vary, from, to, steps, logarithmic);
  }

  String path() {
    return vary.text();
  }

  Unit unit() {
    return from.unit();
  }

  Point at(double value) {
    return new Point(this, value);
  }

  /** One more than there are steps. The ends are exact. */
  double[] values() {
    double first = from.value();
    double[] values = new double[steps + 1];
    for (int i = 0; i < steps; i++) {
      values[i] =
          logarithmic
              ? first * Math.pow(to / first, (double) i / steps)
              : first + (to - first) * i / steps;
    }
    values[steps] = to;
    return values;
  }

  private static int wholeNumber(Yaml.Scalar written, int least) {
    int number = written.text().matches("\\d{1,6}") ? Integer.parseInt(written.text()) : -1;
    if (number < least || number > MOST_STEPS) {
      throw written.error(
          "'%s' must be a whole number from %s to %s".formatted(written.text(), least, MOST_STEPS));
    }
    return number;
  }
}
