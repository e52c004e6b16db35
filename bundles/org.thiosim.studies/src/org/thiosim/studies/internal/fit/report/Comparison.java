package org.thiosim.studies.internal.fit.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.thiosim.studies.internal.fit.design.Batch;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.design.Point;
import org.thiosim.studies.internal.fit.design.Series;

/**
 * One series of one experiment beside the fitted model.
 *
 * @param pairs the cells that have numbers
 * @param limits the cells that have limits
 * @param curves for a time series, the model in each batch
 */
record Comparison(
    Experiment experiment,
    Series series,
    List<Pair> pairs,
    List<Pair> limits,
    List<List<Band>> curves) {

  /**
   * The model at one time.
   *
   * @param confidence the half-width of the band that holds the true curve
   * @param prediction that of the band that holds a new measurement; NaN if the noise is not known
   */
  record Band(double time, double value, double confidence, double prediction) {}

  /** A cell with the model for it; {@code noise} is its standard deviation, or NaN. */
  record Pair(Batch batch, Point point, Band model, double noise) {
    double residual() {
      return point.value() - model.value();
    }
  }

  long gaps() {
    return (long) experiment.rowCount() - pairs.size() - limits.size();
  }

  long contradictedLimits() {
    return limits.stream()
        .filter(each -> each.point().isContradictedBy(each.model().value()))
        .count();
  }

  double rootMeanSquare() {
    return Math.sqrt(mean(pair -> pair.residual() * pair.residual()));
  }

  double meanResidual() {
    return mean(Pair::residual);
  }

  /** R squared: the share of the variance about the series' own mean that the model explains. */
  double explained() {
    double centre = mean(pair -> pair.point().value());
    return 1 - Math.pow(rootMeanSquare(), 2) / mean(p -> Math.pow(p.point().value() - centre, 2));
  }

  /** The share of the measurements that lie in the prediction band. */
  double covered() {
    return mean(
        pair ->
            Double.isNaN(pair.model().prediction())
                ? Double.NaN
                : Math.abs(pair.residual()) <= pair.model().prediction() ? 1 : 0);
  }

  /** The correlation of each residual with the next, taken about zero. */
  double persistence() {
    double products = 0;
    for (int i = 1; i < pairs.size(); i++) {
      products += pairs.get(i - 1).residual() * pairs.get(i).residual();
    }
    return products / pairs.size() / Math.pow(rootMeanSquare(), 2);
  }

  /** The residuals over their noise, for each time of each batch. */
  List<double[]> standardisedReplicates() {
    Map<List<Object>, List<Pair>> places = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      List<Object> place = List.of(pair.batch().conditions(), pair.point().time());
      places.computeIfAbsent(place, key -> new ArrayList<>()).add(pair);
    }
    return places.values().stream()
        .map(place -> place.stream().mapToDouble(pair -> pair.residual() / pair.noise()).toArray())
        .toList();
  }

  private double mean(ToDoubleFunction<Pair> term) {
    return pairs.stream().mapToDouble(term).average().orElse(Double.NaN);
  }
}
