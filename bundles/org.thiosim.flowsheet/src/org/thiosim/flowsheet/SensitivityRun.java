package org.thiosim.flowsheet;

import java.util.Arrays;
import java.util.List;
import org.thiosim.solver.Sensitivities;
import org.thiosim.solver.Simulation;
import org.thiosim.solver.Statistics;
import org.thiosim.solver.Warning;

/**
 * One run of a {@link SensitivityModel}, for use by one thread. It starts at time zero when it is
 * first used, and fails as a {@link Simulation} does.
 */
public final class SensitivityRun {
  private final Sensitivities.Run run;
  private final Simulation simulation;
  private final boolean settlesFirst;
  private final int resultCount;

  /** The results, and then those that serve the balances. */
  private final double[] all;

  private boolean started;

  SensitivityRun(PlantModel model, Sensitivities.Run run) {
    this.run = run;
    simulation = run.simulation();
    settlesFirst = model.settlesFirst();
    resultCount = model.results().size();
    all = new double[model.system().results().size()];
  }

  /** Lets no step pass a time. */
  public void setStopTime(double seconds) {
    simulation.setStopTime(seconds);
  }

  /** Where something jumps at that very time, the values are those after the jump. */
  public void advanceTo(double seconds) {
    start();
    simulation.advanceTo(seconds);
  }

  /** Moves to the steady state in which the plant would settle with its present inputs. */
  public void settle() {
    simulation.settle();
    started = true;
  }

  /**
   * Fills in each result, and {@code derivatives[result][parameter]}, in the units of the
   * variables.
   */
  public void results(double[] values, double[][] derivatives) {
    start();
    simulation.results(all);
    System.arraycopy(all, 0, values, 0, resultCount);
    run.derivatives(Arrays.copyOf(derivatives, resultCount));
  }

  /** The checks that have failed so far. */
  public List<Warning> warnings() {
    return simulation.warnings();
  }

  public Statistics statistics() {
    return simulation.statistics();
  }

  private void start() {
    if (!started) {
      simulation.start(0);
      if (settlesFirst) {
        simulation.settle();
      }
      started = true;
    }
  }
}
