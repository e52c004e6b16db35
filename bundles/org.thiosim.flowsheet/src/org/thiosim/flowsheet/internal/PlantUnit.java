package org.thiosim.flowsheet.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;

/** One entry under {@code units}. */
final class PlantUnit {
  private final String name;
  private final EquipmentType type;
  private final Declaration declaration;
  private final Written written;

  PlantUnit(Yaml.Entry entry, List<Change> changes, Path folder, Catalog catalog) {
    name = entry.name();
    Yaml.Mapping mapping = entry.value().asMapping("unit '" + name + "'");
    String typeName =
        mapping.requireScalar("type", "unit '" + name + "'").oneOf(catalog.typeNames(), "type");

    written = new Written(entry.key(), typeName + " '" + name + "'", mapping, changes, folder);
    for (String key : List.of("type", "description")) {
      Optional<Yaml.Scalar> change = written.changed(key);
      if (change.isPresent()) {
        throw change.get().error("the " + key + " of a unit can be changed only in the file");
      }
    }
    mapping.find("description").ifPresent(text -> text.asScalar(written.describe("description")));
    try {
      type = catalog.findType(typeName).orElseThrow().forUnit(setting -> file(written, setting));
    } catch (InputException mistake) {
      throw mistake.at(written.location());
    }
    declaration = type.declaration();
  }

  private static Path file(Written written, Setting setting) {
    String key = setting.name();
    return written
        .findScalar(key)
        .orElseThrow(
            () ->
                new InputException(
                    "%s needs '%s' (%s)".formatted(written.owner(), key, setting.description())))
        .as(text -> FileProblems.resolve(written.folderOf(key), text));
  }

  static InputException unknown(Yaml place, String name, Collection<String> known) {
    return place.error("there is no '" + name + "' under 'units'" + Spelling.hint(name, known));
  }

  String name() {
    return name;
  }

  EquipmentType type() {
    return type;
  }

  Declaration declaration() {
    return declaration;
  }

  boolean isExternal() {
    return declaration.role() == Declaration.Role.EXTERNAL;
  }

  Written written() {
    return written;
  }

  String path(String local) {
    return name + "." + local;
  }

  /** The settings that name a kinetics: none for a unit without liquid. */
  List<String> kineticsKeys() {
    return kineticsKeys(declaration);
  }

  static List<String> kineticsKeys(Declaration type) {
    return type.ports().stream()
        .filter(port -> port.phase() == Port.Phase.LIQUID)
        .map(Port::kineticsKey)
        .distinct()
        .toList();
  }

  InputException error(String problem) {
    return new InputException(written.location(), problem);
  }

  /** As messages call it. */
  @Override
  public String toString() {
    return written.owner();
  }
}
