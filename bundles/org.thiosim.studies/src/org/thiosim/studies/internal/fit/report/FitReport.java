package org.thiosim.studies.internal.fit.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Page;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.fit.design.Estimated;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Identifiability;
import org.thiosim.studies.internal.fit.estimation.Interval;
import org.thiosim.studies.internal.fit.estimation.ModelFailure;
import org.thiosim.tables.report.Plot;

/** Writes all that a fit has found. */
public final class FitReport {
  private static final int MOST_PLOTS = 48;

  private final Fit fit;
  private final Estimate estimate;
  private final StudyFile study;
  private final Output output;
  private final List<Comparison> comparisons = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public FitReport(Fit fit, StudyFile study, Output output) {
    this.fit = fit;
    this.estimate = fit.estimate();
    this.study = study;
    this.output = output;
  }

  public void write() {
    for (Experiment experiment : fit.design().experiments()) {
      notes.addAll(experiment.notes());
      try {
        comparisons.addAll(new Comparer(fit, experiment).compare(warnings::add));
      } catch (ModelFailure failure) {
        warnings.add("With the fitted values, " + failure.getMessage());
      }
    }
    Page summary = output.summary();
    summary.paragraph(outline()).table(parameterTable());
    fit.identifiability().statements().forEach(summary::paragraph);
    summary.table(errorTable());
    if (!notes.isEmpty()) {
      summary.paragraph("The report lists what was assumed or left out in reading the files.");
    }
    Doubts.about(fit, comparisons).forEach(summary::warning);
    warnings.forEach(summary::warning);
    output.file("fitted.yaml", SetWriter.text(fit, study));
    addDetails(new Sheets(fit, output), output.details());
    for (int i = 0; i < estimate.count(); i++) {
      Estimated parameter = fit.design().parameters().get(i);
      if (parameter.experiment().isEmpty()) {
        output.setting(parameter.path(), new Quantity(estimate.value(i), parameter.unit()));
      }
    }
  }

  private void addDetails(Sheets sheets, Page page) {
    page.heading("Model and measurements")
        .paragraph(
            "The narrow band holds the true curve, and the wide one a new measurement, each with %s confidence if the model is right."
                .formatted(fit.level()));
    addPlots(page, comparisons, Plots::ofModel);
    page.heading("Residuals")
        .paragraph(
            "A residual is the measurement less the model. 'next residual' is its correlation with"
                + " the next one, which is near 0 for mere noise. Gaps and limits are not fitted.")
        .table(sheets.errors(comparisons));
    addPlots(page, comparisons, Plots::ofResiduals);
    page.heading("Parameters").table(sheets.parameters());
    if (!fit.profiles().isEmpty()) {
      page.heading("Profile likelihoods")
          .paragraph(
              "One parameter is held at each value, and the others are fitted again. The data allow"
                  + " the values whose profile is below the line.");
      addPlots(
          page,
          IntStream.range(0, estimate.count()).boxed().toList(),
          i -> Plots.ofProfile(fit, i));
    }
    page.heading("Correlations").table(sheets.correlations());
    page.heading("Eigenvectors of the covariance")
        .paragraph(
            "Each row is a way of changing the parameters together, in relative terms, with its"
                + " standard deviation; that is empty where the data set no limit.")
        .table(sheets.eigenvectors());
    page.heading("Searches").table(sheets.starts());
    if (!notes.isEmpty()) {
      page.heading("What was assumed or left out");
      notes.forEach(page::paragraph);
    }
    sheets.profiles();
    sheets.residuals(comparisons);
    sheets.bands(comparisons);
  }

  private static <T> void addPlots(Page page, List<T> items, Function<T, Plot> plot) {
    page.plots(items.stream().limit(MOST_PLOTS).map(plot).toList());
    if (items.size() > MOST_PLOTS) {
      page.paragraph(
          "These are %s of %s; the tables hold all.".formatted(MOST_PLOTS, items.size()));
    }
  }

  private String outline() {

    double alike = fit.best().objective() * (1 + Fit.TIE / estimate.problem().degreesOfFreedom());
    long agreeing =
        fit.attempts().stream()
            .flatMap(attempt -> attempt.end().stream())
            .filter(end -> end.objective() <= alike)
            .count();
    String weights =
        switch (fit.design().noise().weighting()) {
          case GIVEN ->
              "The residuals are %s times the given deviations."
                  .formatted(Numbers.rounded(Math.sqrt(estimate.variance()), 3));
          case ESTIMATED -> "The noise of each series is estimated from its residuals.";
          case MORA -> "The series are weighted as by Mora et al. (2016).";
        };
    return "%s measurements are fitted, and %s of %s searches reached the best fit. %s"
        .formatted(estimate.problem().size(), agreeing, fit.attempts().size(), weights);
  }

  private TextTable parameterTable() {
    Identifiability judged = fit.identifiability();
    List<String> headings =
        new ArrayList<>(List.of("Parameter", "Value", "Unit", fit.level() + " by Fisher"));
    if (!fit.profiles().isEmpty()) {
      headings.add(fit.level() + " by profile");
    }
    headings.add("Verdict");
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < estimate.count(); i++) {
      Estimated parameter = fit.design().parameters().get(i);
      List<String> row = new ArrayList<>();
      row.add(parameter.name());
      row.add(Numbers.brief(estimate.value(i)));
      row.add(TextTable.cell(parameter.unit()));
      // Far from the estimate the linear model says nothing.
      row.add(estimate.relativeDeviation(i) < 3 ? shown(estimate.interval(i)) : "unbounded");
      judged.profile(i).ifPresent(each -> row.add(shown(each.interval(parameter.free()))));
      row.add(judged.verdict(i).inWords());
      rows.add(row);
    }
    return new TextTable(headings, rows);
  }

  private TextTable errorTable() {
    return new TextTable(
        List.of("Experiment", "Series", "Points", "No number", "RMSE", "Unit", "R2"),
        comparisons.stream()
            .map(
                each ->
                    List.of(
                        each.experiment().name()
                            + (each.experiment().heldOut() ? " (held out)" : ""),
                        each.series().path(),
                        String.valueOf(each.pairs().size()),
                        String.valueOf(each.gaps() + each.limits().size()),
                        cell(each.rootMeanSquare(), 3),
                        TextTable.cell(each.series().unit()),
                        cell(each.explained(), 3)))
            .toList());
  }

  private static String shown(Interval interval) {
    String lower = cell(interval.lower(), 4);
    String upper = cell(interval.upper(), 4);
    if (lower.isEmpty() || upper.isEmpty()) {
      return lower.equals(upper)
          ? "unbounded"
          : (lower.isEmpty() ? "below " + upper : "above " + lower);
    }
    return lower + " to " + upper;
  }

  private static String cell(double value, int digits) {
    return Double.isFinite(value) ? Numbers.rounded(value, digits) : "";
  }
}
