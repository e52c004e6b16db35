package org.thiosim.files;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a value in a YAML file must look like. The check and an editor's schema both follow it. */
@Internal
public sealed interface Shape
    permits Shape.Text,
        Shape.Prose,
        Shape.Parsed,
        Shape.Free,
        Shape.Whole,
        Shape.Flag,
        Shape.Choice,
        Shape.ListOf,
        Shape.Named,
        Shape.ShortOrLong,
        Shape.Either,
        Shape.Tagged,
        Form {
  /** One value, which its reader makes sense of: a path, a quantity, a formula. */
  Shape TEXT = new Text();

  Shape PROSE = new Prose();

  /** A number, with or without a unit, and without a comma. */
  Shape NUMBER = new Parsed("^\\s*[-+−–]?\\.?[0-9][^,]*$");

  Shape FREE = new Free();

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

  /** Words for people, which may be left blank. */
  record Prose() implements Shape {
    @Override
    public void check(Yaml value, String what) {
      if (!(value instanceof Yaml.Scalar)) {
        value.asScalar(what);
      }
    }
  }

  /**
   * One value that is left to its reader, which can say more exactly what is wrong with it.
   *
   * @param pattern a regular expression that an editor finds in every sound value
   */
  record Parsed(String pattern) implements Shape {
    @Override
    public void check(Yaml value, String what) {}
  }

  /** Anything, which is left to its reader. */
  record Free() implements Shape {
    @Override
    public void check(Yaml value, String what) {}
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
      value.asScalar(what).isTrue();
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
      value.asScalar(what).oneOf(words, what.matches("'\\w+'") ? what.replace("'", "") : "value");
    }
  }

  /** A list, in which a single value counts as a list of one. */
  record ListOf(Shape item) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      value.asList(what).forEach(each -> item.check(each, "an item of " + what));
    }
  }

  /**
   * Values under names that the user chooses.
   *
   * @param noun what messages put before a name, such as "component"; may be empty
   * @param most how many there may be
   */
  record Named(Shape each, String noun, int most) implements Shape {
    private static final int USUAL_LIMIT = 10_000;

    public Named(Shape each) {
      this(each, "", Integer.MAX_VALUE);
    }

    public Named(Shape each, String noun) {
      this(each, noun, USUAL_LIMIT);
    }

    @Override
    public void check(Yaml value, String what) {
      List<Yaml.Entry> entries = value.asMapping(what).entries();
      if (entries.size() > most) {
        throw entries.get(most).key().error(what + " has more entries than the limit of " + most);
      }
      entries.forEach(
          entry -> each.check(entry.value(), (noun + " '" + entry.name() + "'").strip()));
    }
  }

  /** A short form that is no mapping, or a long form that is one. */
  record ShortOrLong(Shape shortForm, Shape longForm) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      (value instanceof Yaml.Mapping ? longForm : shortForm).check(value, what);
    }
  }

  /** One of two shapes. A value that has neither is refused as the usual one refuses it. */
  record Either(Shape rare, Shape usual) implements Shape {
    @Override
    public void check(Yaml value, String what) {
      try {
        rare.check(value, what);
      } catch (InputException notRare) {
        usual.check(value, what);
      }
    }
  }

  /** A mapping whose shape follows from the word under one key, as that of a unit from its type. */
  record Tagged(String key, Map<String, Shape> cases, Shape otherwise) implements Shape {
    public Tagged {
      cases = Collections.unmodifiableMap(new LinkedHashMap<>(cases));
    }

    /** One that needs one of the words. The forms get the key added. */
    public static Tagged of(String key, String description, Map<String, Form> forms) {
      Map<String, Shape> cases = new LinkedHashMap<>();
      forms.forEach(
          (word, form) ->
              cases.put(word, form.with(Form.required(key, Choice.of(word), description))));
      return among(key, description, cases);
    }

    /** One that needs one of the words. The shapes have the key already. */
    public static Tagged among(String key, String description, Map<String, Shape> cases) {
      Form.Key word = Form.required(key, new Choice(List.copyOf(cases.keySet())), description);
      return new Tagged(key, cases, new Form(List.of(word), Optional.of(FREE)));
    }

    @Override
    public void check(Yaml value, String what) {
      String word = value.asMapping(what).text(key);
      Shape chosen = cases.get(word);
      if (chosen == null) {
        otherwise.check(value, what);
      } else {
        chosen.check(value, "%s with '%s: %s'".formatted(what, key, word));
      }
    }
  }
}
