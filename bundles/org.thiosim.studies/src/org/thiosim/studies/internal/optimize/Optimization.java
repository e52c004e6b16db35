package org.thiosim.studies.internal.optimize;

import static org.thiosim.files.Form.optional;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.thiosim.studies.internal.trial.EvenPoints;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Interval;
import org.thiosim.studies.internal.trial.RunTable;

/**
 * The section {@code optimize}: it screens the ranges, searches from the best points, and cuts
 * sections through what it finds.
 */
public final class Optimization implements Analysis {
  private static final int USUAL_STARTS = 4;
  private static final int SCREENED_PER_FACTOR = 8;

  public static final Form FORM =
      Problem.FORM.with(
          optional("starts", new Shape.Whole(1, 10_000), "Local searches; " + USUAL_STARTS));

  private final StudyFile study;
  private final Problem problem;
  private final int starts;
  private final Job run;
  private final Job descend;

  public Optimization(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    problem = new Problem(study.plant(), section);
    starts = section.findInt("starts").orElse(USUAL_STARTS);
    run = problem.subject().job(problem.factors());
    descend = Descent.job(problem, run);
  }

  @Override
  public Outline outline() {
    return problem.subject().outline(List.of(run, descend), List.of());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = new RunTable(output, problem.subject(), problem.factors());
    Optional<double[]> own = plantsOwnValues();
    List<Answer> screened = tasks.runAll(run, "screening", screeningPoints(own));
    screened.forEach(runs::add);
    runs.requireSuccess();
    List<Descent.End> ends = search(tasks, screened);
    List<Answer> candidates = new ArrayList<>(screened);
    ends.forEach(end -> candidates.add(end.best()));
    Sections sections = new Sections(problem, Collections.min(candidates, problem.bestFirst()));
    List<Answer> across = tasks.runAll(run, "sections", sections.points());
    across.forEach(runs::add);
    candidates.addAll(across);

    Verdict verdict =
        new Verdict(problem, Collections.min(candidates, problem.bestFirst()), output);
    verdict.reportBest(own.map(values -> screened.get(0)).filter(each -> each.failure().isEmpty()));
    output
        .details()
        .heading("Sections")
        .paragraph("One factor crosses its range, with the others where the best search ended.")
        .plots(sections.plots(across));
    verdict.reportSearches(ends);
    runs.reportFailures(output.summary(), "count as not meeting the limits");
  }

  private List<Descent.End> search(Tasks tasks, List<Answer> screened) {
    List<Answer> ranked =
        screened.stream()
            .filter(each -> each.failure().isEmpty())
            .sorted(problem.bestFirst())
            .toList();
    List<double[]> inputs =
        ranked.stream()
            .limit(starts)
            .map(start -> Descent.inputFor(problem, start, ranked))
            .toList();
    return tasks.runAll(descend, "local searches", inputs).stream()
        .map(task -> Descent.End.of(task, problem.factors().size()))
        .toList();
  }

  private List<double[]> screeningPoints(Optional<double[]> own) {
    int factors = problem.factors().size();
    EvenPoints points = new EvenPoints(factors, study.random(0));
    long count = Math.max(SCREENED_PER_FACTOR * factors, 2 * starts);
    return Stream.concat(own.stream(), Stream.generate(points).limit(count).map(problem::valuesAt))
        .toList();
  }

  private Optional<double[]> plantsOwnValues() {
    double[] values = problem.factors().stream().mapToDouble(Factor::valueInPlant).toArray();
    List<Interval> ranges = problem.intervals();
    boolean within =
        IntStream.range(0, values.length)
            .allMatch(i -> values[i] >= ranges.get(i).from() && values[i] <= ranges.get(i).to());
    return within ? Optional.of(values) : Optional.empty();
  }
}
