package org.thiosim.kinetics;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.thiosim.files.FileKind;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;

/**
 * Lays a kinetics file over the one that it {@code extends}. Every node keeps its place, so a
 * message points into the file in which the mistake was written.
 */
final class Inheritance {
  private static final String EXTENDS = "extends";
  static final String REMOVE = "remove";
  private static final String VALUE = "value";
  private static final String ORIGIN = "origin";
  private static final List<String> WITH_SHORT_FORM =
      List.of("parameters", "quantities", "performance");

  /** Ends a circle that links to folders disguise. */
  private static final int LONGEST_CHAIN = 20;

  private final UnaryOperator<String> library;
  private final List<String> chain = new ArrayList<>();
  private final List<Path> files = new ArrayList<>();

  /** The library gives the text of a kinetics by its name. */
  Inheritance(UnaryOperator<String> library) {
    this.library = library;
  }

  Yaml.Mapping ofFile(Path file) {
    return resolve(file, Yaml.read(file));
  }

  Yaml.Mapping ofDocument(String name, Yaml document) {
    return resolve(name, document, Optional.empty());
  }

  /** Those that have been read so far. */
  List<Path> files() {
    return List.copyOf(files);
  }

  Yaml.Mapping resolve(Path file, Yaml document) {
    files.add(file);
    return resolve(identity(file), document, Optional.of(file.resolveSibling("")));
  }

  private Yaml.Mapping resolve(String identity, Yaml document, Optional<Path> folder) {
    Yaml.Mapping own = FileKind.KINETICS.sectionsOf(document, Kinetics.FORMAT);
    chain.add(identity);
    return own.findScalar(EXTENDS).map(base -> overlay(base(base, folder), own)).orElse(own);
  }

  private Yaml.Mapping base(Yaml.Scalar reference, Optional<Path> folder) {
    String name = reference.text();
    if (!FileKind.isYaml(name)) {
      refuseCircle(reference, name);
      return ofDocument(name, Yaml.parse(name + ".yaml", reference.as(library)));
    }
    Path start =
        folder.orElseThrow(
            () -> reference.error("a kinetics that is not a file can extend a name only"));
    Path file = reference.as(text -> FileProblems.resolve(start, text));
    refuseCircle(reference, identity(file));
    if (!Files.isRegularFile(file)) {
      throw reference.error("there is no kinetics file '" + file + "' to extend");
    }
    return ofFile(file);
  }

  private void refuseCircle(Yaml.Scalar reference, String identity) {
    if (chain.contains(identity) || chain.size() > LONGEST_CHAIN) {
      throw reference.error(
          "a kinetics cannot extend itself: " + String.join(" -> ", chain) + " -> " + identity);
    }
  }

  private static String identity(Path file) {
    return file.toAbsolutePath().normalize().toString();
  }

  private static Yaml.Mapping overlay(Yaml.Mapping base, Yaml.Mapping own) {
    return merge(
        base,
        own,
        (section, old, changed) -> {
          if (section.equals("limits")) {
            return limits(old, changed);
          }
          return WITH_SHORT_FORM.contains(section)
              ? merge(
                  old.asMapping("'" + section + "'"),
                  changed.asMapping("'" + section + "'"),
                  Inheritance::definition)
              : deep(section, old, changed);
        });
  }

  /** How a name that both files have gets its value. */
  private interface Rule {
    Yaml apply(String name, Yaml old, Yaml changed);
  }

  private static Yaml.Mapping merge(Yaml.Mapping base, Yaml.Mapping own, Rule rule) {
    Map<String, Yaml.Entry> merged = new LinkedHashMap<>();
    base.entries().forEach(entry -> merged.put(entry.name(), entry));
    for (Yaml.Entry entry : own.entries()) {
      String name = entry.name();
      Yaml.Entry old = merged.get(name);
      if (!isRemoval(entry.value())) {
        merged.put(
            name,
            old == null
                ? entry
                : new Yaml.Entry(entry.key(), rule.apply(name, old.value(), entry.value())));
      } else if (merged.remove(name) == null) {
        throw entry
            .key()
            .error(
                "there is no '%s' to remove%s".formatted(name, Spelling.hint(name, base.names())));
      }
    }
    return new Yaml.Mapping(List.copyOf(merged.values()), own.location());
  }

  private static Yaml deep(String name, Yaml old, Yaml changed) {
    return old instanceof Yaml.Mapping mapping
        ? merge(mapping, changed.asMapping("'" + name + "'"), Inheritance::deep)
        : changed;
  }

  /** A short form stands for the value alone, and a new value does not inherit the old origin. */
  private static Yaml definition(String name, Yaml old, Yaml changed) {
    if (!(old instanceof Yaml.Mapping) && !(changed instanceof Yaml.Mapping)) {
      return changed;
    }
    Yaml.Mapping own = changed.asLongForm();
    boolean newValue = own.find(VALUE).isPresent();
    List<Yaml.Entry> kept =
        old.asLongForm().entries().stream()
            .filter(entry -> !(newValue && entry.name().equals(ORIGIN)))
            .toList();
    return deep(name, new Yaml.Mapping(kept, old.location()), own);
  }

  /** Limits are appended; one with the condition of an inherited one replaces or removes that. */
  private static Yaml limits(Yaml old, Yaml changed) {
    List<Yaml> merged = new ArrayList<>(old.asList("'limits'"));
    for (Yaml node : changed.asList("'limits'")) {
      Yaml.Mapping limit = node.asMapping("a limit");
      boolean known =
          merged.removeIf(
              other -> other.asMapping("a limit").text("when").equals(limit.text("when")));
      if (limit.find("warn").filter(Inheritance::isRemoval).isEmpty()) {
        merged.add(limit);
      } else if (!known) {
        throw limit.error("there is no limit with this 'when' to remove");
      }
    }
    return new Yaml.Sequence(merged, changed.location());
  }

  private static boolean isRemoval(Yaml node) {
    return node instanceof Yaml.Scalar scalar && scalar.text().equals(REMOVE);
  }
}
