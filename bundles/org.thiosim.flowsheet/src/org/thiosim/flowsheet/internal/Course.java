package org.thiosim.flowsheet.internal;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.NUMBER;

import java.util.List;
import java.util.Optional;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.InputException;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.solver.Schedule;

/**
 * The value of a number setting through a run.
 *
 * @param start the value at time zero, in the setting's declared unit
 * @param schedule empty where the value is constant
 */
record Course(Quantity start, Optional<Schedule> schedule) {
  static final Form SCHEDULE =
      Form.of(
          optional("steps", new Shape.Named(NUMBER), "Values by time; each holds until the next"),
          optional(
              "ramps",
              new Shape.Named(NUMBER),
              "Values by time, with straight lines between them"));

  private static final Unit HOUR = Unit.parse("h");

  static Course constant(Quantity value) {
    return new Course(value, Optional.empty());
  }

  static Course of(Schedule schedule, Unit unit) {
    return new Course(new Quantity(schedule.valueAt(0), unit), Optional.of(schedule));
  }

  /**
   * Reads {@code 400 Nm3/h}, {@code steps: {0 h: 400 Nm3/h, 2 h: 500 Nm3/h}} or the same with
   * {@code ramps}.
   */
  static Course read(Yaml written, NumberSetting setting, String what) {
    if (!(written instanceof Yaml.Mapping mapping)) {
      return constant(written.asScalar(what).as(text -> quantity(text, setting, what)));
    }
    if (!setting.varying()) {
      throw written.error(what + " cannot change during a run; give one value");
    }
    SCHEDULE.check(mapping, what);
    if (mapping.entries().size() != 1) {
      throw written.error(
          what + " needs either 'steps' or 'ramps', as in steps: {0 h: 1 m3/h, 2 h: 3 m3/h}");
    }
    Yaml.Entry kind = mapping.entries().get(0);
    List<Yaml.Entry> points = kind.value().asMapping("'" + kind.name() + "'").entries();
    if (points.isEmpty()) {
      throw kind.key().error("'" + kind.name() + "' needs at least one time with its value");
    }
    Unit unit =
        points.get(0).value().asScalar(what).as(text -> quantity(text, setting, what)).unit();
    // The first value picks the dimension, where the setting can have several.
    NumberSetting likeFirst = setting.in(matching(setting, unit));
    double[] values =
        points.stream()
            .map(point -> point.value().asScalar(what))
            .mapToDouble(value -> value.as(text -> quantity(text, likeFirst, what)).in(unit))
            .toArray();
    double[] times = times(points);
    return of(
        kind.name().equals("steps")
            ? Schedule.steps(times, values)
            : Schedule.linear(times, values),
        unit);
  }

  /**
   * Reads a change, in which a bare number is in the declared unit. That unit stays where it can.
   */
  static Course changed(Yaml.Scalar change, Unit declared, NumberSetting setting, String what) {
    Quantity given =
        change.as(
            text ->
                Quantity.isBareNumber(text)
                    ? setting.range().check(Quantity.parseOrAssume(text, declared, what), what)
                    : quantity(text, setting, what));
    return constant(
        declared.accepts(given.unit()) ? new Quantity(given.in(declared), declared) : given);
  }

  /** The unit, of those that a setting takes, that fits a given one; else the usual one. */
  static Unit matching(NumberSetting setting, Unit given) {
    return setting.units().stream()
        .filter(unit -> unit.dimension().equals(given.dimension()))
        .findFirst()
        .orElse(setting.units().get(0));
  }

  private static Quantity quantity(String text, NumberSetting setting, String what) {
    Unit expected;
    try {
      expected =
          Quantity.isBareNumber(text)
              ? setting.units().get(0)
              : matching(setting, Quantity.parse(text).unit());
    } catch (InputException mistake) {
      throw mistake.within(what);
    }
    return setting.range().check(Quantity.parse(text, expected, what), what);
  }

  private static double[] times(List<Yaml.Entry> points) {
    double[] times = new double[points.size()];
    for (int i = 0; i < times.length; i++) {
      Yaml.Scalar time = points.get(i).key();
      times[i] =
          time.as(text -> Range.ANY.check(Quantity.parse(text, HOUR, "a time"), "a time")).si();
      if (i == 0 && times[0] > 0) {
        throw time.error(
            "the schedule must say what holds from the start; begin it at '0 " + HOUR + "'");
      }
      if (i > 0 && times[i] <= times[i - 1]) {
        throw time.error(
            "'%s' is not later than '%s'; put the times in order"
                .formatted(time.text(), points.get(i - 1).name()));
      }
    }
    return times;
  }
}
