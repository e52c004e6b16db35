package org.thiosim.studies.internal.control;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.util.List;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.PlantModel;

/**
 * What all controllers share: the sensors, the setting that they move, and what counts as good.
 * Times are in seconds, and other values in the units of their variables.
 *
 * @param judgedFrom the end of the run-in, which does not count
 */
record Loop(Held held, Moved moved, List<Sensor> watched, double sample, double judgedFrom) {
  static final Unit SECOND = Unit.parse("s");

  private static final Form HOLD =
      Form.of(
          required("path", TEXT, "A result of the plant"),
          required("setpoint", TEXT, "Where it is to stay"),
          optional("noise", TEXT, "The standard deviation of its sensor; 0"),
          required("costly", TEXT, "An error that costs 1"));
  private static final Form MOVE =
      Form.of(
          required("path", TEXT, "A parameter or a constant input of the plant"),
          required("min", TEXT, "Its lowest value"),
          required("max", TEXT, "Its highest value"),
          required("costly", TEXT, "A change from one sample to the next that costs 1"));
  static final Form FORM =
      Form.of(
          required("hold", HOLD, "The measured result that is controlled"),
          required("move", MOVE, "The setting that the controllers move"),
          optional("watch", new Shape.Named(TEXT), "Measured inputs by path, with their noise"),
          required("sample", TEXT, "The time between two decisions"),
          optional("judge_from", TEXT, "The end of the run-in, which does not count; 0"));

  /** A measured input; {@code noise} is a standard deviation. */
  record Sensor(Yaml.Scalar path, Variable variable, double noise) {}

  /** The controlled result. */
  record Held(Variable variable, double setpoint, double noise, double costly) {}

  /** The setting that is moved, with the value that the plant gives it. */
  record Moved(
      Yaml.Scalar path, Variable variable, double start, double min, double max, double costly) {
    double limited(double value) {
      return Math.max(min, Math.min(max, value));
    }

    double span() {
      return max - min;
    }
  }

  static Loop read(Yaml.Mapping section, PlantModel model, Variable held) {
    Moved moved = readMoved(section.mapping("move"), model);
    List<Sensor> watched =
        section.mapping("watch").entries().stream()
            .map(entry -> readSensor(entry, model, moved))
            .toList();
    return new Loop(
        readHeld(section.mapping("hold"), held),
        moved,
        watched,
        amount(section, "sample", SECOND, Range.POSITIVE),
        amount(section, "judge_from", SECOND, Range.NON_NEGATIVE));
  }

  /** A time or a difference, in which 1 °C is 1 K; 0 if it is not given. */
  static double amount(Yaml.Mapping section, String key, Unit unit, Range range) {
    return section.findScalar(key).map(each -> amount(each, key, unit, range)).orElse(0.0);
  }

  private static double amount(Yaml.Scalar written, String key, Unit unit, Range range) {
    String what = "'" + key + "'";
    return written.as(
        text -> {
          Quantity given = Quantity.parse(text, unit, what);
          Unit difference = given.unit().per(Unit.ONE);
          return range.check(new Quantity(given.value(), difference), what).si() / unit.scale();
        });
  }

  private static Held readHeld(Yaml.Mapping hold, Variable variable) {
    return new Held(
        variable,
        value(hold, "setpoint", variable.unit(), Range.ANY),
        amount(hold, "noise", variable.unit(), Range.NON_NEGATIVE),
        amount(hold, "costly", variable.unit(), Range.POSITIVE));
  }

  private static Moved readMoved(Yaml.Mapping move, PlantModel model) {
    Yaml.Scalar path = move.requireScalar("path", "'move'");
    Handle handle = Handle.of(path, model);
    if (model.schedule(path.text()).isPresent()) {
      throw path.error("'" + path.text() + "' follows a schedule, so no controller can move it");
    }
    Variable variable = handle.parameter().variable();
    double min = value(move, "min", variable.unit(), handle.parameter().range());
    double max = value(move, "max", variable.unit(), handle.parameter().range());
    double start = handle.parameter().defaultValue();
    if (min >= max || start < min || start > max) {
      throw move.error(
          "'max' must be above 'min', and the two must enclose the %s at which '%s' starts"
              .formatted(new Quantity(start, variable.unit()), path.text()));
    }
    return new Moved(
        path, variable, start, min, max, amount(move, "costly", variable.unit(), Range.POSITIVE));
  }

  private static Sensor readSensor(Yaml.Entry entry, PlantModel model, Moved moved) {
    if (entry.name().equals(moved.path().text())) {
      throw entry.key().error("'" + entry.name() + "' is moved, so it needs no watching");
    }
    Variable variable = Handle.of(entry.key(), model).parameter().variable();
    Yaml.Scalar noise = entry.value().asScalar("the noise");
    return new Sensor(
        entry.key(), variable, amount(noise, entry.name(), variable.unit(), Range.NON_NEGATIVE));
  }

  private static double value(Yaml.Mapping section, String key, Unit unit, Range range) {
    String what = "'" + key + "'";
    return section
        .requireScalar(key, "the loop")
        .as(text -> range.check(Quantity.parse(text, unit, what), what).in(unit));
  }
}
