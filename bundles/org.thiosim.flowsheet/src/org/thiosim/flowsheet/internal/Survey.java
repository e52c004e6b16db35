package org.thiosim.flowsheet.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.End;
import org.thiosim.flowsheet.editing.Outline;
import org.thiosim.flowsheet.editing.Pipe;
import org.thiosim.flowsheet.editing.Problem;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.kinetics.Kinetics;

/**
 * Reads what it can of a plant that may be incomplete, by the rules of {@link Flowsheet}, which
 * stops at the first mistake.
 */
public final class Survey {
  private static final String UNITS = "units";
  private static final String KINETICS = "kinetics";

  private final Yaml.Mapping document;
  private final Catalog catalog;
  private final Map<String, PlantUnit> sound = new LinkedHashMap<>();
  private final Map<String, Declaration> units = new LinkedHashMap<>();
  private final Map<String, Integer> lines = new HashMap<>();
  private final List<List<String>> chains = new ArrayList<>();
  private final List<Hop> hops = new ArrayList<>();
  private final List<Outline.Wire> wires = new ArrayList<>();
  private final Set<String> driven = new HashSet<>();
  private final List<Problem> misread = new ArrayList<>();
  private final Circuits circuits;

  /** A connection, as the arrow of that index in an item of the list of connections. */
  public record Hop(int item, int index, Pipe pipe) {}

  public Survey(Yaml.Mapping document, Path folder, Catalog catalog) {
    this.document = document;
    this.catalog = catalog;
    entries(document, UNITS).forEach(entry -> readUnit(entry, folder));
    Yaml list = document.find("connections").orElse(document);
    if (!(list instanceof Yaml.Mapping)) {
      list.asList("'connections'").forEach(this::readChain);
    }
    sound.values().forEach(this::readSignals);
    circuits = new Circuits(document, sound.values(), hops, folder, catalog);
  }

  /** Those of a section, or none if it is no mapping. */
  public static List<Yaml.Entry> entries(Yaml.Mapping document, String section) {
    return document.find(section).orElse(null) instanceof Yaml.Mapping found
        ? found.entries()
        : List.of();
  }

  public static Optional<Yaml> find(Yaml.Mapping document, List<String> keys) {
    Optional<Yaml> node = Optional.of(document);
    for (String key : keys) {
      node =
          node.flatMap(each -> each instanceof Yaml.Mapping map ? map.find(key) : Optional.empty());
    }
    return node;
  }

  public Map<String, Declaration> units() {
    return Collections.unmodifiableMap(units);
  }

  public int lineOf(String unit) {
    return lines.getOrDefault(unit, 0);
  }

  /** For each item of the list of connections, what stands between its arrows. */
  public List<List<String>> chains() {
    return chains;
  }

  public List<Hop> hops() {
    return hops;
  }

  public List<Outline.Wire> wires() {
    return wires.stream().distinct().toList();
  }

  public List<String> kineticsKeys(String unit) {
    return Optional.ofNullable(sound.get(unit)).map(PlantUnit::kineticsKeys).orElse(List.of());
  }

  public Optional<String> kineticsName(String unit, String key) {
    return circuits.reference(unit, key);
  }

  public Optional<Kinetics> kineticsOf(String unit) {
    return circuits.liquid(unit).map(Liquid::kinetics);
  }

  /** A parameter with the value that the plant gives all units of this one's liquid. */
  public KineticParameter shared(String unit, KineticParameter parameter) {
    return circuits
        .liquid(unit)
        .flatMap(liquid -> liquid.given(KineticsSettings.parameter(parameter)))
        .map(
            value ->
                new KineticParameter(
                    parameter.name(),
                    value,
                    parameter.range(),
                    UnitSettings.FROM_PLANT,
                    parameter.description()))
        .orElse(parameter);
  }

  public List<String> kineticsChoices() {
    return Stream.concat(
            entries(document, KINETICS).stream().map(Yaml.Entry::name),
            catalog.kineticsNames().stream())
        .distinct()
        .toList();
  }

  public List<Setting> settingsOf(String unit) {
    Declaration type = units.get(unit);
    return type == null ? List.of() : type.settingsWith(kineticsOf(unit));
  }

  public List<String> drivablePaths() {
    List<String> paths = new ArrayList<>();
    units.forEach(
        (unit, type) ->
            type.settings().stream()
                .filter(setting -> setting instanceof NumberSetting number && number.varying())
                .forEach(setting -> paths.add(unit + "." + setting.name())));
    return paths;
  }

  /** Whether the file must give a setting, since no default, table or controller does. */
  public boolean needs(String unit, Setting setting) {
    if (setting instanceof NumberSetting number) {
      boolean fed = number.varying() && written(unit, "table").isPresent();
      return !number.optional()
          && number.defaultValue().isEmpty()
          && !fed
          && !driven.contains(unit + "." + setting.name());
    }
    return List.of("measure", "drive").contains(setting.name());
  }

  /** The keys that lead to each value in which the path of a unit can stand. */
  public List<List<String>> formulas() {
    List<List<String>> keys = new ArrayList<>();
    units.forEach(
        (unit, type) ->
            type.settings().stream()
                .filter(each -> each instanceof Setting.Measure || each instanceof Setting.Drive)
                .forEach(setting -> keys.add(keysOf(unit, setting.name()))));
    for (Yaml.Entry result : entries(document, "results")) {
      keys.add(List.of("results", result.name()));
      keys.add(List.of("results", result.name(), "value"));
    }
    return keys;
  }

  Yaml.Mapping document() {
    return document;
  }

  Catalog catalog() {
    return catalog;
  }

  /** The units whose types could be read. */
  Map<String, PlantUnit> sound() {
    return sound;
  }

  /** One for each unit or connection that could not be read. */
  List<Problem> misread() {
    return misread;
  }

  Optional<Yaml> written(String unit, String setting) {
    return find(document, keysOf(unit, setting));
  }

  private static List<String> keysOf(String unit, String setting) {
    return Stream.concat(Stream.of(UNITS, unit), Stream.of(setting.split("\\.", -1))).toList();
  }

  private void readUnit(Yaml.Entry entry, Path folder) {
    String name = entry.name();
    lines.put(name, entry.key().location().line());
    try {
      PlantUnit unit = new PlantUnit(entry, List.of(), folder, catalog);
      sound.put(name, unit);
      units.put(name, unit.declaration());
    } catch (InputException mistake) {
      units.put(
          name,
          written(name, "type")
              .flatMap(
                  type -> catalog.findType(type instanceof Yaml.Scalar word ? word.text() : ""))
              .map(EquipmentType::declaration)
              .orElse(Declaration.of("unknown", Declaration.Role.PROCESS, mistake.problem())));
      misread.add(new Problem(name, "", lineOf(name), mistake.problem()));
    }
  }

  private void readChain(Yaml item) {
    String text = item instanceof Yaml.Scalar scalar ? scalar.text() : "";
    List<String> ends = Stream.of(text.split("->", -1)).map(String::strip).toList();
    for (int i = 0; i + 1 < ends.size(); i++) {
      Yaml hop = new Yaml.Scalar(ends.get(i) + " -> " + ends.get(i + 1), item.location());
      try {
        Connection found = Connection.read(hop, sound).get(0);
        hops.add(new Hop(chains.size(), i, new Pipe(end(found.from()), end(found.to()))));
      } catch (InputException mistake) {
        String owner = Controls.ownerOf(ends.get(i));
        misread.add(
            new Problem(
                units.containsKey(owner) ? owner : "",
                "",
                item.location().line(),
                mistake.problem()));
      }
    }
    chains.add(ends);
  }

  private void readSignals(PlantUnit unit) {
    for (Setting setting : unit.declaration().settings()) {
      boolean drives = setting instanceof Setting.Drive;
      if ((drives || setting instanceof Setting.Measure)
          && written(unit.name(), setting.name()).orElse(null) instanceof Yaml.Scalar value) {
        if (drives) {
          driven.add(value.text());
        }
        Stream.of(value.text().split("[^\\w.]+", -1))
            .filter(path -> path.contains("."))
            .map(Controls::ownerOf)
            .filter(other -> units.containsKey(other) && !other.equals(unit.name()))
            .forEach(
                other ->
                    wires.add(
                        drives
                            ? new Outline.Wire(unit.name(), other, true)
                            : new Outline.Wire(other, unit.name(), false)));
      }
    }
  }

  private static End end(Terminal terminal) {
    return new End(terminal.unit().name(), terminal.port());
  }
}
