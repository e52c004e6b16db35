package org.thiosim.benchmarks.bsm2;

import java.util.List;
import org.thiosim.equations.NumericSystem;
import org.thiosim.flowsheet.Plant;
import org.thiosim.solver.CompiledSystem;
import org.thiosim.solver.Schedule;
import org.thiosim.solver.Simulation;

/** The product in this JVM, with the equations of its FMU, and all results at each sample. */
final class Engine implements Contender {
  private final CompiledSystem compiled;
  private final int[] inputs;
  private final int[] states;
  private long bytesWhileStepping;

  Engine(Plant plant) {
    NumericSystem system = plant.exchangeModel().system();
    compiled = CompiledSystem.of(system);
    List<String> inputPaths = system.inputs().stream().map(i -> i.variable().path()).toList();
    List<String> resultPaths = system.results().stream().map(i -> i.variable().path()).toList();
    inputs = Scenario.FEED.stream().mapToInt(name -> inputPaths.indexOf("feed." + name)).toArray();
    states =
        Scenario.STATES.stream()
            .mapToInt(name -> resultPaths.indexOf("digester." + name))
            .toArray();
  }

  @Override
  public Outcome run(Scenario scenario, double tolerance, int runs) {
    List<double[]> samples = scenario.samples();
    double[] times = samples.stream().mapToDouble(sample -> sample[0] * Scenario.DAY).toArray();
    Schedule[] feed = new Schedule[inputs.length];
    for (int i = 0; i < feed.length; i++) {
      int column = i + 1;
      double[] values = samples.stream().mapToDouble(sample -> sample[column]).toArray();
      feed[i] =
          scenario.interpolated() ? Schedule.linear(times, values) : Schedule.steps(times, values);
    }
    return Jvm.time(scenario, runs, rows -> simulate(times, feed, tolerance, rows));
  }

  /** What the last run allocated after its start. */
  long bytesWhileStepping() {
    return bytesWhileStepping;
  }

  private long simulate(double[] times, Schedule[] feed, double tolerance, double[][] rows) {
    Simulation simulation = compiled.newSimulation(tolerance);
    for (int i = 0; i < feed.length; i++) {
      simulation.follow(inputs[i], feed[i]);
    }
    double[] results = new double[compiled.system().results().size()];
    simulation.start(times[0]);
    long before = Jvm.allocatedBytes();
    for (int row = 0; row < rows.length; row++) {
      simulation.advanceTo(times[row + 1]);
      simulation.results(results);
      for (int i = 0; i < states.length; i++) {
        rows[row][i] = results[states[i]];
      }
    }
    bytesWhileStepping = Jvm.allocatedBytes() - before;
    return simulation.statistics().steps();
  }
}
