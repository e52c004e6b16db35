package org.thiosim.studies.internal.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thiosim.equations.units.Unit;

/**
 * A PI controller on a filtered measurement, with the feed-forward F and with back-calculation
 * against windup, as the equipment {@code pid} has them:
 *
 * <pre>
 * v = start + F + K e + I      u = v within its limits      Ti ΔI/Δt = K e + (u − v)
 * </pre>
 */
final class PiController implements Controller {
  private final Loop loop;
  private final double gain;
  private final double integralTime;
  private final Lag filter;
  private final ToDoubleFunction<double[]> feedForward;
  private double integral;

  private PiController(Loop loop, double[] knobs, ToDoubleFunction<double[]> feedForward) {
    this.loop = loop;
    this.gain = knobs[0];
    this.integralTime = knobs[1];
    this.filter = new Lag(knobs[2], loop.sample());
    this.feedForward = feedForward;
  }

  static Scheme scheme(Loop loop, double gain, double integralTime) {
    Unit ofGain = loop.moved().variable().unit().per(loop.held().variable().unit());
    return new Scheme(
        "pi",
        "PI",
        List.of(
            new Scheme.Knob("gain", ofGain, gain),
            new Scheme.Knob("integral time", Loop.SECOND, integralTime),
            new Scheme.Knob("filter time", Loop.SECOND, loop.sample())),
        knobs -> new PiController(loop, knobs, watched -> 0));
  }

  /** The settings that the tuning of a scheme starts from, with no filter and nothing to tune. */
  static Scheme asGiven(Scheme plain) {
    double[] knobs = {plain.starts()[0], plain.starts()[1], 0};
    return new Scheme("given", "PI as given", List.of(), none -> plain.maker().apply(knobs));
  }

  /**
   * A plain scheme with a share of the change in a law of the watched values, through two equal
   * lags.
   */
  static Scheme withFeedForward(Scheme plain, Loop loop, ToDoubleFunction<double[]> law) {
    List<Scheme.Knob> knobs = new ArrayList<>(plain.knobs());
    knobs.add(new Scheme.Knob("share of the feed-forward", Unit.ONE, 1));
    knobs.add(new Scheme.Knob("each of its two lags", Loop.SECOND, loop.sample()));
    return new Scheme(
        "feedforward",
        "PI with feed-forward",
        knobs,
        values -> new PiController(loop, values, new FeedForward(law, values[3], values[4], loop)));
  }

  @Override
  public double move(double held, double[] watched) {
    double proportional = gain * (loop.held().setpoint() - filter.next(held));
    double wanted =
        loop.moved().start() + feedForward.applyAsDouble(watched) + proportional + integral;
    double output = loop.moved().limited(wanted);
    double share = loop.sample() / integralTime;
    integral += share * proportional + Math.min(1, share) * (output - wanted);
    return output;
  }

  private static final class FeedForward implements ToDoubleFunction<double[]> {
    private final ToDoubleFunction<double[]> law;
    private final double share;
    private final Lag first;
    private final Lag second;
    private double atStart = Double.NaN;

    FeedForward(ToDoubleFunction<double[]> law, double share, double lag, Loop loop) {
      this.law = law;
      this.share = share;
      first = new Lag(lag, loop.sample());
      second = new Lag(lag, loop.sample());
    }

    @Override
    public double applyAsDouble(double[] watched) {
      double value = second.next(first.next(law.applyAsDouble(watched)));
      atStart = Double.isNaN(atStart) ? value : atStart;
      return share * (value - atStart);
    }
  }
}
