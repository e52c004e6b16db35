package org.thiosim.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the slip of the hand behind what YAML refuses, or would read in an unintended way. */
final class YamlSlips {
  static final String BACKSLASH =
      "within double quotes '\\' starts a code; use single quotes, or '/' in a path";

  private static final String DECIMAL_POINT = "write a decimal point, and no thousands separator";

  /** What a line that YAML refuses can look like, and what to do about it. */
  private record Slip(Pattern line, String advice) {
    Slip(String line, String advice) {
      this(Pattern.compile(line), advice);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip("^ *+\t", "YAML takes no tab here; use spaces"),
          new Slip("^ *+(```|~~~)", "this code fence is no part of the file; remove its lines"),
          new Slip("^ *+[–—−•*] ", "an item of a list starts with the '-' of the keyboard"),
          new Slip("^ *+\\w++ *+=", "write 'name: value', with a colon in place of '='"),
          new Slip("^ *+\\w++[：;]", "a name needs the ':' of the keyboard after it"),
          new Slip("^ *+\\w++:\\S", "a name needs a space after its colon"),
          new Slip(": ++,\\d", "a number starts with a comma; " + DECIMAL_POINT),
          new Slip(": ++(%|- *+([,}]|$))", "put a unit such as \"%\" or \"-\" in quotes"),
          new Slip(": ++\"[^\"\\\\]*+\\\\", BACKSLASH));

  private YamlSlips() {}

  static Optional<String> adviceFor(String line) {
    return SLIPS.stream()
        .filter(slip -> slip.line().matcher(line).find())
        .findFirst()
        .map(Slip::advice);
  }

  /** Within braces a comma ends a value, and what follows it becomes a name without one. */
  static void refuseInMapping(List<Yaml> keysAndValues) {
    for (int i = 0; i < keysAndValues.size(); i += 2) {
      Yaml.Scalar key = keysAndValues.get(i).asScalar("a name");
      if (key.text().equals("<<")) {
        throw key.error("'<<' does not merge here; repeat the entries, or use a whole '*alias'");
      }
      if (!(keysAndValues.get(i + 1) instanceof Yaml.Scalar value) || !value.text().isEmpty()) {
        continue;
      }
      if (key.text().contains(":")) {
        throw key.error("'" + key.text() + "' needs a space after its colon");
      }
      if (i + 2 < keysAndValues.size() && isCutNumber(key, keysAndValues.get(i + 2))) {
        throw commaInNumber(key, keysAndValues.get(i + 2));
      }
      if (i > 0 && keysAndValues.get(i - 1) instanceof Yaml.Scalar previous) {
        refuseCutValue(previous, key);
      }
    }
  }

  /** In {@code [0,5, 1,5]} only some commas part the items. In {@code [0,5]} all may. */
  static void refuseInList(List<Yaml> items) {
    int cut = -1;
    boolean spaced = false;
    for (int i = 1; i < items.size(); i++) {
      spaced |= !isRightAfter(items.get(i - 1), items.get(i));
      if (cut < 0 && isCutNumber(items.get(i - 1), items.get(i))) {
        cut = i;
      }
    }
    if (cut > 0 && spaced) {
      throw commaInNumber(items.get(cut - 1), items.get(cut));
    }
  }

  private static void refuseCutValue(Yaml.Scalar start, Yaml.Scalar rest) {
    if (meetInDigits(start, rest)) {
      throw commaInNumber(start, rest);
    }
    if (occurrences('(', start) > occurrences(')', start)) {
      throw start.error(
          "'"
              + start.text()
              + "' ends at the comma; within braces, put a value that has a comma in quotes");
    }
  }

  private static boolean isCutNumber(Yaml start, Yaml rest) {
    return isRightAfter(start, rest) && meetInDigits(start, rest);
  }

  /** Whether nothing but a comma stands between two values. */
  private static boolean isRightAfter(Yaml first, Yaml second) {
    return first instanceof Yaml.Scalar scalar
        && scalar.location().column() > 0
        && scalar.location().shifted(scalar.text().length() + 1).equals(second.location());
  }

  private static boolean meetInDigits(Yaml start, Yaml rest) {
    return textOf(start).matches("(?s).*\\d") && textOf(rest).matches("(?s)\\d.*");
  }

  private static InputException commaInNumber(Yaml start, Yaml rest) {
    return start.error(
        "'%s,%s' has a comma in a number; %s"
            .formatted(textOf(start), textOf(rest), DECIMAL_POINT));
  }

  private static String textOf(Yaml node) {
    return node instanceof Yaml.Scalar scalar ? scalar.text() : "";
  }

  private static long occurrences(char symbol, Yaml.Scalar scalar) {
    return scalar.text().chars().filter(character -> character == symbol).count();
  }
}
