package org.thiosim.studies.internal.fit.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.fit.design.Estimated;
import org.thiosim.studies.internal.fit.estimation.Branch;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Identifiability;
import org.thiosim.studies.internal.fit.estimation.Interval;
import org.thiosim.studies.internal.fit.estimation.Minimum;
import org.thiosim.studies.internal.fit.report.Comparison.Band;
import org.thiosim.studies.internal.fit.report.Comparison.Pair;
import org.thiosim.tables.CsvWriter;

/** The CSV files of a fit. */
final class Sheets {
  private final Fit fit;
  private final Estimate estimate;
  private final List<Estimated> parameters;
  private final Output output;

  Sheets(Fit fit, Output output) {
    this.fit = fit;
    this.estimate = fit.estimate();
    this.parameters = fit.design().parameters();
    this.output = output;
  }

  Sheet parameters() {
    Sheet sheet =
        sheet(
            "parameters",
            "parameter, unit, start, value, deviation, Fisher from, Fisher to, profile from,"
                + " profile to, verdict");
    Identifiability judged = fit.identifiability();
    for (int i = 0; i < parameters.size(); i++) {
      Estimated parameter = parameters.get(i);
      Interval fisher = estimate.interval(i);
      Interval profile =
          judged
              .profile(i)
              .map(each -> each.interval(parameter.free()))
              .orElse(new Interval(Double.NaN, Double.NaN));
      sheet
          .text(parameter.name())
          .text(TextTable.cell(parameter.unit()))
          .numbers(parameter.free().start(), estimate.value(i), estimate.deviation(i))
          .numbers(fisher.lower(), fisher.upper(), profile.lower(), profile.upper())
          .text(judged.verdict(i).inWords())
          .endRow();
    }
    return sheet;
  }

  Sheet correlations() {
    Sheet sheet = sheet("correlations", "parameter", names());
    for (int i = 0; i < parameters.size(); i++) {
      int row = i;
      sheet.text(parameters.get(i).name());
      IntStream.range(0, parameters.size())
          .forEach(j -> sheet.numbers(estimate.correlation(row, j)));
      sheet.endRow();
    }
    return sheet;
  }

  Sheet eigenvectors() {
    Sheet sheet = sheet("eigenvectors", "deviation [%]", names());
    for (Estimate.Direction direction : estimate.directions()) {
      sheet.numbers(100 * direction.deviation());
      direction.components().forEach(sheet::numbers);
      sheet.endRow();
    }
    return sheet;
  }

  Sheet starts() {
    Sheet sheet = sheet("starts", "search, outcome, objective, evaluations", headings());
    for (Attempt attempt : fit.attempts()) {
      Optional<Minimum> end = attempt.end();
      sheet
          .text(attempt.name())
          .text(end.map(m -> m.converged() ? "converged" : "stopped").orElse(attempt.failure()));
      if (end.isPresent()) {
        sheet.numbers(end.get().objective(), end.get().evaluations()).numbers(end.get().values());
      } else {
        IntStream.range(0, 2 + parameters.size()).forEach(i -> sheet.text(""));
      }
      sheet.endRow();
    }
    return sheet;
  }

  /** Written also if there are none, so that no earlier fit's file is left standing. */
  void profiles() {
    Sheet sheet = sheet("profiles", "held, rise", headings());
    for (int i = 0; i < fit.profiles().size(); i++) {
      for (Branch.Point point : Plots.inOrder(fit.profiles().get(i))) {
        sheet.text(parameters.get(i).name()).numbers(point.rise());
        point.values().forEach(sheet::numbers);
        sheet.endRow();
      }
    }
  }

  Sheet errors(List<Comparison> comparisons) {
    Sheet sheet =
        sheet(
            "errors",
            "experiment, series, unit, use, points, gaps, limits, RMSE, mean residual, R2,"
                + " in band [%], next residual");
    for (Comparison each : comparisons) {
      named(sheet, each)
          .text(each.experiment().heldOut() ? "held out" : "fitted")
          .numbers(each.pairs().size(), (double) each.gaps(), each.limits().size())
          .numbers(each.rootMeanSquare(), each.meanResidual(), each.explained())
          .numbers(100 * each.covered(), each.persistence())
          .endRow();
    }
    return sheet;
  }

  void residuals(List<Comparison> comparisons) {
    Sheet sheet =
        sheet(
            "residuals",
            "experiment, series, unit, line, time [s], measured, model, residual,"
                + " standardised residual, confidence half-width, prediction half-width");
    for (Comparison each : comparisons) {
      for (Pair pair : each.pairs()) {
        Band model = pair.model();
        named(sheet, each)
            .numbers(pair.point().line(), model.time(), pair.point().value(), model.value())
            .numbers(pair.residual(), pair.residual() / pair.noise())
            .numbers(model.confidence(), model.prediction())
            .endRow();
      }
    }
  }

  void bands(List<Comparison> comparisons) {
    Sheet sheet =
        sheet(
            "bands",
            "experiment, series, unit, run, time [s], model, confidence half-width,"
                + " prediction half-width");
    for (Comparison each : comparisons) {
      for (int run = 0; run < each.curves().size(); run++) {
        for (Band band : each.curves().get(run)) {
          named(sheet, each)
              .numbers(run + 1, band.time(), band.value(), band.confidence(), band.prediction())
              .endRow();
        }
      }
    }
  }

  private static Sheet named(Sheet sheet, Comparison comparison) {
    return sheet
        .text(comparison.experiment().name())
        .text(comparison.series().path())
        .text(TextTable.cell(comparison.series().unit()));
  }

  private Stream<String> names() {
    return parameters.stream().map(Estimated::name);
  }

  private Stream<String> headings() {
    return parameters.stream().map(each -> CsvWriter.heading(each.name(), each.unit()));
  }

  private Sheet sheet(String name, String headings) {
    return sheet(name, headings, Stream.of());
  }

  private Sheet sheet(String name, String first, Stream<String> more) {
    return output.sheet(name, Stream.concat(Stream.of(first.split(", ")), more).toList());
  }
}
