package org.thiosim.studies.internal.fit;

import static org.thiosim.files.Form.optional;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.fit.design.Design;
import org.thiosim.studies.internal.fit.design.Keys;
import org.thiosim.studies.internal.fit.estimation.Branch;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Minimum;
import org.thiosim.studies.internal.fit.estimation.ModelFailure;
import org.thiosim.studies.internal.fit.estimation.Profile;
import org.thiosim.studies.internal.fit.estimation.Profiler;
import org.thiosim.studies.internal.fit.estimation.Starts;
import org.thiosim.studies.internal.fit.report.Attempt;
import org.thiosim.studies.internal.fit.report.Fit;
import org.thiosim.studies.internal.fit.report.FitReport;

/** The section {@code fit}. Each start is a task, and so is each side of each profile. */
public final class FitAnalysis implements Analysis {
  private static final int USUAL_STARTS = 4;
  private static final int USUAL_EVALUATIONS = 300;

  public static final Form FORM =
      Keys.FORM.with(
          optional("starts", new Shape.Whole(1, 10_000), "Searches; " + USUAL_STARTS),
          optional(
              "evaluations",
              new Shape.Whole(2, 1_000_000),
              "How often one search may run the experiments; " + USUAL_EVALUATIONS),
          optional("profiles", Shape.FLAG, "Whether profile likelihoods are traced; true"),
          optional("confidence", Shape.TEXT, "Of the intervals and bands; 95 %"));

  private static final int MOST_RESTARTS = 3;

  private final StudyFile study;
  private final Design design;
  private final List<String> started;
  private final int starts;
  private final boolean withProfiles;
  private final double confidence;
  private final Job search;
  private final Job profile;

  public FitAnalysis(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    starts = section.findInt("starts").orElse(USUAL_STARTS);
    withProfiles = section.find("profiles").isEmpty() || section.flag("profiles");
    confidence =
        section.findScalar("confidence").map(each -> each.as(FitAnalysis::share)).orElse(0.95);
    design = new Design(study, section);
    started = Design.starts(section.mapping("estimate")).names();
    int evaluations = section.findInt("evaluations").orElse(USUAL_EVALUATIONS);
    search =
        job(
            "search",
            start ->
                Packing.pack(
                    Minimum.of(design.problem(), design.noise().weighting(), start, evaluations)));
    profile = job("profile", this::traceBranch);
  }

  @Override
  public Outline outline() {
    return new Outline(List.of(search, profile), design.files(), started);
  }

  Design design() {
    return design;
  }

  @Override
  public void run(Tasks tasks, Output output) {
    List<Attempt> attempts = new ArrayList<>();
    List<double[]> points = Starts.of(design.problem().parameters(), starts, study.seed());
    for (Answer answer : tasks.runAll(search, "starts", points)) {
      attempts.add(attempt("start " + (attempts.size() + 1), answer));
    }
    Minimum best = bestOf(attempts);
    List<Profile> profiles = profiles(tasks, best);
    for (int restart = 1; restart <= MOST_RESTARTS; restart++) {
      Optional<double[]> dip = dipOf(profiles);
      if (dip.isEmpty()) {
        break;
      }
      Answer answer = tasks.runAll(search, "a better minimum", List.of(dip.get())).get(0);
      attempts.add(attempt("from a profile", answer));
      Minimum better = bestOf(attempts);
      if (better.objective() >= best.objective()) {
        break;
      }
      best = better;
      profiles = profiles(tasks, best);
    }
    Fit fit = new Fit(design, attempts, best, estimateAt(best), profiles, confidence);
    new FitReport(fit, study, output).write();
    if (dipOf(profiles).isPresent()) {
      output.summary().warning("A profile found a better fit than the one reported; add starts.");
    }
  }

  private List<Profile> profiles(Tasks tasks, Minimum minimum) {
    List<double[]> inputs = new ArrayList<>();
    for (int i = 0; withProfiles && i < 2 * count(); i++) {
      inputs.add(Packing.join(new double[] {i}, Packing.pack(minimum)));
    }
    List<Answer> answers = inputs.isEmpty() ? List.of() : tasks.runAll(profile, "profiles", inputs);
    List<Profile> profiles = new ArrayList<>();
    for (int i = 0; i < answers.size(); i += 2) {
      profiles.add(
          new Profile(
              Packing.branch(answers.get(i).values(), count()),
              Packing.branch(answers.get(i + 1).values(), count())));
    }
    return profiles;
  }

  /** The input is the number of the branch, two for each parameter, and then the minimum. */
  private double[] traceBranch(double[] input) {
    int branch = (int) input[0];
    Minimum minimum = Packing.minimum(Arrays.copyOfRange(input, 1, input.length), count());
    return Packing.pack(Profiler.trace(estimateAt(minimum), branch / 2, branch % 2 == 1));
  }

  private Estimate estimateAt(Minimum minimum) {
    return new Estimate(design.problem(), design.noise().weighting(), minimum, confidence);
  }

  private Attempt attempt(String name, Answer answer) {
    return new Attempt(
        name,
        answer.failure().isPresent()
            ? Optional.empty()
            : Optional.of(Packing.minimum(answer.values(), count())),
        answer.failure().orElse(""));
  }

  private int count() {
    return design.parameters().size();
  }

  private static Minimum bestOf(List<Attempt> attempts) {
    return attempts.stream()
        .flatMap(attempt -> attempt.end().stream())
        .min(Comparator.comparingDouble(Minimum::objective))
        .orElseThrow(
            () ->
                Job.fatal(
                    "the plant does not run at any start. At the first, ",
                    attempts.get(0).failure()));
  }

  private static Optional<double[]> dipOf(List<Profile> profiles) {
    return profiles.stream()
        .flatMap(each -> each.branches().stream())
        .map(Branch::lowest)
        .filter(point -> point.rise() < -Fit.TIE)
        .min(Comparator.comparingDouble(Branch.Point::rise))
        .map(point -> point.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private static Job job(String name, UnaryOperator<double[]> function) {
    return Job.silent(
        name,
        input -> {
          try {
            return function.apply(input);
          } catch (ModelFailure failure) {
            throw new Job.Failure(String.valueOf(failure.getMessage()));
          }
        });
  }

  private static double share(String text) {
    String what = "'confidence'";
    return Range.between(0.5, 0.9999).check(Quantity.parse(text, Unit.parse("%"), what), what).si();
  }
}
