package org.thiosim.studies.internal.fit.design;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.fit.estimation.Weighting;

/** What each residual is divided by, and which series share one weight. */
public final class Noise {
  private final Weighting weighting;
  private final List<Experiment> experiments;
  private final List<List<Object>> groups = new ArrayList<>();
  private final Map<List<Object>, Spread> typical = new HashMap<>();

  Noise(Optional<Yaml.Scalar> weights, List<Experiment> experiments) {
    this.experiments = experiments;
    boolean anySpread =
        experiments.stream()
            .flatMap(each -> each.series().stream())
            .anyMatch(series -> series.spread().isPresent());
    weighting =
        weights
            .map(word -> Weighting.valueOf(word.text().toUpperCase(Locale.ROOT)))
            .orElse(anySpread ? Weighting.GIVEN : Weighting.ESTIMATED);
    for (Experiment experiment : experiments) {
      for (int i = 0; i < experiment.series().size(); i++) {
        check(experiment, i);
        List<Object> key = keyOf(experiment, i);
        if (!experiment.heldOut() && !groups.contains(key)) {
          groups.add(key);
        }
        if (experiment.series().get(i).spread().isEmpty()) {
          typical.computeIfAbsent(key, each -> new Spread(meanOf(each), 0));
        }
      }
    }
  }

  public Weighting weighting() {
    return weighting;
  }

  /** The given deviation, or else the mean size of the measurements. */
  public Spread spread(Experiment experiment, int series) {
    return experiment
        .series()
        .get(series)
        .spread()
        .orElseGet(() -> requireNonNull(typical.get(keyOf(experiment, series))));
  }

  /** The number of a series' weight; empty if it is held out, and no fitted series is like it. */
  public OptionalInt group(Experiment experiment, int series) {
    int group = groups.indexOf(keyOf(experiment, series));
    return group < 0 ? OptionalInt.empty() : OptionalInt.of(group);
  }

  private List<Object> keyOf(Experiment experiment, int index) {
    Series series = experiment.series().get(index);
    return switch (weighting) {
      case GIVEN -> List.of();
      case ESTIMATED -> List.of(series.path(), series.spread());
      case MORA -> List.of(series.path(), experiment.name());
    };
  }

  /** Of the fitted measurements if there are any, so that those held out change nothing. */
  private double meanOf(List<Object> key) {
    double mean =
        Stream.of(false, true)
            .map(heldOut -> pointsOf(key, heldOut).mapToDouble(p -> Math.abs(p.value())).average())
            .flatMapToDouble(OptionalDouble::stream)
            .findFirst()
            .orElse(0);
    return mean > 0 ? mean : 1;
  }

  private Stream<Point> pointsOf(List<Object> key, boolean heldOut) {
    return experiments.stream()
        .filter(experiment -> experiment.heldOut() == heldOut)
        .flatMap(
            experiment ->
                IntStream.range(0, experiment.series().size())
                    .filter(i -> keyOf(experiment, i).equals(key))
                    .mapToObj(experiment::measured)
                    .flatMap(List::stream));
  }

  private void check(Experiment experiment, int index) {
    Series series = experiment.series().get(index);
    List<Point> points = experiment.measured(index);
    String problem = "";
    if (weighting == Weighting.GIVEN && series.spread().isEmpty()) {
      problem = "needs 'sigma' or 'relative', unless the fit has 'weights: estimated'";
    } else if (weighting == Weighting.MORA && series.spread().isPresent()) {
      problem = "has a deviation, which 'weights: mora' would not use; remove one of the two";
    } else if (weighting == Weighting.MORA && points.stream().allMatch(p -> p.value() == 0)) {
      problem = "is 0 throughout '" + experiment.name() + "', so it has no weight by Mora's rule";
    } else if (series.spread().isPresent()) {
      Spread spread = series.spread().get();
      problem =
          points.stream()
              .filter(point -> spread.at(point.value()) == 0)
              .findFirst()
              .map(
                  p ->
                      "is 0 in line %s of %s, so 'relative' needs a 'sigma' beside it"
                          .formatted(p.line(), experiment.file()))
              .orElse("");
    }
    if (!problem.isEmpty()) {
      throw new InputException(series.location(), "'" + series.path() + "' " + problem);
    }
  }
}
