package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.NUMBER;
import static org.thiosim.files.Shape.PROSE;

import java.util.List;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/**
 * A parameter of a kinetics.
 *
 * @param origin where the value is published, or that it is derived, assumed or calibrated
 */
public record KineticParameter(
    String name, Quantity value, Range range, String origin, String description) {

  private static final List<String> NAMED_RANGES =
      List.of("positive", "non-negative", "fraction", "any");

  private static final Shape SHAPE =
      new Shape.ShortOrLong(
          NUMBER,
          Form.of(
              required("value", NUMBER, "With its unit"),
              optional(
                  "range",
                  new Shape.Either(new Shape.ListOf(NUMBER), new Shape.Choice(NAMED_RANGES)),
                  "A word, or [low, high]"),
              optional(
                  "origin",
                  PROSE,
                  "Where it is published, or that it is derived, assumed or calibrated"),
              optional("description", PROSE, "What it is")));

  /** Parameters by name. */
  public static final Shape SECTION = new Shape.Named(SHAPE, "parameter");

  /** Reads {@code name: 0.05 mM}, or the long form with {@code value} and the other keys. */
  public static KineticParameter read(Yaml.Entry entry) {
    String owner = "parameter '" + entry.name() + "'";
    SHAPE.check(entry.value(), owner);
    Yaml.Mapping written = entry.value().asLongForm();
    Yaml.Scalar text = written.requireScalar("value", owner);
    Quantity value = text.as(Quantity::parse);
    Range range =
        written
            .find("range")
            .map(given -> readRange(given, value))
            .orElse(value.si() < 0 ? Range.ANY : Range.NON_NEGATIVE);
    return new KineticParameter(
        entry.name(),
        text.as(ignored -> range.check(value, owner)),
        range,
        written.text("origin"),
        written.text("description"));
  }

  /** This parameter with another value, in its own unit. A bare number is taken to be in that. */
  public KineticParameter changedTo(Yaml.Scalar written) {
    String what = "'" + name + "'";
    Quantity given =
        written.as(text -> range.check(Quantity.parseOrAssume(text, value.unit(), what), what));
    return new KineticParameter(
        name,
        new Quantity(given.in(value.unit()), value.unit()),
        range,
        "given by the user",
        description);
  }

  /** This parameter in a system of equations, under the given path. */
  public Parameter at(String path) {
    return Parameter.constant(
        new Variable(path, value.unit(), description), value.value(), range, origin);
  }

  private static Range readRange(Yaml written, Quantity value) {
    if (written instanceof Yaml.Scalar name) {
      return switch (name.oneOf(NAMED_RANGES, "range")) {
        case "positive" -> Range.POSITIVE;
        case "non-negative" -> Range.NON_NEGATIVE;
        case "fraction" -> Range.FRACTION;
        default -> Range.ANY;
      };
    }
    List<Double> ends =
        written.asList("'range'").stream()
            .map(end -> end.asScalar("an end of the range"))
            .map(end -> end.as(text -> Quantity.parseOrAssume(text, value.unit(), "'range'").si()))
            .toList();
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw written.error("'range' needs the lowest value and then the highest, as in [0, 10]");
    }
    return Range.between(ends.get(0), ends.get(1));
  }
}
