package org.thiosim.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The ways of writing that a value is missing. */
final class Gaps {
  private static final Set<String> USUAL =
      Set.of(
          "", "-", "--", "---", "–", "—", ".", "?", "na", "n.a.", "n.a", "n/a", "n. a.", "nan",
          "nd", "n.d.", "n.d", "null", "none", "missing", "<na>", "\\n", "#n/a", "#nv", "#n/b",
          "#div/0!", "#value!", "#num!", "#ref!");

  private final List<String> words;
  private final double[] numbers;

  Gaps(List<String> furtherMarks) {
    words = furtherMarks;
    numbers =
        furtherMarks.stream()
            .map(Numeral::parse)
            .mapToDouble(numeral -> numeral == null ? Double.NaN : numeral.value())
            .toArray();
  }

  static boolean isUsualMark(String cell) {
    return USUAL.contains(cell.toLowerCase(Locale.ROOT));
  }

  boolean isMark(String cell) {
    return isUsualMark(cell)
        || (!words.isEmpty() && words.stream().anyMatch(cell::equalsIgnoreCase));
  }

  boolean isMark(double number) {
    for (double mark : numbers) {
      if (mark == number) {
        return true;
      }
    }
    return false;
  }
}
