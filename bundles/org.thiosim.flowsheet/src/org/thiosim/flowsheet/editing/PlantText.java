package org.thiosim.flowsheet.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.internal.Survey;

/**
 * A plant as its text, which may be incomplete or wrong. It is immutable: each edit gives a new
 * one, or throws an {@link InputException} that says why it cannot be made.
 */
public final class PlantText {
  private static final String UNITS = "units";
  private static final String CONNECTIONS = "connections";
  private static final String ARROW = "->";

  private final Path file;
  private final String text;
  private final Catalog catalog;
  private final Yaml.Mapping document;
  private final @Nullable InputException unreadable;
  private final Outline outline;

  /** The file need not exist. It names the plant, and other files are found beside it. */
  public PlantText(Path file, String text, Catalog catalog) {
    this.file = file;
    this.text = text;
    this.catalog = catalog;
    Yaml.Mapping parsed = new Yaml.Mapping(List.of(), Location.of(file.toString()));
    InputException mistake = null;
    try {
      parsed = Yaml.parse(file.toString(), text).asMapping("a plant file");
    } catch (InputException found) {
      mistake = found;
    }
    document = parsed;
    unreadable = mistake;
    outline = new Outline(new Survey(document, file.resolveSibling(""), catalog), document);
  }

  public Path file() {
    return file;
  }

  public String text() {
    return text;
  }

  /** Whether the text is YAML. If not, its outline is empty and only the text can be changed. */
  public boolean isReadable() {
    return unreadable == null;
  }

  public Outline outline() {
    return outline;
  }

  public Plant plant() {
    return Plant.parse(file, text, catalog);
  }

  /**
   * All open ports, missing settings and wrong values, or else the first other mistake. It builds
   * the plant's equations, which takes time.
   */
  public List<Problem> problems() {
    try {
      plant().model();
      return List.of();
    } catch (InputException mistake) {
      List<Problem> found = outline.review().problems();
      return found.isEmpty() ? List.of(outline.review().located(mistake, file.toString())) : found;
    }
  }

  /** The description, the settings of the run and the parameters. Their names are their paths. */
  public List<Field> fields() {
    return allFields().ofPlant();
  }

  /** The settings of a unit, with those that follow from its kinetics. */
  public List<Field> fields(String unit) {
    return allFields().ofUnit(known(unit));
  }

  /** Why a value cannot stand at a path; empty if it can. */
  public Optional<String> refusal(String path, String value) {
    try {
      if (!value.isBlank()) {
        allFields().checked(path, value.strip());
      }
      return Optional.empty();
    } catch (InputException mistake) {
      return Optional.of(mistake.problem());
    }
  }

  /** Why a further unit cannot have a name; empty if it can. */
  public Optional<String> nameRefusal(String name) {
    return outline.review().nameRefusal(name);
  }

  /** A name like the given one that nothing has yet. */
  public String freeName(String wish) {
    String stem = wish.replaceAll("\\W", "_").replaceAll("^(?=\\d)", "_").replaceAll("\\d+$", "");
    String name = wish.replaceAll("\\W", "_");
    for (int number = 2; nameRefusal(name).isPresent(); number++) {
      name = (stem.isEmpty() ? "unit" : stem) + number;
    }
    return name;
  }

  public PlantText withText(String other) {
    return other.equals(text) ? this : new PlantText(file, other, catalog);
  }

  public PlantText add(String name, String type) {
    refuse(nameRefusal(name));
    return with(editable().set(List.of(UNITS, name, "type"), Flow.of(type)));
  }

  /**
   * Sets a value, or removes it if it is blank. A bare number gets the unit that the value had, or
   * else the usual one.
   *
   * @param path as for {@link Plant#with}, or {@code description}
   */
  public PlantText set(String path, String value) {
    YamlText source = editable();
    List<String> keys = allFields().keys(path);
    if (!value.isBlank()) {
      return with(source.set(keys, allFields().checked(path, value.strip())));
    }
    if (keys.get(0).equals("parameters")) {
      throw new InputException("the parameter '" + path + "' needs a value");
    }
    // A group such as 'initial' goes with its last member.
    while (keys.size() > 3
        && allFields().find(keys).isPresent()
        && allFields().find(keys.subList(0, keys.size() - 1)).orElse(document)
            instanceof Yaml.Mapping group
        && group.entries().size() == 1) {
      keys = keys.subList(0, keys.size() - 1);
    }
    return with(source.remove(keys));
  }

  public PlantText move(Map<String, Position> positions) {
    Map<String, String> changed = new LinkedHashMap<>();
    positions.forEach(
        (unit, place) -> {
          if (!place.equals(outline.positions().get(known(unit)))) {
            changed.put(unit, "[" + place.x() + ", " + place.y() + "]");
          }
        });
    return changed.isEmpty() ? this : with(editable().setAll(Outline.LAYOUT, changed));
  }

  /** Connects two ports, in whichever order they are given. */
  public PlantText connect(End one, End other) {
    refuse(outline.refusal(one, other));
    Pipe pipe = one.port().inlet() ? new Pipe(other, one) : new Pipe(one, other);
    return with(editable().append(CONNECTIONS, Flow.of(pipe.toString())));
  }

  /** Deletes connections, and units with all of theirs. A chain is cut where it must be. */
  public PlantText delete(Collection<String> units, Collection<Pipe> pipes) {
    YamlText source = editable();
    List<List<String>> chains = outline.survey().chains();
    for (int item = chains.size() - 1; item >= 0; item--) {
      List<String> ends = chains.get(item);
      List<String> pieces = new ArrayList<>();
      int start = 0;
      for (int next = 1; next <= ends.size(); next++) {
        if (next == ends.size() || isCut(item, next - 1, units, pipes)) {
          if (next - start > 1) {
            pieces.add(chain(ends.subList(start, next)));
          }
          start = next;
        }
      }
      if (ends.size() > 1 && !pieces.equals(List.of(chain(ends)))) {
        source = source.replaceItem(CONNECTIONS, item, pieces);
      }
    }
    for (String unit : units) {
      source = source.remove(List.of(UNITS, known(unit))).remove(List.of(Outline.LAYOUT, unit));
    }
    return with(source);
  }

  /** Renames a unit, also in connections, controllers, results and the layout. */
  public PlantText rename(String unit, String name) {
    if (known(unit).equals(name)) {
      return this;
    }
    refuse(nameRefusal(name));
    YamlText source = editable();
    Pattern inPath = Pattern.compile("(?<![\\w.])" + Pattern.quote(unit) + "(?=\\.[A-Za-z_])");
    for (List<String> keys : outline.survey().formulas()) {
      source = source.replaceWithin(keys, inPath, name);
    }
    List<List<String>> chains = outline.survey().chains();
    for (int item = 0; item < chains.size(); item++) {
      List<String> renamed =
          chains.get(item).stream()
              .map(end -> ownerOf(end).equals(unit) ? name + end.substring(unit.length()) : end)
              .toList();
      if (!renamed.equals(chains.get(item))) {
        source = source.replaceItem(CONNECTIONS, item, List.of(chain(renamed)));
      }
    }
    source = source.remove(List.of(Outline.LAYOUT, name));
    return with(source.renameKey(UNITS, unit, name).renameKey(Outline.LAYOUT, unit, name));
  }

  /** Some units with their positions and the connections among them, as a plant file. */
  public String copy(Collection<String> units) {
    PlantText part = withText("format: " + Plant.FORMAT + "\n");
    return part.insert(this, units, 0).text;
  }

  /** Adds what {@link #copy} gave, under new names where they are taken, and shifted. */
  public PlantText paste(String copied, int shift) {
    PlantText part = withText(copied);
    if (part.outline.units().isEmpty()) {
      throw new InputException("the clipboard holds no units");
    }
    for (String unit : part.outline.units().keySet()) {
      String name = unit;
      for (int number = 2;
          nameRefusal(name).isPresent()
              || (!name.equals(unit) && part.nameRefusal(name).isPresent());
          number++) {
        name = freeName(unit).replaceAll("\\d+$", "") + number;
      }
      part = part.rename(unit, name);
    }
    return insert(part, part.outline.units().keySet(), shift);
  }

  private PlantText insert(PlantText other, Collection<String> units, int shift) {
    YamlText source = editable();
    Map<String, Position> places = new LinkedHashMap<>();
    Map<String, String> written = new LinkedHashMap<>();
    for (Yaml.Entry unit : Survey.entries(other.document, UNITS)) {
      if (units.contains(unit.name())) {
        written.put(unit.name(), Flow.of(unit.value()));
        Optional.ofNullable(other.outline.positions().get(unit.name()))
            .ifPresent(place -> places.put(unit.name(), place.shifted(shift, shift)));
      }
    }
    source = source.setAll(UNITS, written);
    for (Pipe pipe : other.outline.pipes()) {
      if (units.contains(pipe.from().unit()) && units.contains(pipe.to().unit())) {
        source = source.append(CONNECTIONS, Flow.of(pipe.toString()));
      }
    }
    return with(source).move(places);
  }

  private boolean isCut(int item, int hop, Collection<String> units, Collection<Pipe> pipes) {
    List<String> ends = outline.survey().chains().get(item);
    return units.contains(ownerOf(ends.get(hop)))
        || units.contains(ownerOf(ends.get(hop + 1)))
        || outline.survey().hops().stream()
            .anyMatch(
                each -> each.item() == item && each.index() == hop && pipes.contains(each.pipe()));
  }

  private static String chain(List<String> ends) {
    return Flow.of(String.join(" " + ARROW + " ", ends));
  }

  private static String ownerOf(String path) {
    return path.split("\\.", 2)[0];
  }

  private Fields allFields() {
    return new Fields(document, outline.survey());
  }

  private String known(String unit) {
    if (!outline.units().containsKey(unit)) {
      throw new InputException("there is no unit '" + unit + "'");
    }
    return unit;
  }

  private YamlText editable() {
    if (unreadable != null) {
      throw new InputException("mend the source first: " + unreadable.problem());
    }
    if (document.entries().isEmpty()) {
      throw new InputException("mend the source first: a plant file starts with 'format: 1'");
    }
    return new YamlText(text);
  }

  private PlantText with(YamlText source) {
    PlantText changed = withText(source.text());
    if (!changed.isReadable()) {
      throw new InputException("this change can be made only in the source");
    }
    return changed;
  }

  private static void refuse(Optional<String> reason) {
    if (reason.isPresent()) {
      throw new InputException(reason.get());
    }
  }
}
