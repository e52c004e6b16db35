package org.thiosim.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A mapping with declared keys. A missing required one is refused.
 *
 * @param others the shape of a value under any other key; without it, such a key is refused
 */
@Internal
public record Form(List<Key> keys, Optional<Shape> others) implements Shape {
  /** One key, with the description that an editor shows for it. */
  public record Key(String name, Shape shape, boolean required, String description) {}

  public Form {
    keys = List.copyOf(keys);
  }

  public Form(List<Key> keys) {
    this(keys, Optional.empty());
  }

  public static Form of(Key... keys) {
    return new Form(List.of(keys));
  }

  public static Key required(String name, Shape shape, String description) {
    return new Key(name, shape, true, description);
  }

  public static Key optional(String name, Shape shape, String description) {
    return new Key(name, shape, false, description);
  }

  /** This form with more keys. One that has the name of an older one takes its place. */
  public Form with(Key... more) {
    Map<String, Key> all = new LinkedHashMap<>();
    Stream.concat(keys.stream(), Stream.of(more)).forEach(key -> all.put(key.name(), key));
    return new Form(List.copyOf(all.values()), others);
  }

  public List<String> names() {
    return keys.stream().map(Key::name).toList();
  }

  @Override
  public void check(Yaml value, String what) {
    Yaml.Mapping mapping = value.asMapping(what);
    List<String> names = names();
    if (others.isEmpty()) {
      mapping.allowOnly(names, what);
    } else {
      mapping.entries().stream()
          .filter(entry -> !names.contains(entry.name()))
          .forEach(entry -> others.get().check(entry.value(), "'" + entry.name() + "'"));
    }
    for (Key key : keys) {
      if (key.required()) {
        mapping.require(key.name(), what);
      }
      mapping.find(key.name()).ifPresent(given -> key.shape().check(given, "'" + key.name() + "'"));
    }
  }
}
