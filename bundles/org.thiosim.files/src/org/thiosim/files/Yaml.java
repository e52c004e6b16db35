package org.thiosim.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A node of a YAML document that knows where it was written. Scalars stay text, so that their
 * reader decides what {@code no} or {@code 1e3} means.
 */
public sealed interface Yaml {
  static Yaml read(Path file) {
    return parse(file.toString(), TextFile.read(file));
  }

  /** Parses a text, which messages call by the given name. */
  static Yaml parse(String name, String text) {
    return new YamlParser(name).parse(text);
  }

  Location location();

  /** This node as one value; {@code what} names it in the message if it is something else. */
  default Scalar asScalar(String what) {
    if (this instanceof Scalar scalar && !scalar.text().isEmpty()) {
      return scalar;
    }
    throw error(what + (this instanceof Scalar ? " has no value" : " needs a single value"));
  }

  /** This node as a list, in which a single value counts as a list of one. */
  default List<Yaml> asList(String what) {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    if (this instanceof Scalar scalar) {
      return scalar.text().isEmpty() ? List.of() : List.of(scalar);
    }
    throw error(what + " needs a list, as in [a, b]");
  }

  /** This node as names with values; a node left blank has none. */
  default Mapping asMapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (this instanceof Scalar scalar && scalar.text().isEmpty()) {
      return new Mapping(List.of(), location());
    }
    throw error(what + " needs names with values, as in {name: value}");
  }

  /** This node as names with values, where a short form stands for the {@code value} alone. */
  @Internal
  default Mapping asLongForm() {
    return this instanceof Mapping mapping
        ? mapping
        : new Mapping(List.of(new Entry(new Scalar("value", location()), this)), location());
  }

  default InputException error(String problem) {
    return new InputException(location(), problem);
  }

  /** One value. */
  record Scalar(String text, Location location) implements Yaml {
    /** Reads the text, and puts this place on any mistake that the reader finds. */
    public <T> T as(Function<String, T> reader) {
      try {
        return reader.apply(text);
      } catch (InputException mistake) {
        // A file that cannot be read at all is a mistake of the line that names it.
        boolean ofWholeFile = mistake.location().filter(place -> place.line() == 0).isPresent();
        throw ofWholeFile && location.line() > 0
            ? error(String.valueOf(mistake.getMessage()))
            : mistake.at(location);
      }
    }

    /** Whether it is true or false, in one of the three spellings that YAML has for each. */
    public boolean isTrue() {
      if (!text.matches("True|TRUE|False|FALSE")) {
        oneOf(List.of("true", "false"), "value");
      }
      return text.equalsIgnoreCase("true");
    }

    /** The text, which must be one of the given; {@code what} says what kind of thing it names. */
    public String oneOf(Collection<String> choices, String what) {
      if (!choices.contains(text)) {
        throw error("unknown " + what + " '" + text + "'" + Spelling.hint(text, choices));
      }
      return text;
    }
  }

  /** A list. */
  record Sequence(List<Yaml> items, Location location) implements Yaml {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** A name with its value. */
  record Entry(Scalar key, Yaml value) {
    public String name() {
      return key.text();
    }
  }

  /** Names with values, in the order written. */
  record Mapping(List<Entry> entries, Location location) implements Yaml {
    public Mapping {
      entries = List.copyOf(entries);
    }

    public List<String> names() {
      return entries.stream().map(Entry::name).toList();
    }

    public Optional<Yaml> find(String name) {
      return entries.stream()
          .filter(entry -> entry.name().equals(name))
          .findAny()
          .map(Entry::value);
    }

    public Optional<Scalar> findScalar(String name) {
      return find(name).map(value -> value.asScalar("'" + name + "'"));
    }

    /** The number under a name that a {@link Shape.Whole} has checked. */
    public Optional<Integer> findInt(String name) {
      return findScalar(name).map(scalar -> Integer.valueOf(scalar.text()));
    }

    /** The text under a name, or an empty text where that is absent or left blank. */
    public String text(String name) {
      if (find(name).orElse(this) instanceof Scalar written && written.text().isEmpty()) {
        return "";
      }
      return findScalar(name).map(scalar -> scalar.text().strip()).orElse("");
    }

    /** Whether {@code name: true} is written. */
    public boolean flag(String name) {
      return findScalar(name).map(Scalar::isTrue).orElse(false);
    }

    /** The mapping under a name, or an empty one where the name is absent. */
    public Mapping mapping(String name) {
      return find(name)
          .map(value -> value.asMapping("'" + name + "'"))
          .orElseGet(() -> new Mapping(List.of(), location));
    }

    /** The list under a name, or an empty one where the name is absent. */
    public List<Yaml> list(String name) {
      return find(name).map(value -> value.asList("'" + name + "'")).orElse(List.of());
    }

    /** The value under a name that {@code owner} cannot do without. */
    public Yaml require(String name, String owner) {
      return find(name).orElseThrow(() -> error(owner + " needs '" + name + "'"));
    }

    public Scalar requireScalar(String name, String owner) {
      return require(name, owner).asScalar("'" + name + "' of " + owner);
    }

    /** Refuses any other name, since a misspelt one would otherwise be passed over in silence. */
    public Mapping allowOnly(Collection<String> allowed, String owner) {
      for (Entry entry : entries) {
        String name = entry.name();
        if (!allowed.contains(name)) {
          throw entry.key().error(owner + " has no '" + name + "'" + Spelling.hint(name, allowed));
        }
      }
      return this;
    }

    /** Refuses a file whose {@code format} is missing or is not from 1 to the newest known. */
    public int formatVersion(int newest, String kindOfFile) {
      Scalar written =
          findScalar("format")
              .orElseThrow(() -> error(kindOfFile + " starts with 'format: " + newest + "'"));
      int version = written.text().matches("\\d{1,6}") ? Integer.parseInt(written.text()) : 0;
      if (version < 1 || version > newest) {
        throw written.error(
            "format '%s' is not known; this Thiosim reads %s of format %s or older"
                .formatted(written.text(), kindOfFile, newest));
      }
      return version;
    }

    /** A copy with the entry in place of the one of its name, or added at the end. */
    public Mapping with(Entry replacement) {
      List<Entry> changed = new ArrayList<>(entries);
      int index = names().indexOf(replacement.name());
      if (index < 0) {
        changed.add(replacement);
      } else {
        changed.set(index, replacement);
      }
      return new Mapping(changed, location);
    }
  }
}
