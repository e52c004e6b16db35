package org.thiosim.benchmarks.bsm2;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.nonstiff.AdaptiveStepsizeIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince54Integrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** {@link ReducedAdm1} under an explicit integrator of Hipparchus, from sample to sample. */
final class Explicit implements Contender {
  /** As for CVODE. */
  private static final double ABSOLUTE = 1e-4;

  private static final double GROWTH = 1.02;

  static final Explicit FIFTH_ORDER =
      new Explicit(
          tolerance -> new DormandPrince54Integrator(0, 1, ABSOLUTE * tolerance, tolerance));
  static final Explicit EIGHTH_ORDER =
      new Explicit(
          tolerance -> new DormandPrince853Integrator(0, 1, ABSOLUTE * tolerance, tolerance));

  private final DoubleFunction<AdaptiveStepsizeIntegrator> integrators;

  private Explicit(DoubleFunction<AdaptiveStepsizeIntegrator> integrators) {
    this.integrators = integrators;
  }

  @Override
  public Outcome run(Scenario scenario, double tolerance, int runs) {
    return Jvm.time(scenario, runs, rows -> simulate(scenario, tolerance, rows));
  }

  private long simulate(Scenario scenario, double tolerance, double[][] rows) {
    AdaptiveStepsizeIntegrator integrator = integrators.apply(tolerance);
    long[] steps = {0};
    double[] longest = {0};
    integrator.addStepHandler(
        step -> {
          steps[0]++;
          double length = step.getCurrentState().getTime() - step.getPreviousState().getTime();
          longest[0] = Math.max(longest[0], length);
        });
    ReducedAdm1 model = new ReducedAdm1();
    List<double[]> samples = scenario.samples();
    double[] states = scenario.start();
    for (int row = 0; row < rows.length; row++) {
      double[] from = samples.get(row);
      double[] to = samples.get(row + 1);
      model.feed(from, to, scenario.interpolated());
      states = integrator.integrate(model, new ODEState(from[0], states), to[0]).getPrimaryState();
      rows[row] = model.withHydrogen(states);
      // Left to itself, it would feel its way up from a very short step at each sample.
      integrator.setInitialStepSize(GROWTH * longest[0]);
      longest[0] = 0;
    }
    return steps[0];
  }
}
