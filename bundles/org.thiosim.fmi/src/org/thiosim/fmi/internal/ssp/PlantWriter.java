package org.thiosim.fmi.internal.ssp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Plant;
import org.thiosim.fmi.FmuFile;
import org.thiosim.fmi.ModelDescription;
import org.thiosim.fmi.internal.CheckedZip;
import org.thiosim.fmi.internal.PlantText;
import org.thiosim.fmi.internal.XmlElement;
import org.thiosim.fmi.internal.XmlUnits;
import org.thiosim.fmi.internal.unit.FmuNames;

/** Turns the structure of a package into the text of a plant file, with one unit for each FMU. */
public final class PlantWriter {
  private final PlantText text = PlantText.ofPlant();
  private final Structure structure;
  private final Map<Structure.Node, Place> places = new LinkedHashMap<>();

  /** The input that holds the value of a system's connector, for the others to follow. */
  private final Map<Structure.Node, Place> holders = new HashMap<>();

  /** A variable of an FMU within the plant. */
  private record Place(String unit, FmuNames names, ModelDescription.Variable variable) {
    String path() {
      return unit + "." + names.of(variable);
    }

    Unit measuredIn() {
      return variable.scale().unit().orElse(Unit.ONE);
    }
  }

  /** Where a number comes from, how it changes on its way, and the unit that it then has. */
  private record Origin(Structure.Node node, Linear change, Optional<Unit> unit) {}

  /**
   * Reads a package; {@code unpack} puts the FMU of an entry beside the plant file, and opens it.
   */
  public PlantWriter(CheckedZip archive, Function<String, FmuFile> unpack) throws IOException {
    if (!archive.names().contains(StructureWriter.ENTRY)) {
      throw new InputException("is not an SSP package: it has no " + StructureWriter.ENTRY);
    }
    XmlElement root = archive.xml(StructureWriter.ENTRY);
    if (!root.text("version").startsWith("1.")) {
      throw new InputException(
          "is of SSP version '" + root.text("version") + "', but only 1.0 is supported");
    }
    structure = new Structure(archive, root, unpack);
    if (structure.members.isEmpty()) {
      throw new InputException("holds no FMU");
    }
    text.put("description", root.text("description", root.text("name")));
    addUnits();
    // An input that bears the name of its source is where a user would look for the value.
    places.keySet().stream()
        .sorted(Comparator.comparing(node -> !node.path.equals(originOf(node).node().path)))
        .forEach(this::addSetting);
    addRun(root.child("DefaultExperiment"));
  }

  public String text() {
    return text.toString();
  }

  public List<String> notes() {
    return structure.notes;
  }

  private void addUnits() {
    Set<String> taken = new HashSet<>(Plant.RESERVED_NAMES);
    for (Structure.Member member : structure.members) {
      String unit = FmuNames.word(member.path());
      while (!taken.add(unit)) {
        unit += "_";
      }
      text.at("units." + unit)
          .put("type", "fmu")
          .put("file", String.valueOf(member.fmu().path().getFileName()));
      for (Structure.Node node : member.nodes()) {
        ModelDescription.Variable variable = node.variable.orElseThrow();
        if (member.names().find(variable.name()).isPresent()) {
          places.put(node, new Place(unit, member.names(), variable));
        } else if (node.feed.isPresent() || node.value.isPresent()) {
          throw Structure.unsupported(
              "'" + node.path + "' is a text, or a variable that cannot be set");
        }
      }
    }
  }

  private void addSetting(Structure.Node node) {
    Place place = requireNonNull(places.get(node));
    Origin origin = originOf(node);
    Structure.Node source = origin.node();
    if (!source.equals(node) && source.variable.isPresent()) {
      if (!source.kind.equals("output")
          || !node.kind.equals("input")
          || !places.containsKey(source)) {
        throw Structure.unsupported(
            "'%s' feeds '%s', and they are no output and input".formatted(source.path, node.path));
      }
      follow(place, requireNonNull(places.get(source)), origin.change());
    } else if (source.value.isPresent() || source.course.isPresent()) {
      Place holder = holders.get(source);
      if (holder != null && node.kind.equals("input")) {
        follow(place, holder, origin.change());
        return;
      }
      if (node.kind.equals("input") && origin.change().isCloseTo(Linear.NONE)) {
        holders.put(source, place);
      }
      set(place, source, origin.change());
    } else {
      node.value.ifPresent(value -> set(place, node, Linear.NONE));
    }
  }

  private static Origin originOf(Structure.Node node) {
    Deque<Structure.Node> chain = new ArrayDeque<>();
    for (Optional<Structure.Node> next = Optional.of(node);
        next.isPresent();
        next = next.get().feed.map(Structure.Feed::source)) {
      if (chain.contains(next.get())) {
        throw new InputException("its connections to '" + node.path + "' run in a circle");
      }
      chain.push(next.get());
    }
    Structure.Node first = chain.pop();
    Origin origin = new Origin(first, Linear.NONE, first.unit);
    for (Structure.Node next : chain) {
      Structure.Feed feed = next.feed.orElseThrow();
      Optional<Unit> from = feed.convertsUnits() ? origin.unit() : Optional.empty();
      Linear change =
          origin
              .change()
              .then(Linear.between(from, next.unit, "'" + next.path + "'"))
              .then(feed.transformation());
      origin = new Origin(first, change, next.unit.or(() -> from));
    }
    return origin;
  }

  private void set(Place place, Structure.Node source, Linear change) {
    String setting =
        place
            .names()
            .settingOf(place.variable())
            .orElseThrow(
                () -> Structure.unsupported("the output '" + source.path + "' is given a value"));
    PlantText unit = text.at("units." + place.unit());
    if (source.course.isEmpty()) {
      unit.put(setting, quantity(change.of(source.value.orElseThrow()), place.measuredIn()));
      return;
    }
    PlantText points = unit.at(setting + (source.course.get().stepwise() ? ".steps" : ".ramps"));
    source
        .course
        .get()
        .values()
        .forEach(
            (time, value) ->
                points.putKey(
                    PlantText.number(time) + " s", quantity(change.of(value), place.measuredIn())));
  }

  /**
   * A bare path will do where the plant's own rules for units change the number as the package
   * does.
   */
  private void follow(Place target, Place source, Linear change) {
    Unit from = source.measuredIn();
    Unit to = target.measuredIn();
    Linear inSi = Linear.toSi(from).inverse().then(change).then(Linear.toSi(to));
    boolean plain =
        target.variable().scale().unit().isEmpty()
            ? change.isCloseTo(Linear.NONE)
            : from.dimension().equals(to.dimension())
                && change.isCloseTo(Linear.between(Optional.of(from), Optional.of(to), ""));
    String formula = source.path();
    if (!plain) {
      formula += " * " + constant(inSi.factor(), to.dimension().over(from.dimension()));
      formula += inSi.offset() == 0 ? "" : " + " + constant(inSi.offset(), to.dimension());
    }
    text.at("units." + target.unit())
        .put(FmuNames.MEASURE + target.names().of(target.variable()), formula);
  }

  private void addRun(XmlElement experiment) {
    Map<String, String> run = Annotations.run(experiment);
    experiment.number("stopTime").stream()
        .filter(stop -> stop > 0)
        .filter(
            stop ->
                !run.containsKey("until")
                    || Quantity.parse(run.getOrDefault("until", "")).si() != stop)
        .forEach(stop -> run.put("until", PlantText.number(stop) + " s"));
    run.forEach((key, value) -> text.put("run." + key, value));
    if (experiment.number("startTime").orElse(0) != 0) {
      structure.notes.add(
          "the package starts at "
              + experiment.text("startTime")
              + " s, but a plant starts at 0 s");
    }
  }

  private static String quantity(double value, Unit unit) {
    Unit shown = XmlUnits.isReadable(unit) ? unit : Unit.si(unit.dimension());
    return PlantText.number(new Quantity(value, unit).in(shown))
        + (shown.equals(Unit.ONE) ? "" : " " + shown);
  }

  private static String constant(double si, Dimension dimension) {
    String number =
        PlantText.number(si) + (dimension.equals(Dimension.NONE) ? "" : " [" + dimension + "]");
    return si < 0 ? "(" + number + ")" : number;
  }
}
