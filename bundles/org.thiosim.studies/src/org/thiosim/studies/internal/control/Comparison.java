package org.thiosim.studies.internal.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Page;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;
import org.thiosim.tables.report.Trace;

/** Writes how the controllers were tuned, and how they did on the judged day. */
record Comparison(Loop loop, Day tuningDay, Day judgedDay, List<Entry> entries) {
  private static final int HELD = 0;
  private static final int MOVED = 2;
  private static final int FIRST_WATCHED = 3;

  /** One controller. */
  record Entry(Scheme scheme, Tuner.Tuned tuned, Day.Outcome outcome) {}

  void write(Output output) {
    Entry best = entries.stream().min(Comparator.comparingDouble(this::cost)).orElseThrow();
    output
        .summary()
        .paragraph(
            "%s has the least cost on the judged day. The cost is the mean of (error / %s)² + (change in a sample / %s)², by the true values from %s on."
                .formatted(
                    best.scheme().name(),
                    new Quantity(loop.held().costly(), heldUnit()),
                    new Quantity(loop.moved().costly(), movedUnit()),
                    new Quantity(timeUnit().fromSi(loop.judgedFrom()), timeUnit())))
        .table(scores(output));
    entries.forEach(entry -> warnOfTuning(entry, output.summary()));
    output.details().heading("The judged day").plots(plots());
    output
        .details()
        .heading("Tuning")
        .paragraph(
            "Each controller was tuned for the same cost by the same search, on a run of %s with noise of its own."
                .formatted(tuningDay.model().runSettings().until().orElseThrow()))
        .table(tuning(output))
        .table(settings(output));
    entries.forEach(entry -> writeCourse(entry, output));
  }

  private Sheet scores(Output output) {
    Sheet sheet =
        output.sheet(
            "comparison",
            Stream.concat(Stream.of("measure"), entries.stream().map(each -> each.scheme().name()))
                .toList());
    String held = " of " + loop.held().variable().path();
    addRow(sheet, "cost", this::cost);
    addRow(
        sheet,
        CsvWriter.heading("RMS error" + held, heldUnit()),
        each -> each.outcome().rmsError());
    addRow(
        sheet,
        CsvWriter.heading("largest error" + held, heldUnit()),
        each -> each.outcome().largestError());
    addRow(
        sheet,
        CsvWriter.heading("RMS change of " + loop.moved().variable().path(), movedUnit()),
        each -> each.outcome().rmsChange());
    for (int i = 0; i < judgedDay.responses().size(); i++) {
      int index = i;
      addRow(
          sheet, judgedDay.responses().get(i).heading(), each -> each.outcome().responses()[index]);
    }
    return sheet;
  }

  private void addRow(Sheet sheet, String name, ToDoubleFunction<Entry> value) {
    sheet.text(name).numbers(entries.stream().mapToDouble(value).toArray()).endRow();
  }

  private Sheet tuning(Output output) {
    Sheet sheet =
        output.sheet(
            "tuning", List.of("controller", "cost at the start", "cost when tuned", "runs"));
    for (Entry entry : entries) {
      Tuner.Tuned tuned = entry.tuned();
      sheet
          .text(entry.scheme().name())
          .numbers(tuned.firstCost(), tuned.cost(), tuned.runs())
          .endRow();
    }
    return sheet;
  }

  private Sheet settings(Output output) {
    Sheet sheet = output.sheet("settings", List.of("controller", "setting", "start", "tuned"));
    for (Entry entry : entries) {
      for (int i = 0; i < entry.scheme().knobs().size(); i++) {
        Scheme.Knob knob = entry.scheme().knobs().get(i);
        sheet.text(entry.scheme().name()).text(CsvWriter.heading(knob.name(), knob.unit()));
        sheet.numbers(knob.start(), entry.tuned().settings()[i]).endRow();
      }
    }
    return sheet;
  }

  private static void warnOfTuning(Entry entry, Page page) {
    String name = entry.scheme().name();
    if (!entry.tuned().converged()) {
      page.warning(
          "The tuning of %s was not finished after %s runs; raise 'tuning_runs'."
              .formatted(name, entry.tuned().runs()));
    }
    for (int i = 0; i < entry.scheme().knobs().size(); i++) {
      Scheme.Knob knob = entry.scheme().knobs().get(i);
      double factor = entry.tuned().settings()[i] / knob.start();
      if (Math.max(factor, 1 / factor) > 0.99 * Tuner.REACH) {
        page.warning(
            "For %s, '%s' ended at the edge of the search, %s times its start."
                .formatted(name, knob.name(), Numbers.brief(factor)));
      }
    }
  }

  private void writeCourse(Entry entry, Output output) {
    List<String> headings = new ArrayList<>(List.of(timeHeading()));
    List<Variable> columns = columns();
    int[] kept = IntStream.range(0, columns.size()).filter(this::isFirstOfItsName).toArray();
    IntStream.of(kept).forEach(column -> headings.add(heading(columns.get(column))));
    Sheet sheet = output.sheet("course-" + entry.scheme().key(), headings);
    double[] times = times();
    for (int sample = 0; sample < times.length; sample++) {
      double[] row = entry.outcome().course().get(sample);
      sheet.numbers(times[sample]);
      sheet.numbers(IntStream.of(kept).mapToDouble(column -> row[column]).toArray()).endRow();
    }
  }

  private List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    int firstResponse = FIRST_WATCHED + loop.watched().size();
    plots.add(plot(HELD).level("setpoint", loop.held().setpoint()));
    plots.add(plot(MOVED));
    IntStream.range(firstResponse, columns().size())
        .filter(this::isFirstOfItsName)
        .forEach(column -> plots.add(plot(column)));
    for (int column = FIRST_WATCHED; column < firstResponse; column++) {
      plots.add(emptyPlot(column).line("actual", trace(entries.get(0), column)));
    }
    return plots;
  }

  private Plot plot(int column) {
    Plot plot = emptyPlot(column);
    entries.forEach(entry -> plot.line(entry.scheme().name(), trace(entry, column)));
    return plot;
  }

  private Plot emptyPlot(int column) {
    Variable variable = columns().get(column);
    return new Plot(variable.path(), timeHeading(), heading(variable));
  }

  private Trace trace(Entry entry, int column) {
    return Trace.of(
        times(), entry.outcome().course().stream().mapToDouble(row -> row[column]).toArray());
  }

  /** Those of {@link Day.Outcome#course}. */
  private List<Variable> columns() {
    Variable held = loop.held().variable();
    Variable reading = new Variable("reading of " + held.path(), held.unit(), "");
    List<Variable> columns = new ArrayList<>(List.of(held, reading, loop.moved().variable()));
    loop.watched().forEach(sensor -> columns.add(sensor.variable()));
    judgedDay.responses().stream().map(Response::variable).forEach(columns::add);
    return columns;
  }

  private boolean isFirstOfItsName(int column) {
    List<String> paths = columns().stream().map(Variable::path).toList();
    return paths.indexOf(paths.get(column)) == column;
  }

  private double[] times() {
    return IntStream.range(0, judgedDay.samples())
        .mapToDouble(sample -> timeUnit().fromSi(sample * loop.sample()))
        .toArray();
  }

  private double cost(Entry entry) {
    return entry.outcome().cost(loop);
  }

  private Unit timeUnit() {
    return judgedDay.model().timeUnit();
  }

  private String timeHeading() {
    return CsvWriter.heading("time", timeUnit());
  }

  private Unit heldUnit() {
    return loop.held().variable().unit();
  }

  private Unit movedUnit() {
    return loop.moved().variable().unit();
  }

  private static String heading(Variable variable) {
    return CsvWriter.heading(variable.path(), variable.unit());
  }
}
