package org.thiosim.tables;

import java.util.Arrays;

/**
 * The texts of a column, end to end. As strings, a million dates take three times the memory, and
 * longer to collect than to read.
 */
final class Texts {
  private final StringBuilder letters = new StringBuilder();
  private int[] starts = new int[0];
  private int[] ends = new int[0];
  private String latest = "";

  /** Rows come in order, and those that are left out are empty. */
  void put(int row, String text) {
    if (row >= starts.length) {
      starts = Arrays.copyOf(starts, 1 + row + row / 2);
      ends = Arrays.copyOf(ends, starts.length);
    }
    // A label or a date often repeats for thousands of rows.
    if (!text.equals(latest)) {
      letters.append(text);
      latest = text;
    }
    starts[row] = letters.length() - text.length();
    ends[row] = letters.length();
  }

  boolean hasAny() {
    return !letters.isEmpty();
  }

  boolean has(int row) {
    return row < starts.length && starts[row] < ends[row];
  }

  String get(int row) {
    return has(row) ? letters.substring(starts[row], ends[row]) : "";
  }
}
