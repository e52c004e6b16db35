package org.thiosim.flowsheet.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.flowsheet.internal.Review;
import org.thiosim.flowsheet.internal.Survey;
import org.thiosim.kinetics.KineticParameter;

/** The values of a plant as fields of a form, and what may be typed into them. */
final class Fields {
  private static final String DESCRIPTION = "description";
  private static final String SETTINGS = "Settings";
  private static final List<Setting> RUN =
      List.of(
          NumberSetting.of("run.until", "h", "The end of a run over time").positive().asOptional(),
          NumberSetting.of("run.every", "min", "Time between rows; by default a 200th of the run")
              .positive()
              .asOptional(),
          new Setting.Choice("run.start", List.of("initial", "steady"), "The state to start from"),
          NumberSetting.of("run.tolerance", Unit.ONE, "Relative tolerance of the solver")
              .within(Range.between(1e-12, 0.01))
              .asOptional());

  private final Yaml.Mapping document;
  private final Survey survey;

  Fields(Yaml.Mapping document, Survey survey) {
    this.document = document;
    this.survey = survey;
  }

  List<Field> ofPlant() {
    List<Field> fields = new ArrayList<>();
    fields.add(text("Plant", DESCRIPTION, DESCRIPTION, "What the plant is"));
    RUN.forEach(setting -> fields.add(field("Run", setting.name(), setting)));
    for (Yaml.Entry entry : Survey.entries(document, "parameters")) {
      settingAt(entry.name())
          .ifPresent(setting -> fields.add(field("Parameters", entry.name(), setting)));
    }
    return fields;
  }

  List<Field> ofUnit(String unit) {
    List<Field> fields = new ArrayList<>();
    for (String key : survey.kineticsKeys(unit)) {
      String inherited = survey.kineticsName(unit, key).orElse("");
      fields.add(
          new Field(
              SETTINGS,
              key,
              value(unit + "." + key),
              inherited.isEmpty(),
              "",
              "",
              inherited,
              inherited.isEmpty() ? "" : "named in this liquid circuit",
              "The components and reactions of the liquid. One unit of a circuit names it for all",
              survey.kineticsChoices()));
    }
    List<Setting> declared = Objects.requireNonNull(survey.units().get(unit)).settings();
    declared.stream()
        .filter(setting -> !(setting instanceof Setting.Family))
        .forEach(setting -> fields.add(field(SETTINGS, unit + "." + setting.name(), setting)));
    fields.add(text(SETTINGS, DESCRIPTION, unit + ".description", "A note"));
    for (Setting setting : declared) {
      if (setting instanceof Setting.Family family) {
        for (Setting member : survey.kineticsOf(unit).map(family.members()).orElse(List.of())) {
          fields.add(field(title(family), unit + "." + member.name(), member));
        }
      }
    }
    return fields;
  }

  /** The keys that lead to a value in the file. */
  List<String> keys(String path) {
    List<String> parts = List.of(path.split("\\.", -1));
    String owner = parts.get(0);
    List<String> keys = new ArrayList<>(parts);
    if (survey.units().containsKey(owner) && parts.size() > 1) {
      keys.add(0, "units");
    } else if (survey.kineticsChoices().contains(owner) && parts.size() > 1) {
      keys.add(0, "kinetics");
    } else if (find(List.of("parameters", path)).isPresent()) {
      keys.add(0, "parameters");
      find(keys).filter(Yaml.Mapping.class::isInstance).ifPresent(found -> keys.add("value"));
    } else if (!path.equals(DESCRIPTION) && settingAt(path).isEmpty()) {
      throw new InputException("the plant has no place for '" + path + "'");
    }
    return keys;
  }

  /** The YAML for what a user has typed, in which a bare number gets its unit. */
  String checked(String path, String typed) {
    Optional<Setting> setting = settingAt(path);
    boolean structured =
        setting
                .filter(each -> each instanceof NumberSetting || each instanceof Setting.Free)
                .isPresent()
            && typed.matches("(?s)[{\\[].*");
    String complete = typed;
    if (setting.orElse(null) instanceof NumberSetting number && Quantity.isBareNumber(typed)) {
      complete = (typed + " " + unitInFile(path).orElse(usualUnit(number))).strip();
    }
    Yaml value =
        structured ? Yaml.parse(path, typed) : new Yaml.Scalar(complete, Location.of(path));
    setting.ifPresent(each -> Review.check(each, value));
    return Flow.of(value);
  }

  private Optional<String> unitInFile(String path) {
    Optional<Yaml> written = find(keys(path));
    while (written.orElse(null) instanceof Yaml.Mapping schedule) {
      written = schedule.entries().stream().findFirst().map(Yaml.Entry::value);
    }
    return written
        .map(Fields::shown)
        .filter(old -> old.matches("[-+.\\d]\\S* .+"))
        .map(old -> old.substring(old.indexOf(' ') + 1));
  }

  private Optional<Setting> settingAt(String path) {
    String[] parts = path.split("\\.", 2);
    if (parts.length == 1) {
      return Survey.entries(document, "parameters").stream()
          .filter(entry -> entry.name().equals(path))
          .findAny()
          .flatMap(Fields::parameter);
    }
    if (parts[0].equals("run")) {
      return RUN.stream().filter(setting -> setting.name().equals(path)).findAny();
    }
    return survey.settingsOf(parts[0]).stream()
        .filter(setting -> setting.name().equals(parts[1]))
        .findAny();
  }

  private static Optional<Setting> parameter(Yaml.Entry entry) {
    try {
      return Optional.of(KineticsSettings.parameter(KineticParameter.read(entry)));
    } catch (InputException listedAmongTheProblems) {
      return Optional.empty();
    }
  }

  private Field field(String group, String path, Setting setting) {
    String unit = "";
    String range = "";
    String standard = "";
    String origin = "";
    List<String> choices = List.of();
    if (setting instanceof NumberSetting number) {
      unit = usualUnit(number);
      range = number.units().isEmpty() ? "" : number.range().inWords(number.units().get(0));
      standard = number.defaultValue().map(Quantity::toString).orElse("");
      origin = number.origin();
      Optional<KineticParameter> published = published(path);
      if (standard.isEmpty() && published.isPresent()) {
        standard = published.get().value().toString();
        origin = published.get().origin();
      }
    } else if (setting instanceof Setting.Count count) {
      range = "a whole number from " + count.minimum() + " to " + count.maximum();
      standard = String.valueOf(count.defaultValue());
    } else if (setting instanceof Setting.Choice choice) {
      choices = choice.choices();
      standard = choices.get(0);
    } else if (setting instanceof Setting.Drive) {
      choices = survey.drivablePaths();
    }
    boolean required = survey.needs(path.split("\\.", 2)[0], setting);
    return new Field(
        group,
        setting.name(),
        value(path),
        required,
        unit,
        range,
        standard,
        origin,
        setting.description(),
        choices);
  }

  private Optional<KineticParameter> published(String path) {
    String[] parts = path.split("\\.", 2);
    return survey.kineticsOf(parts[0]).stream()
        .flatMap(kinetics -> kinetics.parameters().stream())
        .filter(parameter -> parameter.name().equals(parts[parts.length - 1]))
        .findAny()
        .map(parameter -> survey.shared(parts[0], parameter));
  }

  private Field text(String group, String name, String path, String meaning) {
    return new Field(group, name, value(path), false, "", "", "", "", meaning, List.of());
  }

  private String value(String path) {
    return find(keys(path)).map(Fields::shown).orElse("");
  }

  Optional<Yaml> find(List<String> keys) {
    return Survey.find(document, keys);
  }

  private static String shown(Yaml value) {
    return value instanceof Yaml.Scalar scalar ? scalar.text().strip() : Flow.of(value);
  }

  private static String usualUnit(NumberSetting number) {
    return number.units().isEmpty() || number.units().get(0).equals(Unit.ONE)
        ? ""
        : number.units().get(0).toString();
  }

  private static String title(Setting.Family family) {
    return switch (family.name()) {
      case "PARAMETER" -> "Kinetic parameters";
      case "COMPONENT" -> "Concentrations";
      case "initial.COMPONENT" -> "Initial concentrations";
      default -> family.name().replaceFirst("\\..*", "").replace('_', ' ');
    };
  }
}
