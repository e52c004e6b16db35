package org.thiosim.files;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes maps, lists, texts, whole numbers and flags as JSON in plain ASCII (RFC 8259). */
final class Json {
  private Json() {}

  /** Names and values by turns, in that order. */
  static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      object.put((String) namesAndValues[i], namesAndValues[i + 1]);
    }
    return object;
  }

  /** The members of the outer two levels get a line each. */
  static String text(Object value) {
    return text(value, 0);
  }

  private static String text(Object value, int depth) {
    if (value instanceof Map<?, ?> object) {
      String line = depth < 2 ? "\n" + "  ".repeat(depth + 1) : "";
      return object.entrySet().stream()
          .map(member -> line + text(member.getKey()) + ":" + text(member.getValue(), depth + 1))
          .collect(joining(",", "{", line.replaceFirst("  $", "") + "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(item -> text(item, depth + 2)).collect(joining(",", "[", "]"));
    }
    return value instanceof String string ? quoted(string) : value.toString();
  }

  private static String quoted(String string) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < string.length(); i++) {
      char character = string.charAt(i);
      if (character < ' ' || character > '~') {
        text.append("\\u%04x".formatted((int) character));
      } else {
        text.append(character == '"' || character == '\\' ? "\\" : "").append(character);
      }
    }
    return text.append('"').toString();
  }
}
