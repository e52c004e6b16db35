package org.thiosim.studies.internal.sweep;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Compliance;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Goal;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;

/** The section {@code sweep}. */
public final class SweepAnalysis implements Analysis {
  public static final Form FORM =
      Form.of(
          required("factors", new Shape.Named(Levels.SHAPE), "The values of each path"),
          Subject.RESPONSES,
          Subject.STEADY,
          Limit.LIMITS,
          optional(
              "regions",
              new Shape.Named(Limit.LIST),
              "Sets of points, by their limits, that each get a quadratic surface; all as one"),
          optional("law", Law.FORM, "The best value of the second factor for each of the first"));

  private static final long MOST_POINTS = 1_000_000_000;

  private final Subject subject;
  private final List<Response> listed;
  private final Grid grid;
  private final List<Limit> limits;
  private final Map<String, List<Limit>> regions = new LinkedHashMap<>();
  private final Job job;
  private final Optional<Law> law;

  public SweepAnalysis(StudyFile study, Yaml.Mapping section) {
    subject = Subject.read(study.plant(), section, otherResponses(section));
    listed = subject.responses().subList(0, section.list(Subject.RESPONSES.name()).size());
    grid =
        new Grid(
            Factor.entriesOf(section).stream().map(each -> Levels.read(each, subject)).toList());
    if (grid.axes().stream().mapToDouble(Levels::size).reduce(1, (a, b) -> a * b) > MOST_POINTS) {
      throw section
          .mapping("factors")
          .error(
              "the grid has more than 1e9 points; take fewer, or screen the factors with Morris");
    }
    limits = Limit.read(section.list(Limit.LIMITS.name()), subject);
    Yaml.Mapping named = section.mapping("regions");
    named.names().forEach(name -> regions.put(name, Limit.read(named.list(name), subject)));
    if (regions.isEmpty()) {
      regions.put("all", List.of());
    }
    job = subject.job(grid.factors());
    law = section.find("law").map(given -> new Law(section.mapping("law"), grid, subject, job));
  }

  private static List<Yaml.Scalar> otherResponses(Yaml.Mapping section) {
    List<Yaml.Scalar> others =
        new ArrayList<>(Limit.responsesOf(section.list(Limit.LIMITS.name())));
    Yaml.Mapping regions = section.mapping("regions");
    regions.names().forEach(name -> others.addAll(Limit.responsesOf(regions.list(name))));
    section.find("law").ifPresent(law -> others.add(Goal.read(section.mapping("law")).name()));
    return others;
  }

  @Override
  public Outline outline() {
    return subject.outline(
        Stream.concat(Stream.of(job), law.map(Law::job).stream()).toList(), grid.factors());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = new RunTable(output, subject, grid.factors());
    Extremes extremes = new Extremes(listed);
    Compliance compliance = new Compliance(limits);
    Slice slice = new Slice(grid, subject.responses());
    Surfaces surfaces = new Surfaces(grid, listed, regions);
    Optional<Ridge> ridge = law.map(Law::newRidge);
    PrimitiveIterator.OfLong points = LongStream.range(0, grid.size()).iterator();
    tasks.run(
        job,
        "sweep",
        grid.size(),
        () -> grid.point(points.nextLong()),
        answer -> {
          long point = runs.runs();
          double[] responses = runs.add(answer);
          extremes.add(answer);
          compliance.add(responses);
          slice.add(point, responses);
          surfaces.add(answer.input(), responses);
          ridge.ifPresent(best -> best.add(point, responses));
        });
    runs.reportDoubts(output.summary(), "are left out");
    output
        .summary()
        .paragraph("The extremes of %s runs.".formatted(runs.successes()))
        .table(extremes.report(grid.factors(), output));
    compliance.report(output);
    output.details().plots(slice.plots(listed.size(), limits)).paragraph(slice.remark());
    law.ifPresent(
        wanted ->
            wanted.derive(
                ridge.orElseThrow(), limits, tasks, output, slice.map(wanted.response(), limits)));
    surfaces.report(output);
    output.details().heading("Runs").table(runs.sheet());
  }
}
