package org.thiosim.workbench.studies;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Writes YAML line by line, as a person would. */
final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile("(?!- |-$)[\\p{L}\\p{N}_(.+/-][^,\\[\\]{}#:\"\\p{Cntrl}]*(?<! )");

  private final StringBuilder text = new StringBuilder();

  /** A text, in quotes where it needs them inside braces. */
  static String scalar(String value) {
    return PLAIN.matcher(value).matches()
        ? value
        : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }

  /** The name of a file as a study finds it: relative, unless the two share no folder. */
  static String path(Path file, Path study) {
    Path named = file.toAbsolutePath().normalize();
    Path from = study.toAbsolutePath().normalize();
    boolean near =
        named.getRoot().equals(from.getRoot()) && named.getName(0).equals(from.getName(0));
    Path written = near ? from.resolveSibling("").relativize(named) : named;
    return scalar(written.toString().replace(File.separatorChar, '/'));
  }

  static String pair(String key, String value) {
    return key + ": " + scalar(value);
  }

  static String braces(List<String> pairs) {
    return "{" + String.join(", ", pairs) + "}";
  }

  /** Adds a key with YAML for its value, which is empty where deeper lines follow. */
  YamlWriter key(int depth, String key, String yaml) {
    return line(depth, (scalar(key) + ": " + yaml).strip());
  }

  /** Adds a key with its items below it, or nothing if there are none. */
  YamlWriter list(int depth, String key, List<String> items) {
    if (!items.isEmpty()) {
      key(depth, key, "");
      items.forEach(item -> line(depth + 1, "- " + scalar(item)));
    }
    return this;
  }

  YamlWriter line(int depth, String yaml) {
    text.append("  ".repeat(depth)).append(yaml).append('\n');
    return this;
  }

  String text() {
    return text.toString();
  }
}
