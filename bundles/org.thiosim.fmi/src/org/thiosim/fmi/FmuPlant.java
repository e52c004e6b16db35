package org.thiosim.fmi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.files.Internal;
import org.thiosim.files.Spelling;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.RunSettings;
import org.thiosim.fmi.internal.PlantText;
import org.thiosim.fmi.internal.unit.FmuNames;
import org.thiosim.fmi.internal.unit.FmuType;
import org.thiosim.solver.method.StepControl;

/**
 * An FMU as the only unit of a plant, so that it runs with settings, schedules and tables as plants
 * do.
 */
@Internal
public final class FmuPlant {
  private static final int USUAL_STEPS = 100;
  private static final int MOST_ROWS = 10_000;
  private static final List<String> OPTIONS = List.of("patience", "between_rows", "table_options.");

  private final FmuFile fmu;
  private final FmuNames names;
  private final String unit;

  public FmuPlant(FmuFile fmu) {
    this.fmu = fmu;
    names = new FmuNames(fmu.description());
    unit = fmu.description().cut().map(cut -> FmuNames.word(cut.unit())).orElse("fmu");
  }

  /** The name of the FMU in the plant. */
  public String unit() {
    return unit;
  }

  /** The plant, to which changes can be made before {@link #withDefaultExperiment}. */
  public Plant plant() {
    PlantText text = PlantText.ofPlant().put("units." + unit + ".type", "fmu");
    fmu.description().tolerance().stream()
        .filter(tolerance -> tolerance > 0)
        .map(
            tolerance ->
                Math.max(
                    StepControl.TIGHTEST_TOLERANCE,
                    Math.min(tolerance, StepControl.LOOSEST_TOLERANCE)))
        .forEach(tolerance -> text.put("run.tolerance", PlantText.number(tolerance)));
    return Plant.parse(fmu.path(), text.toString(), new Catalog(List.of(new FmuType()), List.of()))
        .with(unit + ".file", fmu.path().toString());
  }

  /**
   * Takes from the FMU the end and the time between rows, where neither a change nor a table gives
   * them.
   */
  public Plant withDefaultExperiment(Plant changed) {
    RunSettings run = changed.model().runSettings();
    OptionalDouble step = positive(fmu.description().step());
    double until =
        run.until()
            .map(Quantity::si)
            .orElse(positive(fmu.description().stopTime()).orElse(USUAL_STEPS * step.orElse(1)));
    Plant plant =
        changed.changes().containsKey("run.until")
            ? changed
            : changed.with("run.until", PlantText.number(until) + " s");
    boolean takesStep =
        run.every().isEmpty() && step.isPresent() && until / step.getAsDouble() <= MOST_ROWS;
    return takesStep ? plant.with("run.every", PlantText.number(step.getAsDouble()) + " s") : plant;
  }

  /**
   * The path in the plant that sets a variable of the FMU. Options such as {@code between_rows} and
   * {@code run.step} are taken too.
   *
   * @throws InputException if there is no such thing to set
   */
  public String pathOf(String name) {
    Optional<String> setting = names.find(name).flatMap(names::settingOf);
    if (setting.isPresent() || OPTIONS.stream().anyMatch(name::startsWith)) {
      return unit + "." + setting.orElse(name);
    }
    if (name.startsWith("run.")) {
      return name;
    }
    List<String> settable =
        names.variables().stream()
            .filter(each -> names.settingOf(each).isPresent())
            .map(ModelDescription.Variable::name)
            .toList();
    throw new InputException(
        "the FMU has no number '" + name + "' that can be set" + Spelling.hint(name, settable));
  }

  /** The FMU's own name for each path of the plant. */
  public Map<String, String> namesByPath() {
    Map<String, String> byPath = new HashMap<>();
    names
        .variables()
        .forEach(variable -> byPath.put(unit + "." + names.of(variable), variable.name()));
    return byPath;
  }

  private static OptionalDouble positive(OptionalDouble seconds) {
    return seconds.stream().filter(value -> value > 0).findFirst();
  }
}
