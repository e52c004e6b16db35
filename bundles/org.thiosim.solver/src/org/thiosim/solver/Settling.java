package org.thiosim.solver;

import java.util.Arrays;
import java.util.Optional;

/**
 * Chooses how closely to follow the way to a steady state. Most of that work goes into ripples that
 * leave no trace, and the more so the finer a plant is divided. So the way is first followed
 * roughly, and again at the run's own tolerance only if the state that it leads to depends on it.
 */
final class Settling {
  /** The rough tolerance is this many times the run's own, so that a user can still tighten it. */
  private static final double ROUGHNESS = 1000;

  private static final double ROUGHEST = 1e-3;
  private static final int MOST_STEPS = 50_000;
  private static final int MOST_ROUGH_STEPS = 2000;

  /** What outlasts some steps of this length, some 300 years, is taken to be conserved. */
  private static final double MEMORY = 1e10;

  private static final int STEPS_TO_FORGET = 8;

  private Settling() {}

  static double[] steadyState(
      Model model, Constraints constraints, Events events, double time, double[] start) {
    return roughly(model, time, start)
        .filter(root -> model.firstOutOfRange(root) == Model.NONE)
        .filter(root -> !remembersTheWay(model, time, root))
        .orElseGet(
            () ->
                new SteadyState(model, constraints, events, time, model.tolerance, MOST_STEPS)
                    .from(start));
  }

  /** Whether a disturbance of the root lasts, so that the root depends on the way to it. */
  static boolean remembersTheWay(Model model, double time, double[] root) {
    double[] weights = model.weightsForSettling();
    double[] disturbance = new double[model.size];
    for (int i : model.controlled) {
      // Uneven, so that no conserved sum is left undisturbed by chance.
      disturbance[i] = Double.isInfinite(weights[i]) ? 0 : model.scale(i, root[i]) * Math.cos(i);
    }
    double[] linearization = model.newLinearization();
    model.linearize(time, root, linearization);
    if (model.factor(1 / MEMORY, weights, linearization) != Model.NONE) {
      return true;
    }
    for (int step = 0; step < STEPS_TO_FORGET; step++) {
      Arrays.setAll(disturbance, i -> model.mass[i] * disturbance[i] / MEMORY);
      model.solve(disturbance);
    }
    return !(model.norm(disturbance, root) <= model.tolerance);
  }

  /** Empty where the search fails, and where events could keep a record of the way. */
  private static Optional<double[]> roughly(Model model, double time, double[] start) {
    double tolerance = Math.min(ROUGHEST, ROUGHNESS * model.tolerance);
    if (tolerance <= model.tolerance || !model.system.events().isEmpty()) {
      return Optional.empty();
    }
    Model rough = model.withTolerance(tolerance);
    Constraints constraints = new Constraints(rough);
    Events events = new Events(rough, constraints);
    try {
      return Optional.of(
          new SteadyState(rough, constraints, events, time, model.tolerance, MOST_ROUGH_STEPS)
              .from(start));
    } catch (SolverException leftToTheCloserSearch) {
      return Optional.empty();
    } finally {
      model.countWorkOf(rough);
    }
  }
}
