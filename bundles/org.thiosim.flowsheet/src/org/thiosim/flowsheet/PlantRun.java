package org.thiosim.flowsheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.thiosim.equations.Unknown;
import org.thiosim.flowsheet.internal.Assembly;
import org.thiosim.flowsheet.internal.Ledger;
import org.thiosim.flowsheet.internal.OutputTimes;
import org.thiosim.flowsheet.internal.master.Master;
import org.thiosim.solver.Schedule;
import org.thiosim.solver.Simulation;
import org.thiosim.solver.Warning;

/** Drives one new simulation of a plant: to its start, to its steady state or through time. */
final class PlantRun {
  private final PlantModel model;
  private final Assembly assembly;
  private final Simulation simulation;

  /** The results that are reported, and then those that serve the balances. */
  private final double[] values;

  private int warningsPassedOn;

  PlantRun(PlantModel model, Simulation simulation) {
    this.model = model;
    this.assembly = model.assembly();
    this.simulation = simulation;
    this.values = new double[model.system().results().size()];
  }

  RunSummary toStart() {
    start();
    simulation.results(values);
    return summary(List.of(), warningsWithoutTime());
  }

  RunSummary toSteadyState() {
    simulation.settle();
    simulation.results(values);
    return summary(Ledger.atSteadyState(ledgerValues()), warningsWithoutTime());
  }

  RunSummary throughTime(RunListener listener) {
    if (!assembly.couplings().isEmpty()) {
      return withPartners(listener);
    }
    OutputTimes times = assembly.outputTimes();
    start();
    simulation.setStopTime(times.seconds(times.count() - 1));
    return record(simulation::advanceTo, listener);
  }

  /** The unknowns by path, if {@link #toStart} had to settle, which other tools cannot do. */
  Map<String, Double> settledStart() {
    Map<String, Double> starts = new HashMap<>();
    if (model.settlesFirst()) {
      List<Unknown> unknowns = model.system().unknowns();
      double[] settled = new double[unknowns.size()];
      simulation.unknowns(settled);
      for (int i = 0; i < settled.length; i++) {
        starts.put(unknowns.get(i).variable().path(), settled[i]);
      }
    }
    return starts;
  }

  private void start() {
    simulation.start(0);
    if (model.settlesFirst()) {
      simulation.settle();
    }
  }

  private RunSummary withPartners(RunListener listener) {
    List<Schedule> schedules =
        model.scheduledPaths().stream().flatMap(path -> model.schedule(path).stream()).toList();
    try (Master master =
        new Master(
            model.system(),
            simulation,
            assembly.couplings(),
            schedules,
            assembly.pace(),
            listener)) {
      master.start(model::constant, model.runSettings().tolerance());
      return master.finish(record(master::advanceTo, listener));
    }
  }

  private RunSummary record(DoubleConsumer advanceTo, RunListener listener) {
    OutputTimes times = assembly.outputTimes();
    simulation.results(values);
    double[] ledgerAtStart = ledgerValues();
    double[] row = new double[model.results().size()];
    for (long i = 0; i < times.count(); i++) {
      try {
        advanceTo.accept(times.seconds(i));
      } finally {
        passOnWarnings(listener);
      }
      simulation.firstResults(row.length, values);
      System.arraycopy(values, 0, row, 0, row.length);
      listener.row(times.shown(i), row);
    }
    simulation.results(values);
    return summary(
        Ledger.between(ledgerAtStart, ledgerValues()),
        simulation.warnings().stream().map(Warning::toString).toList());
  }

  private double[] ledgerValues() {
    return Arrays.copyOfRange(values, model.results().size(), values.length);
  }

  private void passOnWarnings(RunListener listener) {
    List<Warning> warnings = simulation.warnings();
    while (warningsPassedOn < warnings.size()) {
      listener.warning(warnings.get(warningsPassedOn++).toString());
    }
  }

  private List<String> warningsWithoutTime() {
    return simulation.warnings().stream()
        .map(warning -> warning.subject() + ": " + warning.message())
        .toList();
  }

  private RunSummary summary(List<Balance> balances, List<String> warnings) {
    List<Double> reported = Arrays.stream(values, 0, model.results().size()).boxed().toList();
    return new RunSummary(model.results(), reported, balances, warnings, simulation.statistics());
  }
}
