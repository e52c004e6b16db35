package org.thiosim.studies.internal.fit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thiosim.studies.internal.fit.design.Batch;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.design.Noise;
import org.thiosim.studies.internal.fit.design.Point;
import org.thiosim.studies.internal.fit.design.Prediction;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.report.Comparison.Band;
import org.thiosim.studies.internal.fit.report.Comparison.Pair;

/** Runs an experiment with the fitted values, and carries their covariance over to its results. */
final class Comparer {
  private static final int CURVE_INTERVALS = 400;

  private final Fit fit;
  private final Experiment experiment;

  Comparer(Fit fit, Experiment experiment) {
    this.fit = fit;
    this.experiment = experiment;
  }

  /**
   * One for each series.
   *
   * @throws org.thiosim.studies.internal.fit.estimation.ModelFailure if a run fails
   */
  List<Comparison> compare(Consumer<String> warnings) {
    List<Comparison> all =
        experiment.series().stream()
            .map(
                series ->
                    new Comparison(
                        experiment,
                        series,
                        new ArrayList<>(),
                        new ArrayList<>(),
                        new ArrayList<>()))
            .toList();
    for (Batch batch : experiment.batches()) {
      double[] curve = curveTimes(batch);
      double[] times =
          DoubleStream.concat(Arrays.stream(curve), Arrays.stream(batch.times()))
              .sorted()
              .toArray();
      Prediction[][] predicted =
          fit.design().predict(experiment, batch, fit.estimate().values(), times, warnings);
      for (Point point : batch.points()) {
        int series = point.series();
        Band model = band(series, point.time(), times, predicted);
        Comparison comparison = all.get(series);
        (point.isMeasured() ? comparison.pairs() : comparison.limits())
            .add(new Pair(batch, point, model, noise(series, point.value())));
      }
      for (int i = 0; i < all.size() && curve.length > 0; i++) {
        int series = i;
        all.get(i)
            .curves()
            .add(Arrays.stream(curve).mapToObj(t -> band(series, t, times, predicted)).toList());
      }
    }
    return all;
  }

  /** From time zero, unless the data begin so late that they would be squeezed into a corner. */
  private double[] curveTimes(Batch batch) {
    double last = batch.lastTime();
    if (experiment.timing() != Experiment.Timing.SERIES || last == 0) {
      return new double[0];
    }
    double earliest = batch.points().get(0).time();
    double first = earliest > 0.4 * last && earliest < last ? earliest : 0;
    return IntStream.rangeClosed(0, CURVE_INTERVALS)
        .mapToDouble(i -> Math.min(last, first + (last - first) * i / CURVE_INTERVALS))
        .toArray();
  }

  private Band band(int series, double time, double[] times, Prediction[][] predicted) {
    Prediction model = predicted[Arrays.binarySearch(times, time)][series];
    Estimate estimate = fit.estimate();
    double deviation = estimate.deviationOf(model.gradient());
    return new Band(
        time,
        model.value(),
        estimate.quantile() * deviation,
        estimate.quantile() * Math.hypot(deviation, noise(series, model.value())));
  }

  private double noise(int series, double value) {
    Noise noise = fit.design().noise();
    OptionalInt group = noise.group(experiment, series);
    return group.isEmpty()
        ? Double.NaN
        : fit.estimate().noise(group.getAsInt()) * noise.spread(experiment, series).at(value);
  }
}
