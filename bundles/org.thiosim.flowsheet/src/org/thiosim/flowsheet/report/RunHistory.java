package org.thiosim.flowsheet.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunListener;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.tables.report.Trace;

/**
 * What is kept of a run for its summary and its report, in memory that does not grow with the run.
 * Give it to {@link PlantModel#run} as the listener, and then tell it how the run ended.
 */
public final class RunHistory implements RunListener {
  private final PlantModel model;
  private final boolean steady;
  private final double[] last;
  private final double[] lowest;
  private final double[] highest;
  private final Map<Integer, Trace> traces = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private Optional<RunSummary> summary = Optional.empty();
  private Optional<String> failure = Optional.empty();
  private long rowCount;
  private double time;

  private RunHistory(PlantModel model, boolean steady) {
    this.model = model;
    this.steady = steady;
    last = new double[model.results().size()];
    lowest = new double[last.length];
    highest = new double[last.length];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < last.length; i++) {
      if (!steady && model.results().get(i).rank() != Result.Rank.DETAIL) {
        traces.put(i, new Trace());
      }
    }
  }

  /** An empty history, for a dynamic run. */
  public static RunHistory of(PlantModel model) {
    return new RunHistory(model, false);
  }

  /** The whole history of a steady state: one row, at time 0. */
  public static RunHistory ofSteadyState(PlantModel model, RunSummary summary) {
    RunHistory history = new RunHistory(model, true);
    history.row(0, summary.values().stream().mapToDouble(Double::doubleValue).toArray());
    history.finish(summary);
    return history;
  }

  @Override
  public void row(double time, double[] values) {
    this.time = time;
    rowCount++;
    for (int i = 0; i < last.length; i++) {
      last[i] = values[i];
      lowest[i] = Math.min(lowest[i], values[i]);
      highest[i] = Math.max(highest[i], values[i]);
    }
    traces.forEach((result, trace) -> trace.add(time, values[result]));
  }

  @Override
  public void warning(String message) {
    warnings.add(message);
  }

  /** The run has reached its end. */
  public void finish(RunSummary end) {
    summary = Optional.of(end);
    end.warnings().stream().filter(each -> !warnings.contains(each)).forEach(warnings::add);
    warnings.addAll(BalanceTable.warnings(end.balances()));
  }

  /** The run has stopped before its end, for the given reason. */
  public void fail(String reason) {
    failure = Optional.of(reason);
  }

  public long rowCount() {
    return rowCount;
  }

  /** The time of the last row, such as "6 h". */
  public String timeReached() {
    return Numbers.rounded(time, 6) + " " + model.timeUnit();
  }

  /** Those of the run in their order, and then one for each balance that does not close. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** What the values are, such as "Steady state" or "After 6 h". */
  public String caption() {
    return steady ? "Steady state" : "After " + timeReached();
  }

  /** The results that an engineer looks at first. */
  public TextTable headlines() {
    return new ResultTables(this).headlines();
  }

  /** Empty unless the run has reached its end. */
  public Optional<TextTable> balances() {
    Optional<Unit> perTime = steady ? Optional.of(model.timeUnit()) : Optional.empty();
    return summary.map(end -> BalanceTable.of(end.balances(), perTime));
  }

  /** What the one column of {@link #balances} that does not speak for itself holds. */
  public String balanceLegend() {
    if (model.partnerFiles().isEmpty()) {
      return BalanceTable.LEGEND;
    }
    return BalanceTable.LEGEND
        + "\nThe FMUs are left out: a stream to one counts as out, and a stream from one as in.";
  }

  PlantModel model() {
    return model;
  }

  boolean isSteady() {
    return steady;
  }

  Optional<RunSummary> summary() {
    return summary;
  }

  Optional<String> failure() {
    return failure;
  }

  Variable variable(int result) {
    return model.results().get(result).variable();
  }

  /** The positions of the results of a rank. */
  List<Integer> ranked(Result.Rank rank) {
    return IntStream.range(0, last.length)
        .filter(i -> model.results().get(i).rank() == rank)
        .boxed()
        .toList();
  }

  /** Those in the last row. */
  List<Profile> profiles() {
    return Profile.allOf(model.results(), last);
  }

  double last(int result) {
    return last[result];
  }

  double lowest(int result) {
    return lowest[result];
  }

  double highest(int result) {
    return highest[result];
  }

  Trace trace(int result) {
    return requireNonNull(traces.get(result));
  }
}
