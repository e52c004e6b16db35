package org.thiosim.studies.internal.control;

import java.util.List;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.solver.Simulation;
import org.thiosim.studies.internal.trial.Response;

/** A controller's own model of the plant, run beside it on what the sensors read. */
final class Twin {
  private final Blueprint blueprint;
  private final Loop loop;
  private final Simulation simulation;
  private final double[] results;

  /** A model with the places of the loop in it. */
  record Blueprint(PlantModel model, Response held, Handle moved, List<Handle> watched) {
    static Blueprint of(PlantModel model, Response held, Loop loop) {
      return new Blueprint(
          model,
          held,
          Handle.of(loop.moved().path(), model),
          loop.watched().stream().map(each -> Handle.of(each.path(), model)).toList());
    }

    /** Starts a run as the plant says. */
    void start(Simulation simulation) {
      simulation.start(0);
      if (model.runSettings().startsSteady()) {
        simulation.settle();
      }
    }
  }

  Twin(Blueprint blueprint, Loop loop, double[] watched) {
    this.blueprint = blueprint;
    this.loop = loop;
    simulation = blueprint.model().newSimulation();
    results = new double[blueprint.model().system().results().size()];
    watch(watched);
    move(loop.moved().start());
    blueprint.start(simulation);
  }

  void watch(double[] watched) {
    for (int i = 0; i < watched.length; i++) {
      blueprint
          .watched()
          .get(i)
          .set(simulation, watched[i], loop.watched().get(i).variable().unit());
    }
  }

  /** Goes on for one sample. */
  void advance(double moved) {
    move(moved);
    simulation.setStopTime(simulation.time() + loop.sample());
    simulation.advanceTo(simulation.time() + loop.sample());
  }

  double held() {
    simulation.results(results);
    return results[blueprint.held().index()];
  }

  /** The held result after each of some samples, if the inputs stayed. The twin does not move. */
  double[] forecast(double moved, int samples) {
    Simulation.Snapshot present = simulation.snapshot();
    double now = simulation.time();
    move(moved);
    simulation.setStopTime(now + samples * loop.sample());
    double[] course = new double[samples];
    for (int i = 0; i < samples; i++) {
      simulation.advanceTo(now + (i + 1) * loop.sample());
      course[i] = held();
    }
    simulation.restore(present);
    return course;
  }

  private void move(double value) {
    blueprint.moved().set(simulation, value, loop.moved().variable().unit());
  }
}
