package org.thiosim.studies.internal.fit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.hipparchus.distribution.continuous.FDistribution;
import org.thiosim.files.Numbers;
import org.thiosim.studies.internal.fit.design.Estimated;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Identifiability;
import org.thiosim.studies.internal.fit.estimation.Weighting;

/** Reasons to distrust a fit or its intervals. */
final class Doubts {
  /** The chance, for each test, of a warning about a fit that is sound. */
  private static final double FALSE_ALARM = 1e-3;

  /** The normal quantile of that chance. */
  private static final double ALARM_QUANTILE = 3.09;

  private final Fit fit;
  private final Estimate estimate;
  private final List<Comparison> fitted;
  private final List<String> doubts = new ArrayList<>();

  private Doubts(Fit fit, List<Comparison> comparisons) {
    this.fit = fit;
    this.estimate = fit.estimate();
    this.fitted = comparisons.stream().filter(each -> !each.experiment().heldOut()).toList();
  }

  static List<String> about(Fit fit, List<Comparison> comparisons) {
    Doubts doubts = new Doubts(fit, comparisons);
    doubts.aboutSearches();
    doubts.aboutNoise();
    doubts.aboutPersistence();
    doubts.aboutReplicates();
    doubts.aboutHeldOut();
    doubts.aboutSavedValues();
    comparisons.forEach(doubts::aboutLimits);
    return doubts.doubts;
  }

  private void aboutSearches() {
    if (!fit.best().converged()) {
      doubts.add(
          "The best search stopped before it had converged; allow more 'evaluations', or estimate"
              + " fewer values.");
    }
    List<Attempt> failed = fit.attempts().stream().filter(each -> each.end().isEmpty()).toList();
    if (!failed.isEmpty()) {
      doubts.add(
          "%s of %s searches could not begin. At %s, %s"
              .formatted(
                  failed.size(),
                  fit.attempts().size(),
                  failed.get(0).name(),
                  failed.get(0).failure()));
    }
  }

  private void aboutNoise() {
    if (fit.design().noise().weighting() == Weighting.GIVEN) {
      double below =
          new ChiSquaredDistribution(estimate.problem().degreesOfFreedom())
              .cumulativeProbability(estimate.sumOfSquares());
      if (below < FALSE_ALARM || below > 1 - FALSE_ALARM) {
        doubts.add(
            "The residuals are too %s for the given deviations to be their noise. The intervals follow the residuals."
                .formatted(below < FALSE_ALARM ? "small" : "large"));
      }
    } else if (fit.design().noise().weighting() == Weighting.ESTIMATED
        && fit.best().weights().length > 1) {
      fitted.stream()
          .collect(
              Collectors.groupingBy(
                  each -> each.series().path(),
                  TreeMap::new,
                  Collectors.summingInt(each -> each.pairs().size())))
          .forEach(this::aboutFewPoints);
    }
  }

  private void aboutFewPoints(String path, int points) {
    if (points <= estimate.count()) {
      doubts.add(
          "%s has so few points (%s) that the fit may follow their noise; give each series a 'sigma'."
              .formatted(path, points));
    }
  }

  /** Independent residuals have a correlation of 0, with a variance of one over their number. */
  private void aboutPersistence() {
    fitted.stream()
        .filter(each -> each.persistence() * Math.sqrt(each.pairs().size()) > ALARM_QUANTILE)
        .max(Comparator.comparingDouble(Comparison::persistence))
        .ifPresent(
            worst ->
                doubts.add(
                    "Residuals in a row are alike, most of all for %s in '%s' (correlation %s). The model misses something, and the intervals are too narrow."
                        .formatted(
                            worst.series().path(),
                            worst.experiment().name(),
                            Numbers.rounded(worst.persistence(), 2))));
  }

  /** The F test for lack of fit: replicates show the noise, whatever the model is. */
  private void aboutReplicates() {
    double within = 0;
    double between = 0;
    int places = 0;
    for (Comparison comparison : fitted) {
      for (double[] replicates : comparison.standardisedReplicates()) {
        double mean = Arrays.stream(replicates).average().orElseThrow();
        within += Arrays.stream(replicates).map(each -> (each - mean) * (each - mean)).sum();
        between += replicates.length * mean * mean;
        places++;
      }
    }
    int freeWithin = estimate.problem().size() - places;
    int freeBetween = places - estimate.count();
    if (within > 0 && freeWithin > 0 && freeBetween > 0) {
      double ratio = between / freeBetween / (within / freeWithin);
      if (new FDistribution(freeBetween, freeWithin).cumulativeProbability(ratio)
          > 1 - FALSE_ALARM) {
        doubts.add(
            "The model misses the means of replicates by %s times what their scatter explains. It lacks something, and the intervals are too narrow."
                .formatted(Numbers.rounded(Math.sqrt(ratio), 2)));
      }
    }
  }

  private void aboutHeldOut() {
    String own =
        fit.design().parameters().stream()
            .filter(parameter -> parameter.experiment().isPresent())
            .map(Estimated::path)
            .distinct()
            .collect(Collectors.joining(", "));
    if (!own.isEmpty() && fit.design().experiments().stream().anyMatch(Experiment::heldOut)) {
      doubts.add("An experiment that is held out keeps the start of " + own + ".");
    }
  }

  private void aboutSavedValues() {
    Identifiability judged = fit.identifiability();
    if (IntStream.range(0, estimate.count()).anyMatch(i -> !judged.verdict(i).isIdentifiable())) {
      doubts.add(
          "A value that is not identifiable is saved too, but is one of many that fit. Do not trust"
              + " it under other conditions.");
    }
  }

  private void aboutLimits(Comparison comparison) {
    if (comparison.contradictedLimits() > 0) {
      doubts.add(
          "For %s in '%s', the model is on the wrong side of %s of the %s cells that give only a limit. Those are not fitted; see the option 'below-limit'."
              .formatted(
                  comparison.series().path(),
                  comparison.experiment().name(),
                  comparison.contradictedLimits(),
                  comparison.limits().size()));
    }
  }
}
