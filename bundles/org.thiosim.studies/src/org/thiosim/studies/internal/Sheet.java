package org.thiosim.studies.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.tables.CsvWriter;

/**
 * A table that streams to a CSV file with exact numbers, and keeps its first rows, rounded, to be
 * shown. A number that is not finite leaves its cell empty.
 */
public final class Sheet {
  private static final int MOST_SHOWN_ROWS = 100;

  private final Path path;
  private final CsvWriter writer;
  private final List<String> headings;
  private final List<List<String>> shown = new ArrayList<>();
  private final List<String> row = new ArrayList<>();
  private long rows;

  Sheet(Path path, AtomicFile file, List<String> headings) {
    this.path = path;
    this.headings = List.copyOf(headings);
    try {
      writer = new CsvWriter(file.stream(), headings);
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  public Sheet text(String text) {
    writer.text(text);
    if (rows < MOST_SHOWN_ROWS) {
      row.add(text);
    }
    return this;
  }

  public Sheet numbers(double... values) {
    for (double value : values) {
      writer.number(value);
      if (rows < MOST_SHOWN_ROWS) {
        row.add(Double.isFinite(value) ? Numbers.brief(value) : "");
      }
    }
    return this;
  }

  public void endRow() {
    try {
      writer.endRow();
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
    if (rows++ < MOST_SHOWN_ROWS) {
      shown.add(List.copyOf(row));
      row.clear();
    }
  }

  TextTable shown() {
    return new TextTable(headings, shown);
  }

  /** Says where the rest is, or is empty if all rows are shown. */
  String remark() {
    return rows == shown.size()
        ? ""
        : "These are the first %s of the %s rows in %s."
            .formatted(shown.size(), rows, path.getFileName());
  }

  void flush() {
    try {
      writer.flush();
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }
}
