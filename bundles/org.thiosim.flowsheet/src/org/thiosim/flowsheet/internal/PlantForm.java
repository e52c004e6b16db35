package org.thiosim.flowsheet.internal;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.files.Form;
import org.thiosim.files.InputException;
import org.thiosim.files.Shape;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Definition;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.kinetics.Kinetics;

/** The keys of a plant file. */
public final class PlantForm {
  /** Units and kinetics are left to their readers, since their keys follow from the piping. */
  static final Form SECTIONS =
      Form.of(
          required("format", new Shape.Whole(1, Plant.FORMAT), "The version of the file format"),
          optional("description", Shape.PROSE, "What the plant is"),
          kineticsSection(new Shape.Named(Shape.FREE, "kinetics")),
          optional("parameters", KineticParameter.SECTION, "Values for formulas"),
          optional(
              "parameter_sets",
              new Shape.ListOf(Shape.TEXT),
              "Files of fitted values, which count before those of this file"),
          unitSection(Shape.FREE),
          optional(
              "connections",
              new Shape.ListOf(new Shape.Parsed("->")),
              "Streams, as unit.outlet -> unit.inlet, or chains of them"),
          optional("results", Definition.SECTION, "Formulas of time, parameters and paths"),
          optional("run", SettingsForm.of(RunSection.SETTINGS), "How the plant is run"),
          optional("layout", Shape.FREE, "Where the workbench draws each unit, as unit: [x, y]"));

  private final Catalog catalog;
  private final Map<String, Kinetics> kinetics = new LinkedHashMap<>();

  private PlantForm(Catalog catalog) {
    this.catalog = catalog;
    for (String name : catalog.kineticsNames()) {
      soundKinetics(name).ifPresent(sound -> kinetics.put(name, sound));
    }
  }

  /** The sections, with all that a catalog tells of units and kinetics without a plant. */
  public static Form of(Catalog catalog) {
    PlantForm form = new PlantForm(catalog);
    return SECTIONS.with(kineticsSection(form.liquids()), unitSection(form.unit()));
  }

  private static Form.Key kineticsSection(Shape shape) {
    return optional("kinetics", shape, "For each kinetics, the values that all its units share");
  }

  private static Form.Key unitSection(Shape unit) {
    return required("units", new Shape.Named(unit, "unit"), "The equipment, each under a name");
  }

  private Shape unit() {
    Map<String, Shape> types = new LinkedHashMap<>();
    for (EquipmentType type : catalog.types()) {
      types.put(type.declaration().name(), unit(type.declaration()));
    }
    return Shape.Tagged.among("type", "The type of equipment", types);
  }

  private Shape unit(Declaration type) {
    Form open = unit(type, type.settings());
    if (type.settings().stream().noneMatch(Setting.Family.class::isInstance)) {
      return open;
    }
    Map<String, Shape> closed = new LinkedHashMap<>();
    kinetics.forEach(
        (name, known) -> closed.put(name, unit(type, type.settingsWith(Optional.of(known)))));
    return new Shape.Tagged(Port.KINETICS, closed, open);
  }

  private Form unit(Declaration type, List<Setting> settings) {
    List<Setting> all = new ArrayList<>(settings);
    all.addAll(TableFeed.settingsFor(settings));
    Form form =
        SettingsForm.of(all)
            .with(
                required("type", Shape.TEXT, type.summary()),
                optional("description", Shape.TEXT, "What the unit is for"));
    for (String key : PlantUnit.kineticsKeys(type)) {
      form =
          form.with(
              reference(
                  key, "The kinetics of its liquid; by default that of the units it is piped to"));
    }
    // An FMU brings its own settings.
    return type.role() == Declaration.Role.EXTERNAL
        ? new Form(form.keys(), Optional.of(Shape.FREE))
        : form;
  }

  /**
   * An entry under the name of a known kinetics is of that one, unless it says where it is from.
   */
  private Shape liquids() {
    Form.Key from =
        reference("from", "The kinetics that this entry stands for; by default that of its name");
    Form open = SettingsForm.of(List.of(KineticsSettings.PARAMETERS, KineticsSettings.INITIAL));
    Map<String, Shape> closed = new LinkedHashMap<>();
    kinetics.forEach(
        (name, known) -> closed.put(name, SettingsForm.of(Liquid.settingsOf(known)).with(from)));
    Shape renamed =
        new Shape.Tagged(
            from.name(),
            closed,
            open.with(required(from.name(), from.shape(), from.description())));
    List<Form.Key> keys = new ArrayList<>();
    closed.forEach(
        (name, own) ->
            keys.add(
                optional(name, new Shape.Either(renamed, own), "Values for all units of " + name)));
    return new Form(keys, Optional.of(renamed));
  }

  private Form.Key reference(String key, String description) {
    Shape nameOrFile = new Shape.Either(Shape.TEXT, new Shape.Choice(catalog.kineticsNames()));
    return optional(key, nameOrFile, description + ". A name, or a file that ends in .yaml");
  }

  /** A vendor's faulty kinetics must not take the schema with it. It is left open. */
  private Optional<Kinetics> soundKinetics(String name) {
    try {
      return Optional.of(catalog.kinetics(name, Path.of("")));
    } catch (InputException faulty) {
      return Optional.empty();
    }
  }
}
