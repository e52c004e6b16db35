package org.thiosim.flowsheet.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.kinetics.Kinetics;

/** A kinetics under the name that a plant uses for it, with the values that all its units share. */
final class Liquid {
  private static final String FROM = "from";

  private final String name;
  private final Kinetics kinetics;
  private final Written written;
  private final Map<String, Quantity> given = new HashMap<>();

  /**
   * Reads an entry of the section {@code kinetics}. Without {@code from}, its name is the kinetics.
   */
  Liquid(
      Yaml.Entry entry, Yaml.Scalar reference, List<Change> changes, Path folder, Catalog catalog) {
    name = entry.name();
    String owner = "kinetics '" + name + "'";
    written = new Written(entry.key(), owner, entry.value().asMapping(owner), changes, folder);
    Path start = written.folderOf(FROM);
    kinetics = written.findScalar(FROM).orElse(reference).as(text -> catalog.kinetics(text, start));
    List<NumberSetting> settings = settingsOf(kinetics);
    written.allowOnly(
        Stream.concat(Stream.of(FROM), settings.stream().map(NumberSetting::name)).toList());
    // All are read now, since a start value is looked up only by a vessel that lacks its own.
    Courses courses = new Courses(written, Optional.empty());
    settings.forEach(
        setting ->
            courses.given(setting).ifPresent(course -> given.put(setting.name(), course.start())));
  }

  static List<NumberSetting> settingsOf(Kinetics kinetics) {
    return Stream.of(KineticsSettings.PARAMETERS, KineticsSettings.INITIAL)
        .flatMap(family -> family.members().apply(kinetics).stream())
        .toList();
  }

  String name() {
    return name;
  }

  Kinetics kinetics() {
    return kinetics;
  }

  /** The value that the plant gives a parameter or a start value of this liquid. */
  Optional<Quantity> given(NumberSetting setting) {
    return Optional.ofNullable(given.get(setting.name()));
  }

  Written written() {
    return written;
  }
}
