package org.thiosim.flowsheet.internal;

import static java.util.stream.Collectors.joining;
import static org.thiosim.files.Form.optional;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;

/**
 * Declared settings as the keys of a form. None is required, since a table, a controller or a
 * change can give what a file leaves out.
 */
final class SettingsForm {
  private static final Shape COURSE = new Shape.ShortOrLong(Shape.NUMBER, Course.SCHEDULE);

  /** How the name of a family shows the part that a kinetics fills in, as in {@code kLa_GAS}. */
  private static final String PATTERN = "(.*_)?[A-Z]{3,}";

  private SettingsForm() {}

  static Form of(List<? extends Setting> settings) {
    return level("", settings);
  }

  private static Form level(String prefix, List<? extends Setting> settings) {
    List<Form.Key> keys = new ArrayList<>();
    Map<String, List<Setting>> groups = new LinkedHashMap<>();
    Optional<Shape> others = Optional.empty();
    for (Setting setting : settings) {
      String[] parts = setting.name().substring(prefix.length()).split("\\.", 2);
      if (parts.length > 1) {
        groups.computeIfAbsent(parts[0], group -> new ArrayList<>()).add(setting);
      } else if (!(setting instanceof NumberSetting) && parts[0].matches(PATTERN)) {
        others = Optional.of(setting instanceof Setting.Family ? COURSE : Shape.FREE);
      } else {
        keys.add(optional(parts[0], shape(setting), description(setting)));
      }
    }
    groups.forEach(
        (name, members) ->
            keys.add(
                optional(
                    name,
                    level(prefix + name + ".", members),
                    "Several values, each under its name")));
    return new Form(keys, others);
  }

  private static Shape shape(Setting setting) {
    if (setting instanceof NumberSetting number) {
      return number.varying() ? COURSE : Shape.NUMBER;
    }
    if (setting instanceof Setting.Count count) {
      return new Shape.Whole(count.minimum(), count.maximum());
    }
    if (setting instanceof Setting.Choice choice) {
      return new Shape.Choice(choice.choices());
    }
    if (setting instanceof Setting.Family) {
      return COURSE;
    }
    return setting instanceof Setting.Free ? Shape.FREE : Shape.TEXT;
  }

  private static String description(Setting setting) {
    if (setting instanceof Setting.Count count) {
      return count.description() + "; by default " + count.defaultValue();
    }
    if (!(setting instanceof NumberSetting number) || number.units().isEmpty()) {
      return setting.description();
    }
    Unit usual = number.units().get(0);
    return number.description()
        + (usual.equals(Unit.ONE)
            ? ""
            : number.units().stream().map(Unit::symbol).collect(joining(" or ", " [", "]")))
        + (number.range().equals(Range.ANY) ? "" : "; " + number.range().inWords(usual))
        + number.defaultValue().map(value -> "; by default " + value).orElse("");
  }
}
