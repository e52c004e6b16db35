package org.thiosim.studies.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thiosim.equations.Variable;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.studies.internal.trial.Tally;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;

/** The spread of results over time. A task gives its responses, and then some rows of its run. */
final class Bands {
  private static final int MOST_INTERVALS = 200;

  private final Subject subject;
  private final List<Variable> variables;
  private final long rows;
  private final long stride;
  private final double[] times;

  /** By time, and then by variable. */
  private final List<Sample> samples;

  Bands(Subject subject) {
    this.subject = subject;
    variables = subject.responses().stream().map(Response::variable).distinct().toList();
    rows = subject.model().rowCount();
    stride = Math.max(1, (rows - 2) / MOST_INTERVALS + 1);
    times = new double[placeOf(rows - 1) + 1];
    samples = Stream.generate(Sample::new).limit((long) times.length * variables.size()).toList();
  }

  /** Runs a model with other values. It leaves these bands as they are. */
  double[] trace(PlantModel model, Consumer<String> warnings) {
    if (model.rowCount() != rows
        || !model.runSettings().until().equals(subject.model().runSettings().until())) {
      throw new Job.Failure("its run has other times than the plant's");
    }
    List<Response> responses = subject.responsesIn(model);
    int[] indices = responses.stream().mapToInt(Response::index).distinct().toArray();
    double[] traced = new double[responses.size() + times.length * (indices.length + 1)];
    Tally tally = new Tally(responses);
    long[] row = {0};
    Subject.run(
        model,
        (time, values) -> {
          tally.row(time, values);
          int at = responses.size() + placeOf(row[0]++) * (indices.length + 1);
          traced[at] = time;
          for (int i = 0; i < indices.length; i++) {
            traced[at + 1 + i] = values[indices[i]];
          }
        },
        warnings);
    System.arraycopy(tally.values(), 0, traced, 0, responses.size());
    return traced;
  }

  /** Adds what {@link #trace} gave; a failed run has no values. */
  void add(double[] traced) {
    int at = subject.responses().size();
    for (int time = 0; at < traced.length; time++) {
      times[time] = traced[at++];
      for (int i = 0; i < variables.size(); i++) {
        samples.get(time * variables.size() + i).add(traced[at++]);
      }
    }
  }

  /** Writes {@code bands.csv}, and gives its plots. */
  List<Plot> report(Output output) {
    String timeHeading = CsvWriter.heading("time", subject.model().timeUnit());
    List<String> headings = new ArrayList<>(List.of(timeHeading));
    for (Variable variable : variables) {
      for (String part : List.of(" low", " median", " high")) {
        headings.add(CsvWriter.heading(variable.path() + part, variable.unit()));
      }
    }
    Sheet sheet = output.sheet("bands", headings);
    double[][][] quantiles = new double[variables.size()][times.length][];
    for (int time = 0; time < times.length; time++) {
      sheet.numbers(times[time]);
      for (int i = 0; i < variables.size(); i++) {
        quantiles[i][time] = samples.get(time * variables.size() + i).quantiles();
        sheet.numbers(quantiles[i][time]);
      }
      sheet.endRow();
    }
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      String name = "median, and 95 % of the runs";
      plots.add(
          new Plot(
                  variable.path(), timeHeading, CsvWriter.heading(variable.path(), variable.unit()))
              .band(name, times, column(quantiles[i], 0), column(quantiles[i], 2))
              .line(name, times, column(quantiles[i], 1)));
    }
    return plots;
  }

  /** Rows share a place, which keeps the last of them. The first row has its own. */
  private int placeOf(long row) {
    return (int) ((row + stride - 1) / stride);
  }

  private static double[] column(double[][] rows, int column) {
    return Arrays.stream(rows).mapToDouble(row -> row[column]).toArray();
  }
}
