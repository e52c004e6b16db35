package org.thiosim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.tables.CsvWriter;

/** The CSV of a run, if one is wanted: the time, and then the chosen results. */
final class ResultsCsv implements AutoCloseable {
  private final int[] columns;
  private final double[] row;
  private final boolean onlyOutput;
  private @Nullable CsvOutput output;

  /** If it is the {@code onlyOutput}, the run ends when nobody reads it any more. */
  ResultsCsv(
      @Nullable Path path,
      Terminal terminal,
      PlantModel model,
      boolean withDetails,
      boolean onlyOutput,
      UnaryOperator<String> nameOfPath) {
    this.onlyOutput = onlyOutput;
    List<Result> results = model.results();
    columns =
        IntStream.range(0, results.size())
            .filter(i -> withDetails || results.get(i).rank() != Result.Rank.DETAIL)
            .toArray();
    row = new double[1 + columns.length];
    List<String> headings = new ArrayList<>(List.of(CsvWriter.heading("time", model.timeUnit())));
    for (int column : columns) {
      Variable variable = results.get(column).variable();
      headings.add(CsvWriter.heading(nameOfPath.apply(variable.path()), variable.unit()));
    }
    output = path == null ? null : new CsvOutput(path, terminal, headings);
  }

  void row(double time, double[] values) {
    row[0] = time;
    for (int i = 0; i < columns.length; i++) {
      row[1 + i] = values[columns[i]];
    }
    whileRead(csv -> csv.row(row));
  }

  void commit() {
    whileRead(CsvOutput::commit);
  }

  void commitAs(Path other) {
    whileRead(csv -> csv.commitAs(other));
  }

  @Override
  public void close() {
    if (output != null) {
      output.close();
    }
  }

  private void whileRead(Consumer<CsvOutput> action) {
    try {
      if (output != null) {
        action.accept(output);
      }
    } catch (StandardOutput.Closed closed) {
      output = null;
      if (onlyOutput) {
        throw closed;
      }
    }
  }
}
