package org.thiosim.studies.internal.fit.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.studies.internal.fit.design.Batch;
import org.thiosim.studies.internal.fit.design.Estimated;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.design.Series;
import org.thiosim.studies.internal.fit.estimation.Branch;
import org.thiosim.studies.internal.fit.estimation.Profile;
import org.thiosim.studies.internal.fit.report.Comparison.Band;
import org.thiosim.studies.internal.fit.report.Comparison.Pair;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;

/** The plots of a fit. */
final class Plots {
  /** More markers would only blot a plot; of a longer series, every so many are drawn. */
  private static final int MOST_MARKERS = 1500;

  /** Conditions that span this ratio get a logarithmic axis. */
  private static final double WIDE_SPAN = 50;

  private static final String MODEL = "model";

  private Plots() {}

  /** The bands lie below the markers, and the model's line above them. */
  static Plot ofModel(Comparison comparison) {
    Across across = Across.of(comparison);
    Series series = comparison.series();
    Plot plot = across.plot(comparison, CsvWriter.heading(series.path(), series.unit()));
    List<Pair> pairs = thinned(comparison.pairs(), across);
    List<Band> models = pairs.stream().map(Pair::model).toList();
    double[] x = each(pairs, across.position());
    List<Runnable> lines = new ArrayList<>();
    for (List<Band> curve : comparison.curves()) {
      double[] times = each(curve, band -> comparison.experiment().timeUnit().fromSi(band.time()));
      addBands(plot, times, curve);
      lines.add(() -> plot.line(MODEL, times, each(curve, Band::value)));
    }
    if (lines.isEmpty() && varyingConditions(comparison.experiment()).size() == 1) {
      addBands(plot, x, models);
      lines.add(() -> plot.line(MODEL, x, each(models, Band::value)));
    } else if (lines.isEmpty()) {
      plot.points(MODEL, x, each(models, Band::value));
    }
    plot.points("measured", x, each(pairs, pair -> pair.point().value()));
    List<Pair> limits = thinned(comparison.limits(), across);
    if (!limits.isEmpty()) {
      plot.points(
          "limit, not fitted",
          each(limits, across.position()),
          each(limits, pair -> pair.point().value()));
    }
    lines.forEach(Runnable::run);
    return plot;
  }

  static Plot ofResiduals(Comparison comparison) {
    Across across = Across.of(comparison);
    List<Pair> pairs = thinned(comparison.pairs(), across);
    return across
        .plot(comparison, CsvWriter.heading("measured - model", comparison.series().unit()))
        .level(MODEL, 0)
        .points("residual", each(pairs, across.position()), each(pairs, Pair::residual));
  }

  static Plot ofProfile(Fit fit, int index) {
    Estimated parameter = fit.design().parameters().get(index);
    List<Branch.Point> points = inOrder(fit.profiles().get(index));
    double threshold = Math.pow(fit.estimate().quantile(), 2);
    double[] x = each(points, point -> point.values().get(index));
    // One point far beyond the threshold would flatten all the others.
    double[] y = each(points, point -> point.rise() < 4 * threshold ? point.rise() : Double.NaN);
    Plot plot =
        new Plot(
            parameter.name(),
            CsvWriter.heading("value", parameter.unit()),
            "rise of the sum of squares [variances]");
    if (parameter.free().logarithmic() && x[x.length - 1] > 10 * x[0]) {
      plot.logarithmicX();
    }
    return plot.line("profile", x, y).points("profile", x, y).level(fit.level(), threshold);
  }

  /** By rising value of the parameter. */
  static List<Branch.Point> inOrder(Profile profile) {
    List<Branch.Point> points = new ArrayList<>(profile.down().points());
    Collections.reverse(points);
    profile.up().points().stream().skip(1).forEach(points::add);
    return points;
  }

  private static void addBands(Plot plot, double[] x, List<Band> curve) {
    for (ToDoubleFunction<Band> half :
        List.<ToDoubleFunction<Band>>of(Band::prediction, Band::confidence)) {
      plot.band(
          MODEL,
          x,
          each(curve, band -> band.value() - half.applyAsDouble(band)),
          each(curve, band -> band.value() + half.applyAsDouble(band)));
    }
  }

  private static List<String> varyingConditions(Experiment experiment) {
    List<Batch> batches = experiment.batches();
    return batches.get(0).conditions().keySet().stream()
        .filter(
            path -> batches.stream().map(batch -> condition(batch, path)).distinct().count() > 1)
        .toList();
  }

  private static Quantity condition(Batch batch, String path) {
    return Objects.requireNonNull(batch.conditions().get(path));
  }

  private static List<Pair> thinned(List<Pair> pairs, Across across) {
    int stride = 1 + pairs.size() / MOST_MARKERS;
    return IntStream.iterate(0, i -> i < pairs.size(), i -> i + stride)
        .mapToObj(pairs::get)
        .sorted(Comparator.comparingDouble(across.position()))
        .toList();
  }

  private static <T> double[] each(List<T> items, ToDoubleFunction<T> number) {
    return items.stream().mapToDouble(number).toArray();
  }

  /** The horizontal axis: the time, or else a condition, or else the line of the table. */
  private record Across(String title, ToDoubleFunction<Pair> position, boolean logarithmic) {
    static Across of(Comparison comparison) {
      Experiment experiment = comparison.experiment();
      if (!comparison.curves().isEmpty()) {
        return new Across(
            CsvWriter.heading("time", experiment.timeUnit()),
            pair -> experiment.timeUnit().fromSi(pair.point().time()),
            false);
      }
      List<String> paths = varyingConditions(experiment);
      if (paths.isEmpty()) {
        return new Across("line of the table", pair -> pair.point().line(), false);
      }
      String path = paths.get(0);
      ToDoubleFunction<Pair> first = pair -> condition(pair.batch(), path).value();
      DoubleSummaryStatistics span =
          comparison.pairs().stream().mapToDouble(first).summaryStatistics();
      return new Across(
          CsvWriter.heading(path, condition(experiment.batches().get(0), path).unit()),
          first,
          span.getMin() > 0 && span.getMax() > WIDE_SPAN * span.getMin());
    }

    Plot plot(Comparison comparison, String vertical) {
      Experiment experiment = comparison.experiment();
      String name = experiment.name() + (experiment.heldOut() ? " (held out)" : "");
      Plot plot = new Plot(name + ": " + comparison.series().path(), title, vertical);
      return logarithmic ? plot.logarithmicX() : plot;
    }
  }
}
