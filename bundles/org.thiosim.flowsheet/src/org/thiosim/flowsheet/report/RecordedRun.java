package org.thiosim.flowsheet.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Internal;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunListener;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.solver.SolverException;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Curve;

/**
 * A run that keeps every row. One thread calls {@link #run}, and others may read meanwhile. Streams
 * and profiles need a {@link Plant#detailedModel}.
 */
@Internal
public final class RecordedRun {
  /** Beyond this many values in all, details are kept for the last row only. */
  private static final long MOST_VALUES_WITH_DETAILS = 16_000_000;

  private static final int HEAP_SHARE = 3;

  private final Plant plant;
  private final Map<String, Declaration> units;
  private final PlantModel model;
  private final boolean steady;
  private final Map<String, Integer> columnOf = new LinkedHashMap<>();
  private final int[] recorded;
  private final double[] times;
  private final double[][] columns;
  private final List<String> notes;
  private RunHistory history;

  /** Rows below this count never change, so they are read without a lock. */
  private volatile int rowCount;

  private RecordedRun(Plant plant, PlantModel model, boolean steady) {
    this.plant = plant;
    this.units = plant.units();
    this.model = model;
    this.steady = steady;
    long rows = steady ? 1 : model.rowCount();
    List<Result> results = model.results();
    boolean withDetails = rows * results.size() <= MOST_VALUES_WITH_DETAILS;
    recorded =
        IntStream.range(0, results.size())
            .filter(i -> withDetails || results.get(i).rank() != Result.Rank.DETAIL)
            .toArray();
    long bytes = rows * (recorded.length + 1) * Double.BYTES;
    if (bytes > Runtime.getRuntime().maxMemory() / HEAP_SHARE) {
      throw new InputException(
          "%s rows of %s results need %s MB, which is too much to keep; make 'every' longer"
              .formatted(rows, recorded.length, bytes / 1_000_000));
    }
    for (int result : recorded) {
      columnOf.put(results.get(result).variable().path(), columnOf.size());
    }
    times = new double[(int) rows];
    columns = new double[recorded.length][times.length];
    notes = new CopyOnWriteArrayList<>(model.notes());
    history = RunHistory.of(model);
  }

  /** A run over time of a model of the plant, not yet started. */
  public static RecordedRun dynamic(Plant plant, PlantModel model) {
    return new RecordedRun(plant, model, false);
  }

  /** A search for the steady state, not yet started. It gives one row. */
  public static RecordedRun steady(Plant plant, PlantModel model) {
    return new RecordedRun(plant, model, true);
  }

  /** Runs, once. If the solver fails or the thread is interrupted, {@link #failure} says so. */
  public void run() {
    try {
      if (steady) {
        settle();
      } else {
        finish(model.run(new Recorder()));
      }
    } catch (SolverException failure) {
      fail("the solver failed " + failure.getMessage());
    } catch (CancellationException interrupted) {
      fail("it was stopped");
    }
  }

  public Plant plant() {
    return plant;
  }

  public PlantModel model() {
    return model;
  }

  public boolean isSteady() {
    return steady;
  }

  public int rowCount() {
    return rowCount;
  }

  /** The share of the rows that are there. */
  public double progress() {
    return (double) rowCount / times.length;
  }

  /** The results that have a {@link #curve}. */
  public List<Result> results() {
    return IntStream.of(recorded).mapToObj(model.results()::get).toList();
  }

  /** A result so far, over time; empty if it is not kept or does not convert to that unit. */
  public Optional<Curve> curve(String path, Unit timeUnit, Unit unit) {
    Integer column = columnOf.get(path);
    if (column == null) {
      return Optional.empty();
    }
    Unit own = model.results().get(recorded[column]).variable().unit();
    int rows = rowCount;
    return unit.accepts(own)
        ? Optional.of(
            new Curve(
                converted(times, rows, model.timeUnit(), timeUnit),
                converted(columns[column], rows, own, unit),
                rows))
        : Optional.empty();
  }

  /** Empty unless the run has reached its end. */
  public synchronized Optional<RunSummary> summary() {
    return history.summary();
  }

  /** Why the run ended early. */
  public synchronized Optional<String> failure() {
    return history.failure();
  }

  public synchronized List<String> warnings() {
    return history.warnings();
  }

  /** Those of the model, and then those of the run. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** As {@link RunHistory#caption}. */
  public synchronized String caption() {
    return history.caption();
  }

  /** The headline results and then the standard ones, of a run that has a row. */
  public synchronized TextTable table() {
    List<Integer> results =
        List.of(Result.Rank.HEADLINE, Result.Rank.STANDARD).stream()
            .flatMap(rank -> history.ranked(rank).stream())
            .toList();
    return new ResultTables(history).of(results);
  }

  /** As {@link RunHistory#balances}, with sulfur first. */
  public synchronized Optional<TextTable> balances() {
    return history.balances();
  }

  public synchronized String balanceLegend() {
    return history.balanceLegend();
  }

  /** What leaves each outlet in the last row. */
  public StreamTables streams() {
    return StreamTables.of(units, model.results(), lastRow());
  }

  /** The profiles in the last row. */
  public synchronized List<Profile> profiles() {
    return history.profiles();
  }

  /** Writes the rows so far, with the columns that the command line writes without details. */
  public void writeCsv(Path file) {
    List<Result> results = results();
    int[] written =
        IntStream.range(0, recorded.length)
            .filter(column -> results.get(column).rank() != Result.Rank.DETAIL)
            .toArray();
    List<String> headings =
        IntStream.of(written)
            .mapToObj(column -> results.get(column).variable())
            .map(variable -> CsvWriter.heading(variable.path(), variable.unit()))
            .toList();
    int rows = rowCount;
    try (AtomicFile out = AtomicFile.create(file)) {
      CsvWriter csv = CsvWriter.timed(out.stream(), model.timeUnit(), headings);
      for (int row = 0; row < rows; row++) {
        csv.number(times[row]);
        for (int column : written) {
          csv.number(columns[column][row]);
        }
        csv.endRow();
      }
      csv.flush();
      out.commit();
    } catch (IOException cause) {
      throw FileProblems.writing(file, cause);
    }
  }

  /** Writes the {@link RunReport} of a run that has ended, and has a row. */
  public void writeReport(Path file) {
    RunHistory ended;
    synchronized (this) {
      ended = history;
    }
    RunReport.of(plant, ended).write(file);
  }

  private static double[] converted(double[] values, int count, Unit from, Unit to) {
    return from.equals(to)
        ? values
        : Arrays.stream(values, 0, count).map(value -> new Quantity(value, from).in(to)).toArray();
  }

  private synchronized double[] lastRow() {
    return IntStream.range(0, model.results().size()).mapToDouble(history::last).toArray();
  }

  private void settle() {
    RunSummary summary = model.steadyState();
    synchronized (this) {
      history = RunHistory.ofSteadyState(model, summary);
      keep(0, lastRow());
    }
  }

  private void keep(double time, double[] values) {
    int row = rowCount;
    times[row] = time;
    for (int column = 0; column < recorded.length; column++) {
      columns[column][row] = values[recorded[column]];
    }
    rowCount = row + 1;
  }

  private synchronized void finish(RunSummary summary) {
    history.finish(summary);
  }

  private synchronized void fail(String reason) {
    history.fail(reason);
  }

  private final class Recorder implements RunListener {
    @Override
    public void row(double time, double[] values) {
      synchronized (RecordedRun.this) {
        history.row(time, values);
        keep(time, values);
      }
      // Many rows can lie within one step of the solver, which looks only between steps.
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
    }

    @Override
    public void note(String message) {
      notes.add(message);
    }

    @Override
    public void warning(String message) {
      synchronized (RecordedRun.this) {
        history.warning(message);
      }
    }
  }
}
