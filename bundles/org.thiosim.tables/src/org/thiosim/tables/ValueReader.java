package org.thiosim.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntPredicate;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.tables.Numeral.Mark;

/** Settles the decimal mark of each column, and what its detection limits count as. */
final class ValueReader {
  private static final Set<Mark> CERTAIN = Set.of(Mark.POINT, Mark.COMMA);

  private final Reading reading;
  private final Rows.Format format;
  private final int[] lines;
  private final Set<Mark> inFile = EnumSet.noneOf(Mark.class);
  private final Optional<Mark> given;

  ValueReader(Reading reading, Rows.Format format, List<Cells> columns, int[] lines) {
    this.reading = reading;
    this.format = format;
    this.lines = lines;
    columns.forEach(column -> inFile.addAll(column.marks()));
    given =
        reading
            .options()
            .get(Option.DECIMAL)
            .map(word -> Mark.valueOf(word.toUpperCase(Locale.ROOT)));
  }

  /** The values of the given rows of the file, in that order. */
  Values read(Heading heading, Cells cells, int[] rows) {
    Mark decimal = decimalMark(cells.marks());
    double[] numbers = new double[rows.length];
    String[] texts = new String[cells.hasText() ? rows.length : 0];
    try {
      requireOneScale(heading, cells);
      for (int i = 0; i < rows.length; i++) {
        numbers[i] = number(cells.number(rows[i]), heading, cells, rows[i], decimal);
        if (cells.hasText()) {
          String text = cells.text(rows[i]);
          texts[i] = i > 0 && text.equals(texts[i - 1]) ? texts[i - 1] : text;
        }
      }
      readLimits(heading, cells, rows, decimal, numbers, texts);
    } catch (InputException ambiguity) {
      return new Values(new double[0], new String[0], ambiguity);
    }
    noteAssumptions(heading, cells, rows, decimal);
    return new Values(numbers, texts, null);
  }

  /** The option, else the column's own numbers, else the file's; NONE if that leaves it open. */
  private Mark decimalMark(Set<Mark> inColumn) {
    if (given.isPresent()) {
      return given.get();
    }
    boolean settlesItself = CERTAIN.stream().anyMatch(inColumn::contains);
    Set<Mark> evidence = settlesItself ? inColumn : inFile;
    if (evidence.contains(Mark.COMMA)) {
      return evidence.contains(Mark.POINT) ? Mark.NONE : Mark.COMMA;
    }
    if (format == Rows.Format.WORKBOOK) {
      return inFile.contains(Mark.COMMA_OR_THOUSANDS) ? Mark.NONE : Mark.POINT;
    }
    boolean open = format == Rows.Format.SEMICOLONS || inFile.contains(Mark.COMMA_OR_THOUSANDS);
    return evidence.contains(Mark.POINT) || !open ? Mark.POINT : Mark.NONE;
  }

  private double number(double value, Heading heading, Cells cells, int row, Mark decimal) {
    Mark mark = cells.mark(row);
    if (mark == Mark.NONE || mark == decimal || Double.isNaN(value)) {
      return value;
    }
    if (CERTAIN.contains(mark)) {
      if (given.isPresent() && format != Rows.Format.WORKBOOK) {
        throw new InputException(
            place(heading, row),
            "this number has a decimal %s, but the option 'decimal' says %s"
                .formatted(word(mark), word(decimal)));
      }
      return value;
    }
    if (decimal == Mark.NONE) {
      throw new InputException(
          place(heading, row),
          "'%s' in column '%s' can be %s or %s; set the option 'decimal' to point or comma"
              .formatted(
                  spelled(value, mark),
                  heading.name(),
                  CsvWriter.format(value),
                  CsvWriter.format(thousands(value))));
    }
    return partsThousands(mark, decimal) ? thousands(value) : value;
  }

  private void readLimits(
      Heading heading, Cells cells, int[] rows, Mark decimal, double[] numbers, String[] texts) {
    String rule = reading.options().get(Option.BELOW_LIMIT).orElse("gap");
    int first = -1;
    int count = 0;
    for (int i = 0; i < texts.length; i++) {
      Optional<Numeral> written = texts[i].isEmpty() ? Optional.empty() : Numeral.limit(texts[i]);
      if (written.isPresent()) {
        double limit = number(written.get().value(), heading, cells, rows[i], decimal);
        boolean below = "<≤".indexOf(texts[i].charAt(0)) >= 0;
        texts[i] = (below ? "<" : ">") + CsvWriter.format(limit);
        numbers[i] = below ? substitute(rule, limit) : Double.NaN;
        if (Double.isNaN(numbers[i]) && count++ == 0) {
          first = i;
        }
      }
    }
    if (count > 0) {
      reading.note(
          place(heading, rows[first]),
          "'%s' in column '%s'%s counts as a gap; see the option 'below-limit'"
              .formatted(texts[first], heading.name(), Reading.more(count)));
    }
  }

  private static double substitute(String rule, double limit) {
    return switch (rule) {
      case "zero" -> 0;
      case "half" -> limit / 2;
      case "limit" -> limit;
      default -> Double.NaN;
    };
  }

  /** Beside 5 %, a plain 0.05 may be the same value or a hundredth of it. */
  private static void requireOneScale(Heading heading, Cells cells) {
    if (cells.hasPercentages() && cells.hasPlainNumbers()) {
      throw new InputException(
          heading.location(),
          "column '%s' has numbers both with and without %%; write them all one way"
              .formatted(heading.name()));
    }
  }

  private void noteAssumptions(Heading heading, Cells cells, int[] rows, Mark decimal) {
    first(
            rows,
            row ->
                given.isEmpty()
                    && partsThousands(cells.mark(row), decimal)
                    && !Double.isNaN(cells.number(row)))
        .ifPresent(
            row ->
                reading.note(
                    place(heading, row),
                    "'%s' was read as %s, as other numbers have a decimal %s; see the option 'decimal'"
                        .formatted(
                            spelled(cells.number(row), cells.mark(row)),
                            CsvWriter.format(thousands(cells.number(row))),
                            word(decimal))));
    first(rows, row -> cells.number(row) == -999 || cells.number(row) == -9999)
        .ifPresent(
            row ->
                reading.note(
                    place(heading, row),
                    CsvWriter.format(cells.number(row))
                        + " was read as a value; if it marks a gap, give it in the option 'missing'"));
  }

  private static OptionalInt first(int[] rows, IntPredicate test) {
    for (int row : rows) {
      if (test.test(row)) {
        return OptionalInt.of(row);
      }
    }
    return OptionalInt.empty();
  }

  private static boolean partsThousands(Mark mark, Mark decimal) {
    return mark == (decimal == Mark.POINT ? Mark.COMMA_OR_THOUSANDS : Mark.POINT_OR_THOUSANDS);
  }

  private static double thousands(double value) {
    return Math.rint(value * 1000);
  }

  private static String spelled(double value, Mark mark) {
    String text = String.format(Locale.ROOT, "%.3f", value);
    return mark == Mark.COMMA_OR_THOUSANDS ? text.replace('.', ',') : text;
  }

  private static String word(Mark mark) {
    return mark.name().toLowerCase(Locale.ROOT);
  }

  private Location place(Heading heading, int row) {
    return reading.at(lines[row], heading.index());
  }
}
