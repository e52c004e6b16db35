package org.thiosim.files;

import java.util.List;
import java.util.stream.Stream;

/** A mapping with declared keys. Any other key is refused, and so is a missing required one. */
public record Form(List<Key> keys) implements Shape {
  /** One key, with the description that an editor shows for it. */
  public record Key(String name, Shape shape, boolean required, String description) {}

  public Form {
    keys = List.copyOf(keys);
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

  /** This form with more keys. */
  public Form with(Key... more) {
    return new Form(Stream.concat(keys.stream(), Stream.of(more)).toList());
  }

  @Override
  public void check(Yaml value, String what) {
    Yaml.Mapping mapping = value.asMapping(what);
    mapping.allowOnly(keys.stream().map(Key::name).toList(), what);
    for (Key key : keys) {
      if (key.required()) {
        mapping.require(key.name(), what);
      }
      mapping.find(key.name()).ifPresent(given -> key.shape().check(given, "'" + key.name() + "'"));
    }
  }
}
