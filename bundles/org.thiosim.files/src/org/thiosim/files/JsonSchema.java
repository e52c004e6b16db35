package org.thiosim.files;

import static org.thiosim.files.Json.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A shape as a JSON Schema of draft 7, the newest that editors of YAML have in common. */
@Internal
public final class JsonSchema {
  /** To an editor {@code 1e-3} and {@code true} are no text. */
  private static final List<String> ONE_VALUE = List.of("string", "number", "boolean");

  /** A section that is left blank is an empty one. */
  private static final List<String> MAPPING = List.of("object", "null");

  private final Map<String, Object> definitions = new LinkedHashMap<>();
  private final Map<Object, String> defined = new HashMap<>();

  private JsonSchema() {}

  public static String of(String title, Shape shape) {
    JsonSchema writer = new JsonSchema();
    Map<String, Object> root =
        object("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
    root.putAll(writer.schema(shape));
    root.put("definitions", writer.definitions);
    return Json.text(root);
  }

  private Map<String, Object> schema(Shape shape) {
    if (shape instanceof Form form) {
      return form(form);
    }
    if (shape instanceof Shape.Tagged tagged) {
      return tagged(tagged);
    }
    if (shape instanceof Shape.Named named) {
      return object(
          "type",
          MAPPING,
          "additionalProperties",
          schema(named.each()),
          "maxProperties",
          named.most());
    }
    if (shape instanceof Shape.ListOf list) {
      Map<String, Object> item = shared(schema(list.item()));
      Map<String, Object> single = object("not", object("type", "object"), "allOf", List.of(item));
      return either(object("type", List.of("array", "null"), "items", item), single);
    }
    if (shape instanceof Shape.ShortOrLong forms) {
      return shared(
          object(
              "if",
              object("type", "object"),
              "then",
              schema(forms.longForm()),
              "else",
              schema(forms.shortForm())));
    }
    if (shape instanceof Shape.Either shapes) {
      return either(schema(shapes.usual()), schema(shapes.rare()));
    }
    return value(shape);
  }

  private static Map<String, Object> value(Shape shape) {
    if (shape instanceof Shape.Choice choice) {
      return object("enum", choice.words());
    }
    if (shape instanceof Shape.Whole whole) {
      return object("type", "integer", "minimum", whole.least(), "maximum", whole.most());
    }
    if (shape instanceof Shape.Parsed parsed) {
      return object("type", List.of("string", "number"), "pattern", parsed.pattern());
    }
    if (shape instanceof Shape.Flag) {
      return object("type", "boolean");
    }
    if (shape instanceof Shape.Prose) {
      return object("not", object("type", List.of("object", "array")));
    }
    return shape instanceof Shape.Text ? object("type", ONE_VALUE) : object();
  }

  private Map<String, Object> form(Form form) {
    Map<String, Object> properties = object();
    for (Form.Key key : form.keys()) {
      // Draft 7 passes over what stands beside a reference.
      properties.put(
          key.name(),
          shared(
              object(
                  "description",
                  key.description(),
                  "allOf",
                  List.of(shared(schema(key.shape()))))));
    }
    List<String> required =
        form.keys().stream().filter(Form.Key::required).map(Form.Key::name).toList();
    Map<String, Object> schema =
        required.isEmpty()
            ? object("type", MAPPING)
            : object("type", "object", "required", required);
    schema.put("properties", properties);
    schema.put("additionalProperties", form.others().<Object>map(this::schema).orElse(false));
    return schema;
  }

  private Map<String, Object> tagged(Shape.Tagged tagged) {
    List<Object> rules = new ArrayList<>();
    tagged
        .cases()
        .forEach(
            (word, shape) ->
                rules.add(
                    object("if", has(tagged.key(), List.of(word)), "then", shared(schema(shape)))));
    rules.add(
        object(
            "if",
            has(tagged.key(), List.copyOf(tagged.cases().keySet())),
            "else",
            schema(tagged.otherwise())));
    return object("allOf", rules);
  }

  private static Map<String, Object> has(String key, List<String> words) {
    return object(
        "type",
        "object",
        "required",
        List.of(key),
        "properties",
        object(key, object("enum", words)));
  }

  private static Map<String, Object> either(Object first, Object second) {
    return object("anyOf", List.of(first, second));
  }

  /** A reference to a schema that is written once, since many types have the same settings. */
  private Map<String, Object> shared(Map<String, Object> schema) {
    if (schema.containsKey("$ref")) {
      return schema;
    }
    String name = defined.computeIfAbsent(schema, known -> Integer.toString(defined.size()));
    definitions.putIfAbsent(name, schema);
    return object("$ref", "#/definitions/" + name);
  }
}
