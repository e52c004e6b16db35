package org.thiosim.studies.internal.control;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.units.Unit;

/**
 * Model predictive control by successive linearisation. The nonlinear {@link Twin} forecasts what
 * happens if nothing is moved, the {@link DisturbanceFilter} corrects that for what the twin does
 * not know, and the {@link Planner} adds the linear effect of the moves.
 */
final class PredictiveController implements Controller {
  /** The step that gives the response, as a part of the span of the moved setting. */
  private static final double TEST_STEP = 0.005;

  /** The response changes slowly, so it is found only so many times a horizon. */
  private static final int RESPONSES_PER_HORIZON = 4;

  /** Where tuning starts, and the doubt about the first disturbance, as parts of that span. */
  private static final double USUAL_DRIFT = 0.002;

  private static final double FIRST_DOUBT = 0.05;

  /** Even a perfect sensor is given this part of a costly error, for the errors of the solver. */
  private static final double LEAST_NOISE = 0.01;

  private final Loop loop;
  private final Twin.Blueprint blueprint;
  private final int horizon;
  private final double weight;
  private final DisturbanceFilter filter;
  private @Nullable Past past;
  private int samples;

  /** What the last sample left. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Past(
      Twin twin, StepResponse response, Planner planner, double[] watched, double output) {}

  private PredictiveController(Loop loop, Twin.Blueprint blueprint, int horizon, double[] knobs) {
    this.loop = loop;
    this.blueprint = blueprint;
    this.horizon = horizon;
    weight = knobs[0];
    double noise = Math.max(loop.held().noise(), LEAST_NOISE * loop.held().costly());
    filter = new DisturbanceFilter(horizon, noise, knobs[1], FIRST_DOUBT * loop.moved().span());
  }

  /** The horizon is in samples. */
  static Scheme scheme(Loop loop, Twin.Blueprint blueprint, int horizon) {
    Unit unit = loop.moved().variable().unit().per(Unit.ONE);
    return new Scheme(
        "mpc",
        "MPC",
        List.of(
            new Scheme.Knob("weight of changes", Unit.ONE, 1),
            new Scheme.Knob("drift in a sample", unit, USUAL_DRIFT * loop.moved().span())),
        knobs -> new PredictiveController(loop, blueprint, horizon, knobs));
  }

  @Override
  public double move(double held, double[] watched) {
    Past last = past;
    Twin twin = last == null ? new Twin(blueprint, loop, watched) : caughtUp(last, watched);
    double present = last == null ? loop.moved().start() : last.output();
    filter.correct(held - twin.held());
    double fed = fed(present);
    double[] course = twin.forecast(fed, horizon);
    boolean due = samples++ % (horizon / RESPONSES_PER_HORIZON) == 0;
    StepResponse response = last == null || due ? respond(twin, fed, course) : last.response();
    Planner planner = last == null || due ? new Planner(loop, response, weight) : last.planner();
    Arrays.setAll(course, i -> course[i] + filter.excess(i + 1, response, fed - present));
    double output = planner.firstMove(present, course);
    past = new Past(twin, response, planner, watched.clone(), output);
    return output;
  }

  /** Takes the twin and the filter through the sample that has passed. */
  private Twin caughtUp(Past last, double[] watched) {
    double[] between = new double[watched.length];
    Arrays.setAll(between, i -> (last.watched()[i] + watched[i]) / 2);
    double fed = fed(last.output());
    last.twin().watch(between);
    last.twin().advance(fed);
    last.twin().watch(watched);
    filter.advance(last.response(), fed - last.output());
    return last.twin();
  }

  /** What the twin gets for an output. It may not hold beyond the limits. */
  private double fed(double output) {
    return loop.moved().limited(output + filter.disturbance());
  }

  private StepResponse respond(Twin twin, double fed, double[] course) {
    double size = TEST_STEP * loop.moved().span();
    double step = fed + size <= loop.moved().max() ? size : -size;
    return StepResponse.between(course, twin.forecast(fed + step, horizon), step);
  }
}
