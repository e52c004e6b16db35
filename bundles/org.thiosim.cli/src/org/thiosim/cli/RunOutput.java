package org.thiosim.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunListener;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.report.RunHistory;
import org.thiosim.flowsheet.report.RunReport;
import org.thiosim.solver.SolverException;

/**
 * Takes a run to the terminal, the CSV and the report, and keeps what there is if the run fails.
 */
final class RunOutput {
  private final Terminal terminal;
  private final Plant plant;
  private final ResultsCsv csv;
  private final @Nullable Path out;
  private final @Nullable Path report;

  RunOutput(
      Terminal terminal, Plant plant, ResultsCsv csv, @Nullable Path out, @Nullable Path report) {
    this.terminal = terminal;
    this.plant = plant;
    this.csv = csv;
    this.out = out;
    this.report = report;
  }

  RunHistory simulate(PlantModel model) {
    RunHistory history = RunHistory.of(model);
    // A line that is written again would tear rows that go to the same screen.
    boolean onScreen = terminal.isLive() && !(printsCsv() && Terminal.outputIsScreen());
    Progress progress = new Progress(terminal, onScreen, System::nanoTime);
    Optional<Quantity> until = model.runSettings().until();
    terminal.status(onScreen ? "Starting" : "");
    RunListener listener =
        new RunListener() {
          @Override
          public void row(double time, double[] values) {
            csv.row(time, values);
            history.row(time, values);
            until.ifPresent(end -> progress.reached(time, end));
            Interruption.stopIfAsked();
          }

          @Override
          public void warning(String message) {
            history.warning(message);
            terminal.warn(message);
          }

          @Override
          public void note(String message) {
            terminal.note(message);
          }
        };
    try {
      RunSummary summary = model.run(listener);
      int told = history.warnings().size();
      history.finish(summary);
      history.warnings().stream().skip(told).forEach(terminal::warn);
      return history;
    } catch (SolverException | CancellationException stop) {
      if (history.rowCount() == 0) {
        throw stop;
      }
      history.fail(Failures.reason(stop));
      if (stop instanceof CancellationException) {
        throw new Failures.PartlyDone(
            stop, savePart(history, besideOlder(out), besideOlder(report)));
      }
      throw new Failures.PartlyDone(stop, savePart(history, out, report));
    }
  }

  void save(RunHistory history) {
    save(history, out, report);
  }

  private void save(RunHistory history, @Nullable Path rows, @Nullable Path page) {
    terminal.status("");
    if (rows == null || rows.equals(out)) {
      csv.commit();
    } else {
      csv.commitAs(rows);
    }
    if (page != null) {
      RunReport.of(plant, history).write(page);
    }
  }

  /** Whoever stops a run does not mean its first rows to replace a whole older one. */
  private static @Nullable Path besideOlder(@Nullable Path file) {
    if (file == null || OutputPaths.STANDARD_OUTPUT.equals(file) || !Files.isRegularFile(file)) {
      return file;
    }
    String name = String.valueOf(file.getFileName());
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> ".partial" + (number > 1 ? number : "") + "$1")
        .map(mark -> file.resolveSibling(name.replaceFirst("(\\.\\w+|)$", mark)))
        .filter(other -> !Files.exists(other))
        .findFirst()
        .orElseThrow();
  }

  /** Returns where the results are, in words. */
  private String savePart(RunHistory history, @Nullable Path rows, @Nullable Path page) {
    save(history, rows, page);
    String results = "the results up to " + history.timeReached();
    List<String> places =
        Stream.of(printsCsv() ? "standard output" : rows, page)
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .toList();
    return places.isEmpty()
        ? "--out or --report would keep " + results
        : results + " are in " + String.join(" and ", places);
  }

  void summarize(Layout summary) {
    if (printsCsv()) {
      terminal.tell(summary.text());
    } else {
      summary.print();
    }
  }

  private boolean printsCsv() {
    return OutputPaths.STANDARD_OUTPUT.equals(out);
  }
}
