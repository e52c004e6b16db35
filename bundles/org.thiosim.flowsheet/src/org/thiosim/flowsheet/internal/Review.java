package org.thiosim.flowsheet.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.End;
import org.thiosim.flowsheet.editing.Pipe;
import org.thiosim.flowsheet.editing.Problem;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;

/** What is wrong with a plant that has been surveyed, or would be after an edit. */
public final class Review {
  private static final String UNITS = "units";

  private final Survey survey;
  private final Yaml.Mapping document;
  private final Catalog catalog;

  public Review(Survey survey) {
    this.survey = survey;
    this.document = survey.document();
    this.catalog = survey.catalog();
  }

  /** Refuses a value that is wrong whatever the rest of the plant says. */
  public static void check(Setting setting, Yaml value) {
    String what = "'" + setting.name() + "'";
    if (setting instanceof NumberSetting number) {
      if (!number.units().isEmpty()) {
        Course.read(value, number, what);
      } else if (value instanceof Yaml.Scalar scalar) {
        scalar.as(Quantity::parse);
      }
    } else if (setting instanceof Setting.Count count) {
      UnitSettings.count(value.asScalar(what), count, what);
    } else if (setting instanceof Setting.Choice choice) {
      value.asScalar(what).oneOf(choice.choices(), setting.name());
    } else if (setting instanceof Setting.Measure) {
      Formula.parse(value.asScalar(what));
    }
  }

  public Optional<String> nameRefusal(String name) {
    try {
      Flowsheet.checkName(new Yaml.Scalar(name, document.location()), new HashMap<>());
    } catch (InputException mistake) {
      return Optional.of(mistake.problem());
    }
    boolean taken =
        catalog.kineticsNames().contains(name)
            || Stream.of(UNITS, "kinetics", "parameters", "results")
                .anyMatch(section -> Survey.find(document, List.of(section, name)).isPresent());
    return taken ? Optional.of("the name '" + name + "' is taken") : Optional.empty();
  }

  public Optional<String> refusal(Pipe pipe) {
    try {
      Connection.read(new Yaml.Scalar(pipe.toString(), document.location()), survey.sound());
    } catch (InputException mistake) {
      return Optional.of(mistake.problem());
    }
    for (Survey.Hop hop : survey.hops()) {
      if (hop.pipe().from().equals(pipe.from())) {
        return Optional.of(
            "'%s' already feeds '%s'; use a splitter to feed two units"
                .formatted(pipe.from(), hop.pipe().to().unit()));
      }
      if (hop.pipe().to().equals(pipe.to()) && pipe.to().port().pumped()) {
        return Optional.of(
            "'" + pipe.to() + "' is already connected; a pump draws from one vessel");
      }
    }
    return Optional.empty();
  }

  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>(survey.misread());
    Set<End> connected = new HashSet<>();
    survey.hops().forEach(hop -> connected.addAll(List.of(hop.pipe().from(), hop.pipe().to())));
    for (PlantUnit unit : survey.sound().values()) {
      String name = unit.name();
      for (Port port : unit.declaration().ports()) {
        if (!port.optional() && !connected.contains(new End(name, port))) {
          problems.add(
              new Problem(name, "", survey.lineOf(name), "'" + port.name() + "' is not connected"));
        }
      }
      for (String key : unit.kineticsKeys()) {
        if (survey.kineticsName(name, key).isEmpty()) {
          String message = "needs '" + key + "', here or in a unit that it is piped to";
          problems.add(new Problem(name, key, survey.lineOf(name), message));
        }
      }
      survey.settingsOf(name).forEach(setting -> problem(name, setting).ifPresent(problems::add));
    }
    return problems;
  }

  /** A mistake with the unit in whose lines it lies. */
  public Problem located(InputException mistake, String file) {
    Optional<Location> place = mistake.location().filter(each -> each.source().equals(file));
    int line = place.map(Location::line).orElse(0);
    String unit = "";
    if (lastBefore(document.entries(), line).equals(UNITS)) {
      unit = lastBefore(Survey.entries(document, UNITS), line);
    }
    return new Problem(
        unit,
        "",
        line,
        place.isPresent() ? mistake.problem() : String.valueOf(mistake.getMessage()));
  }

  private static String lastBefore(List<Yaml.Entry> entries, int line) {
    return entries.stream()
        .filter(entry -> entry.key().location().line() <= line)
        .map(Yaml.Entry::name)
        .reduce("", (earlier, later) -> later);
  }

  private Optional<Problem> problem(String unit, Setting setting) {
    Optional<Yaml> value = survey.written(unit, setting.name());
    if (value.isEmpty()) {
      String message = "needs '%s' (%s)".formatted(setting.name(), setting.description());
      return survey.needs(unit, setting)
          ? Optional.of(new Problem(unit, setting.name(), survey.lineOf(unit), message))
          : Optional.empty();
    }
    try {
      check(setting, value.get());
      return Optional.empty();
    } catch (InputException mistake) {
      int line = value.get().location().line();
      return Optional.of(new Problem(unit, setting.name(), line, mistake.problem()));
    }
  }
}
