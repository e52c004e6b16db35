package org.thiosim.flowsheet.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Definition;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.kinetics.Kinetics;

/** A plant file whose names and connections have been checked. It has no equations yet. */
public final class Flowsheet {

  private static final String RUN = "run";

  private final Map<String, PlantUnit> units = new LinkedHashMap<>();
  private final Piping piping;
  private final Liquids liquids;
  private final Controls controls;
  private final List<KineticParameter> parameters;
  private final List<Definition> results;
  private final Written run;
  private final List<Yaml.Scalar> parameterSets;

  public Flowsheet(Yaml.Mapping file, List<Change> changes, Path folder, Catalog catalog) {

    if (file.find("kinetics").orElse(file) instanceof Yaml.Scalar name && !name.text().isEmpty()) {
      throw name.error(
          "this section changes the values of a kinetics; to choose one, give a unit 'kinetics: "
              + name.text()
              + "'");
    }
    PlantForm.SECTIONS.check(file, "a plant file");
    Yaml.Mapping unitSection = file.mapping("units");
    if (unitSection.entries().isEmpty()) {
      throw unitSection.error("a plant needs at least one unit");
    }
    unitSection
        .entries()
        .forEach(entry -> units.put(entry.name(), new PlantUnit(entry, changes, folder, catalog)));
    checkNames(file);
    liquids = new Liquids(file.mapping("kinetics"), changes, folder, catalog);
    piping = new Piping(file.list("connections"), units);
    liquids.assign(units.values(), piping);
    units.values().forEach(unit -> unit.written().allowOnly(keysOf(unit)));
    controls = new Controls(units, this::settingsOf);
    parameters =
        file.mapping("parameters").entries().stream()
            .map(entry -> parameter(entry, changes))
            .toList();
    results = file.mapping("results").entries().stream().map(Definition::read).toList();
    Location runPlace =
        file.find(RUN).map(Yaml::location).orElse(Location.of(file.location().source()));
    run = new Written(new Yaml.Scalar(RUN, runPlace), "'run'", file.mapping(RUN), changes, folder);
    refuseOtherChanges(changes);
    parameterSets = parameterSetsOf(file);
  }

  /** The names of the files, which the caller turns into changes. */
  public static List<Yaml.Scalar> parameterSetsOf(Yaml.Mapping file) {
    return file.list("parameter_sets").stream()
        .map(name -> name.asScalar("a parameter set"))
        .toList();
  }

  List<Yaml.Scalar> parameterSets() {
    return parameterSets;
  }

  public Set<String> unitNames() {
    return units.keySet();
  }

  public Map<String, Kinetics> kinetics() {
    Map<String, Kinetics> byName = new LinkedHashMap<>();
    liquids.all().forEach(liquid -> byName.put(liquid.name(), liquid.kinetics()));
    return byName;
  }

  public Map<String, Declaration> declarations() {
    Map<String, Declaration> types = new LinkedHashMap<>();
    units.forEach((name, unit) -> types.put(name, unit.declaration()));
    return types;
  }

  /** A unit, and the sources at those of its inlets that nothing else feeds. */
  public Set<String> withOwnSources(String name) {
    Set<String> all = new LinkedHashSet<>(List.of(name));
    for (Connection connection : piping.all()) {
      if (connection.to().unit().name().equals(name)
          && piping.at(connection.to()).stream()
              .allMatch(
                  feed -> feed.from().unit().declaration().role() == Declaration.Role.SOURCE)) {
        all.add(connection.from().unit().name());
      }
    }
    return all;
  }

  Collection<PlantUnit> units() {
    return units.values();
  }

  Piping piping() {
    return piping;
  }

  Liquids liquids() {
    return liquids;
  }

  Controls controls() {
    return controls;
  }

  List<KineticParameter> parameters() {
    return parameters;
  }

  List<Definition> results() {
    return results;
  }

  Written run() {
    return run;
  }

  List<Setting> settingsOf(PlantUnit unit) {
    return unit.declaration().settingsWith(liquids.of(unit).map(Liquid::kinetics));
  }

  private List<String> keysOf(PlantUnit unit) {
    List<Setting> settings = settingsOf(unit);
    List<String> keys = new ArrayList<>(settings.stream().map(Setting::name).toList());
    keys.addAll(unit.kineticsKeys());
    keys.addAll(TableFeed.keysFor(settings));
    keys.addAll(List.of("type", "description"));
    Set<String> seen = new HashSet<>();
    for (String key : keys) {
      if (!seen.add(key)) {
        throw unit.error(
            "%s and its kinetics both have a '%s'; rename it in the kinetics".formatted(unit, key));
      }
    }
    return keys;
  }

  /** Units, kinetics, parameters and results all start paths, so they share one set of names. */
  private static void checkNames(Yaml.Mapping file) {
    Map<String, Yaml.Scalar> seen = new LinkedHashMap<>();
    for (String section : List.of("units", "kinetics", "parameters", "results")) {
      file.mapping(section).entries().forEach(entry -> checkName(entry.key(), seen));
    }
  }

  static void checkName(Yaml.Scalar key, Map<String, Yaml.Scalar> seen) {
    String name = key.text();
    if (!name.matches("[A-Za-z_]\\w*")) {
      throw key.error(
          "'"
              + name
              + "' cannot be part of a path; use the letters A to Z, digits and '_', and start with a letter");
    }
    if (Plant.RESERVED_NAMES.contains(name)) {
      throw key.error("'" + name + "' has a fixed meaning; choose another name");
    }
    Yaml.Scalar first = seen.putIfAbsent(name, key);
    if (first != null) {
      throw key.error(
          "'%s' is also a name in line %s; choose another"
              .formatted(name, first.location().line()));
    }
  }

  private void refuseOtherChanges(List<Change> changes) {
    List<String> owners = new ArrayList<>(units.keySet());
    parameters.forEach(parameter -> owners.add(parameter.name()));
    owners.add(RUN);
    for (Liquid liquid : liquids.all()) {
      if (owners.contains(liquid.name())
          || results.stream().anyMatch(result -> result.name().equals(liquid.name()))) {
        throw new InputException(
            liquid.written().location(),
            "the name '%s' is taken; give this kinetics another one under 'kinetics', with 'from'"
                .formatted(liquid.name()));
      }
      owners.add(liquid.name());
    }
    for (Change change : changes) {
      if (!owners.contains(change.owner())) {
        throw change
            .value()
            .error(
                "the plant has no unit, kinetics or parameter '"
                    + change.owner()
                    + "'"
                    + Spelling.hint(change.owner(), owners));
      }
    }
  }

  private static KineticParameter parameter(Yaml.Entry entry, List<Change> changes) {
    KineticParameter parameter = KineticParameter.read(entry);
    for (Change change : changes) {
      if (change.owner().equals(entry.name())) {
        if (!change.rest().isEmpty()) {
          throw change
              .value()
              .error(
                  "'" + entry.name() + "' is a single value, and has no '" + change.rest() + "'");
        }
        return parameter.changedTo(change.value());
      }
    }
    return parameter;
  }
}
