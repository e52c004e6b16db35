package org.thiosim.tables;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;

/**
 * What was understood of a CSV, TSV or xlsx file. Rows are counted from 0 in order of time; rows of
 * equal time, which are a jump or replicates, keep the file's order. A table never changes.
 */
public final class Table {
  private final Location header;
  private final @Nullable TimeAxis time;
  private final int[] lines;
  private final List<Column> columns;
  private final List<String> notes;

  Table(
      Location header,
      @Nullable TimeAxis time,
      int[] lines,
      List<Column> columns,
      List<String> notes) {
    this.header = header;
    this.time = time;
    this.lines = lines;
    this.columns = List.copyOf(columns);
    this.notes = List.copyOf(notes);
  }

  /** Reads a file that needs no options. */
  public static Table read(Path file) {
    return read(file, TableOptions.DEFAULT);
  }

  /**
   * Reads a file. A fault that concerns one column only is raised when that column is used.
   *
   * @throws InputException if the file is no table, or its times are faulty or ambiguous
   */
  public static Table read(Path file, TableOptions options) {
    return TableReader.read(file, options);
  }

  /** The header's line. */
  public Location location() {
    return header;
  }

  /** At least 1. */
  public int rowCount() {
    return lines.length;
  }

  /** The line of the file, or the row of the sheet, that a row came from. */
  public int line(int row) {
    return lines[row];
  }

  public boolean hasTimes() {
    return time != null;
  }

  /**
   * A new array of the rows' times in seconds, ascending.
   *
   * @throws InputException if no column holds the time
   */
  public double[] times() {
    if (time == null) {
      throw new InputException(
          header,
          "no column holds the time; name one 'time [h]', or give its name in the option 'time'");
    }
    return time.seconds();
  }

  /** The date of time 0, where the file has dates; in UTC if they have offsets or a zone. */
  public Optional<LocalDateTime> start() {
    return time == null ? Optional.empty() : time.start();
  }

  /** The columns other than the time, in the file's order. */
  public List<Column> columns() {
    return columns;
  }

  /**
   * The column with this name or whole heading, in any letter case if none matches exactly.
   *
   * @throws InputException if several match equally well
   */
  public Optional<Column> find(String name) {
    return only(name, column -> column.heading().text().equals(name))
        .or(() -> only(name, column -> column.name().equals(name)))
        .or(() -> only(name, column -> column.heading().answersTo(name)));
  }

  /** Like {@link #find}, but a missing column is the user's mistake. */
  public Column column(String name) {
    List<String> names = columns.stream().map(Column::name).toList();
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    header, "there is no column '" + name + "'" + Spelling.hint(name, names)));
  }

  /**
   * The column of that name, or else what a formula of columns gives, in SI units. A formula calls
   * a column by its name, with {@code _} for all but letters and digits. A gap in one of its
   * columns is a gap in the result.
   */
  public Column compute(Yaml.Scalar nameOrFormula) {
    return named(nameOrFormula)
        .orElseGet(() -> new ColumnFormula(this, nameOrFormula).column(lines));
  }

  /**
   * As {@link #compute}, but a formula first bridges the gaps of each column in time, and tells of
   * it.
   *
   * @param held whether a gap takes the value before it, and not one on a straight line
   */
  public Column computeBridged(Yaml.Scalar nameOrFormula, boolean held, Consumer<String> notes) {
    return named(nameOrFormula)
        .orElseGet(
            () -> {
              ColumnFormula formula = new ColumnFormula(this, nameOrFormula);
              formula.bridge(held).forEach(notes);
              return formula.column(lines);
            });
  }

  /** What was assumed or passed over, each with its place, for the user to see. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Writes the table as clean CSV, which reads back to the same values.
   *
   * @throws InputException before anything is written, if a column has ambiguous numbers
   */
  public void writeCsv(Writer out) throws IOException {
    columns.forEach(Column::requireUnambiguous);
    List<String> headings = new ArrayList<>();
    if (time != null) {
      headings.add(time.heading());
    }
    columns.forEach(column -> headings.add(column.heading().clean()));
    CsvWriter csv = new CsvWriter(out, headings);
    for (int row = 0; row < lines.length; row++) {
      if (time != null) {
        time.write(row, csv);
      }
      for (Column column : columns) {
        column.write(row, csv);
      }
      csv.endRow();
    }
    csv.flush();
  }

  /** Words with nothing but spaces between them are no formula, and so must be a name. */
  private Optional<Column> named(Yaml.Scalar nameOrFormula) {
    String text = nameOrFormula.text();
    return text.matches("[^-+*/^<>()]* [^-+*/^<>()]*") && !text.matches(".* (and|or) .*")
        ? Optional.of(column(text))
        : find(text);
  }

  private Optional<Column> only(String name, Predicate<Column> test) {
    List<Column> found = columns.stream().filter(test).toList();
    if (found.size() > 1) {
      throw new InputException(
          found.get(1).location(),
          "'%s' fits both this column and column %d; give them different names"
              .formatted(name, found.get(0).location().column()));
    }
    return found.stream().findFirst();
  }
}
