package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.optional;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Compliance;
import org.thiosim.studies.internal.trial.EvenPoints;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.report.Plot;

/** How uncertain the responses are, given how uncertain the factors are. */
final class MonteCarlo implements Analysis {
  private static final int USUAL_SAMPLES = 1024;

  /** More runs would not show in a band, and each keeps its whole course. */
  private static final int MOST_IN_BANDS = 8192;

  private static final int BINS = 30;
  private static final String DRAW_FROM = "draw_from";

  static final Form FORM =
      Form.of(
          optional("factors", UncertainPlant.FACTORS, "The distribution of each path"),
          optional(
              DRAW_FROM, Shape.TEXT, "A parameter set, whose values are drawn as it gives them"),
          Subject.RESPONSES,
          Subject.STEADY,
          optional("samples", new Shape.Whole(2, 100_000_000), "The runs; " + USUAL_SAMPLES),
          Limit.LIMITS);

  private final StudyFile study;
  private final Subject subject;
  private final Optional<ParameterSet> set;
  private final Optional<FittedValues> fitted;
  private final UncertainPlant plant;
  private final List<Limit> limits;
  private final int samples;
  private final Job run;
  private final Optional<Job> trace;

  MonteCarlo(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    List<Yaml> bounds = section.list(Limit.LIMITS.name());
    set = section.findScalar(DRAW_FROM).map(study::parameterSet);
    subject =
        Subject.read(
            set.map(study::plantWith).orElse(study.plant()), section, Limit.responsesOf(bounds));
    fitted = set.map(values -> new FittedValues(values, subject));
    plant = new UncertainPlant(subject, distributions(section));
    limits = Limit.read(bounds, subject);
    samples = section.findInt("samples").orElse(USUAL_SAMPLES);
    run = plant.job();
    trace = subject.isSteady() ? Optional.empty() : Optional.of(traceJob(plant));
  }

  /** The fitted ones come first. */
  private List<Distribution> distributions(Yaml.Mapping section) {
    List<Distribution> all =
        new ArrayList<>(fitted.map(FittedValues::distributions).orElse(List.of()));
    if (fitted.isEmpty() || section.find("factors").isPresent()) {
      for (Distribution own : UncertainPlant.read(subject, section).distributions()) {
        if (all.stream().anyMatch(each -> each.factor().path().equals(own.factor().path()))) {
          throw own.factor().key().error("this is drawn from the parameter set already");
        }
        all.add(own);
      }
    }
    return all;
  }

  private static Job traceJob(UncertainPlant plant) {
    Bands layout = new Bands(plant.subject());
    return new Job(
        "trace",
        (values, warnings) ->
            layout.trace(plant.subject().modelAt(plant.factors(), values), warnings));
  }

  @Override
  public Outline outline() {
    Outline own = plant.outline(Stream.concat(Stream.of(run), trace.stream()).toList());
    List<Path> files =
        Stream.concat(own.files().stream(), set.map(ParameterSet::file).stream()).toList();
    return new Outline(own.jobs(), files, own.overruled());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = plant.runTable(output);
    List<Sample> spreads = subject.responses().stream().map(response -> new Sample()).toList();
    Compliance compliance = new Compliance(limits);
    Consumer<Answer> count =
        answer -> {
          double[] responses = runs.add(answer);
          compliance.add(responses);
          for (int i = 0; i < responses.length; i++) {
            spreads.get(i).add(responses[i]);
          }
        };
    EvenPoints points = new EvenPoints(plant.factorCount(), study.random(0));
    Supplier<double[]> draws =
        () ->
            plant.valuesAt(
                fitted.isPresent() ? fitted.get().correlated(points.get()) : points.get());
    List<Plot> plots = new ArrayList<>();
    if (trace.isPresent()) {
      Bands bands = new Bands(subject);
      int traced = Math.min(samples, MOST_IN_BANDS);
      tasks.run(
          trace.get(),
          "Monte Carlo",
          traced,
          draws,
          count.andThen(done -> bands.add(done.values())));
      plots.addAll(bands.report(output));
    }
    if (runs.runs() < samples) {
      tasks.run(run, "Monte Carlo", samples - runs.runs(), draws, count);
    }
    runs.reportDoubts(output.summary(), "are left out, which can hide the worst cases");
    output
        .summary()
        .paragraph("The spread of %s runs; 95 %% lie from low to high.".formatted(runs.successes()))
        .table(statistics(spreads, output));
    compliance.report(output);
    fitted
        .map(FittedValues::held)
        .filter(held -> !held.isEmpty())
        .ifPresent(
            held ->
                output
                    .summary()
                    .warning(
                        "the spread leaves out what the parameter set does not fix or gives no deviation for: "
                            + String.join(", ", held)));
    plots.addAll(histograms(spreads));
    output.details().plots(plots).heading("Factors").table(plant.described());
  }

  private Sheet statistics(List<Sample> spreads, Output output) {
    Sheet sheet =
        output.sheet(
            "statistics", List.of("response", "mean", "sd", "low", "median", "high", "unit"));
    for (int i = 0; i < spreads.size(); i++) {
      Response response = subject.responses().get(i);
      Moments moments = spreads.get(i).moments();
      sheet
          .text(response.name())
          .numbers(moments.mean(), moments.standardDeviation())
          .numbers(spreads.get(i).quantiles())
          .text(TextTable.cell(response.unit()))
          .endRow();
    }
    return sheet;
  }

  private List<Plot> histograms(List<Sample> spreads) {
    List<Plot> plots = new ArrayList<>();
    for (int i = 0; i < spreads.size(); i++) {
      Response response = subject.responses().get(i);
      if (spreads.get(i).moments().standardDeviation() > 0) {
        double[][] bins = spreads.get(i).histogram(BINS);
        plots.add(
            new Plot(response.name(), response.heading(), "runs")
                .histogram("runs", bins[0], bins[1]));
      }
    }
    return plots;
  }
}
