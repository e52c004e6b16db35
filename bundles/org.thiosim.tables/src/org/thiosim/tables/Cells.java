package org.thiosim.tables;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import org.thiosim.tables.Numeral.Mark;

/**
 * One column while the file is read, in the file's order. Numbers are kept with their spelling's
 * mark, since only the whole file tells whether 1,234 is more than a thousand.
 */
final class Cells {
  private static final Mark[] MARKS = Mark.values();
  private static final int FIRST_CAPACITY = 64;

  private final Gaps gaps;
  private final String unit;
  private final Set<Mark> seen = EnumSet.noneOf(Mark.class);
  private final Texts texts = new Texts();
  private double[] numbers = new double[FIRST_CAPACITY];
  private byte[] marks = new byte[FIRST_CAPACITY];
  private int size;
  private int plainNumbers;
  private int percentages;

  /** A cell may repeat the unit of its heading. */
  Cells(Gaps gaps, String unit) {
    this.gaps = gaps;
    this.unit = unit;
  }

  void add(String cell) {
    if (size == numbers.length) {
      numbers = Arrays.copyOf(numbers, size + size / 2);
      marks = Arrays.copyOf(marks, numbers.length);
    }
    boolean percent = cell.endsWith("%");
    Numeral numeral = Numeral.parse(percent ? without(cell, "%") : cell);
    if (numeral == null && !unit.isEmpty() && cell.endsWith(" " + unit)) {
      numeral = Numeral.parse(without(cell, unit));
    }
    numbers[size] = Double.NaN;
    if (numeral == null) {
      addText(cell);
    } else if (!gaps.isMark(numeral.value())) {
      numbers[size] = numeral.value();
      setMark(numeral.mark());
      percentages += percent ? 1 : 0;
      plainNumbers += percent ? 0 : 1;
    }
    size++;
  }

  /** NaN where the cell is no number. */
  double number(int row) {
    return numbers[row];
  }

  Mark mark(int row) {
    return MARKS[marks[row]];
  }

  /** Empty for a number or a gap. */
  String text(int row) {
    return texts.get(row);
  }

  boolean isGap(int row) {
    return Double.isNaN(numbers[row]) && !texts.has(row);
  }

  boolean hasText() {
    return texts.hasAny();
  }

  boolean hasPercentages() {
    return percentages > 0;
  }

  boolean hasPlainNumbers() {
    return plainNumbers > 0;
  }

  Set<Mark> marks() {
    return seen;
  }

  private static String without(String cell, String suffix) {
    return Row.trimmed(cell.substring(0, cell.length() - suffix.length()));
  }

  private void addText(String cell) {
    if (gaps.isMark(cell)) {
      return;
    }
    texts.put(size, cell);
    if (!Character.isLetterOrDigit(cell.charAt(0))) {
      Numeral.limit(cell).ifPresent(limit -> setMark(limit.mark()));
    }
  }

  @SuppressWarnings("EnumOrdinal") // A byte a cell, where a reference would take four.
  private void setMark(Mark mark) {
    marks[size] = (byte) mark.ordinal();
    seen.add(mark);
  }
}
