package org.thiosim.files;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a value in a YAML file must look like. The check and an editor's schema both follow it. */
public sealed interface Shape
    permits Shape.Text,
        Shape.Whole,
        Shape.Flag,
        Shape.Choice,
        Shape.ListOf,
        Shape.Named,
        Shape.ShortOrLong,
        Shape.Variants,
        Form {
  /** One value, which its reader makes sense of: a path, a quantity, a formula. */
  Shape TEXT = new Text();

  Shape FLAG = new Flag();

  /** Refuses a value of another shape; {@code what} names it in the message. */
  void check(Yaml value, String what);

  /** One value. */
  record Text() implements Shape {
    @Override
    public void check(Yaml value, String what) {
      value.asScalar(what);
    }
  }

  /** A whole number within limits. */
  record Whole(long least, long most) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      String text = value.asScalar(what).text();
      if (!text.matches("-?\\d{1,18}")
          || Long.parseLong(text) < least
          || Long.parseLong(text) > most) {
        throw value.error(
            "%s needs a whole number from %s to %s, but is '%s'"
                .formatted(what, least, most, text));
      }
    }
  }

  /** True or false. */
  record Flag() implements Shape {
    @Override
    public void check(Yaml value, String what) {
      value.asScalar(what).oneOf(List.of("true", "false"), "value");
    }
  }

  /** One of some words. */
  record Choice(List<String> words) implements Shape {
    public Choice {
      words = List.copyOf(words);
    }

    public static Choice of(String... words) {
      return new Choice(List.of(words));
    }

    @Override
    public void check(Yaml value, String what) {
      value.asScalar(what).oneOf(words, "value of " + what + ":");
    }
  }

  /** A list, in which a single value counts as a list of one. */
  record ListOf(Shape item) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      value.asList(what).forEach(each -> item.check(each, "an item of " + what));
    }
  }

  /** Values under names that the user chooses. */
  record Named(Shape each) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      for (Yaml.Entry entry : value.asMapping(what).entries()) {
        each.check(entry.value(), "'" + entry.name() + "'");
      }
    }
  }

  /** A mapping in which the word under one key chooses the form of the rest. */
  record Variants(String key, String description, Map<String, Form> forms) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      String word = value.asMapping(what).requireScalar(key, what).oneOf(forms.keySet(), key);
      formOf(word).check(value, "%s with '%s: %s'".formatted(what, key, word));
    }

    /** The form that a word chooses, with the key itself. */
    public Form formOf(String word) {
      return Objects.requireNonNull(forms.get(word))
          .with(Form.required(key, Choice.of(word), description));
    }
  }

  /** A short form that is no mapping, or a long form that is one. */
  record ShortOrLong(Shape shortForm, Shape longForm) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      (value instanceof Yaml.Mapping ? longForm : shortForm).check(value, what);
    }
  }
}
