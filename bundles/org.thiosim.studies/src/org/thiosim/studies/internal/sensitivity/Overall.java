package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.required;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.sweep.Levels;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.PlantWarnings;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.report.Plot;

/**
 * The overall normalised sensitivity of Klok (2015, equation 5.19), to factor j at level k of some
 * value, summed over the responses i:
 *
 * <pre>
 * S_jk(t) = Σ_i |∂y_i/∂p_j| / max_k |∂y_i/∂p_j|
 * </pre>
 */
final class Overall implements Analysis {
  static final Form FORM =
      Slopes.FORM.with(required("over", new Shape.Named(Levels.SHAPE), "One path with its levels"));

  private static final int MOST_INTERVALS = 50;
  private static final int MOST_LEVELS = 1000;

  /** An effect under this part of the response is rounding, which must not be scaled up to 1. */
  private static final double ROUNDING = 1e-11;

  private final Levels levels;
  private final Slopes slopes;
  private final Job job;

  Overall(StudyFile study, Yaml.Mapping section) {
    Subject subject = Subject.read(study.plant(), section);
    Yaml.Mapping over = section.mapping("over");
    if (over.entries().size() != 1) {
      throw over.error("'over' needs exactly one path, such as the initial sulfide");
    }
    Unit unit = subject.factor(over.entries().get(0).key()).unit();
    levels = Levels.read(over.entries().get(0), subject);
    if (levels.size() > MOST_LEVELS) {
      throw over.error("'over' takes at most " + MOST_LEVELS + " levels");
    }
    slopes = new Slopes(subject, section, List.of(levels.factor()), MOST_INTERVALS);
    job =
        new Job(
            "run",
            (level, warnings) ->
                slopes.run(new double[] {levels.factor().at(level[0]).in(unit)}, warnings));
  }

  @Override
  public Outline outline() {
    return slopes.subject().outline(List.of(job), List.of());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    Map<Double, Slopes.Course> byLevel = runLevels(tasks, output);
    double[] reached = byLevel.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    List<Slopes.Course> courses = List.copyOf(byLevel.values());
    List<double[][]> surfaces =
        IntStream.range(0, slopes.factors().size()).mapToObj(j -> surface(courses, j)).toList();
    output
        .summary()
        .paragraph(
            ("The overall sensitivity %s shows at which %s a factor matters most; it is at most %s."
                    + " Each factor is scaled by its own maximum, so compare factors by their"
                    + " largest effect: factor × slope, as a part of the response's largest value.")
                .formatted(
                    slopes.subject().isSteady() ? "at the steady state" : "at the end of the run",
                    levels.factor().path(),
                    slopes.responses().size()))
        .table(ranking(output, reached, courses, surfaces));
    output.details().plots(plots(reached, surfaces));
    writeSurfaces(output, reached, surfaces);
  }

  private Map<Double, Slopes.Course> runLevels(Tasks tasks, Output output) {
    Map<Double, Slopes.Course> courses = new LinkedHashMap<>();
    List<String> failures = new ArrayList<>();
    PlantWarnings warnings = new PlantWarnings();
    List<double[]> inputs = levels.values().stream().map(level -> new double[] {level}).toList();
    for (Answer answer : tasks.runAll(job, "levels", inputs)) {
      warnings.add(answer);
      double level = answer.input()[0];
      answer
          .failure()
          .ifPresentOrElse(
              why -> failures.add(levels.factor().at(level) + " is left out: " + why),
              () -> courses.put(level, slopes.course(answer.values())));
    }
    if (courses.size() < 2) {
      throw Job.fatal("fewer than two levels could be run. ", failures.get(0));
    }
    failures.forEach(output.summary()::warning);
    warnings.report(output.summary());
    return courses;
  }

  /** By level, and then by row. */
  private double[][] surface(List<Slopes.Course> courses, int factor) {
    double[][] surface = new double[courses.size()][slopes.rows()];
    for (int row = 0; row < slopes.rows(); row++) {
      for (int response = 0; response < slopes.responses().size(); response++) {
        double[] shares = shares(courses, row, response, factor);
        for (int level = 0; level < shares.length; level++) {
          surface[level][row] += shares[level];
        }
      }
    }
    return surface;
  }

  /** One term of the sum at each level; 0 where the response does not depend on the factor. */
  private static double[] shares(List<Slopes.Course> courses, int row, int response, int factor) {
    double steepest = largest(courses, each -> each.slope(row, response, factor));
    double size = largest(courses, each -> each.factor(factor));
    boolean felt =
        steepest * (size == 0 ? 1 : size)
            > ROUNDING * largest(courses, each -> each.value(row, response));
    return courses.stream()
        .mapToDouble(each -> felt ? Math.abs(each.slope(row, response, factor)) / steepest : 0)
        .toArray();
  }

  private Sheet ranking(
      Output output, double[] reached, List<Slopes.Course> courses, List<double[][]> surfaces) {
    Sheet sheet =
        output.sheet(
            "ranking",
            List.of("factor", "largest effect", "peak", "at " + levels.factor().heading()));
    Ranking ranking =
        Ranking.by(
            slopes.factors().stream().map(Factor::path).toList(),
            factor -> largestEffect(courses, factor));
    for (int factor : ranking.order()) {
      double[] atEnd = atEnd(surfaces.get(factor));
      int peak =
          IntStream.range(0, atEnd.length)
              .boxed()
              .max(Comparator.comparingDouble(level -> atEnd[level]))
              .orElseThrow();
      sheet.text(ranking.paths().get(factor)).numbers(largestEffect(courses, factor));
      sheet.numbers(atEnd[peak], atEnd[peak] > 0 ? reached[peak] : Double.NaN).endRow();
    }
    return sheet;
  }

  private double largestEffect(List<Slopes.Course> courses, int factor) {
    int last = slopes.rows() - 1;
    return IntStream.range(0, slopes.responses().size())
        .mapToDouble(
            response ->
                largest(courses, each -> each.effect(last, response, factor))
                    / largest(courses, each -> each.value(last, response)))
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private List<Plot> plots(double[] reached, List<double[][]> surfaces) {
    String name = "overall sensitivity";
    Plot lines = new Plot("All factors, at the end", levels.factor().heading(), name);
    List<Plot> plots = new ArrayList<>(List.of(lines));
    for (int factor = 0; factor < surfaces.size(); factor++) {
      String path = slopes.factors().get(factor).path();
      lines.line(path, reached, atEnd(surfaces.get(factor)));
      if (!slopes.subject().isSteady()) {
        plots.add(
            new Plot(path, levels.factor().heading(), slopes.timeHeading())
                .map(name, reached, slopes.times(), surfaces.get(factor)));
      }
    }
    return levels.logarithmic() ? plots.stream().map(Plot::logarithmicX).toList() : plots;
  }

  private void writeSurfaces(Output output, double[] reached, List<double[][]> surfaces) {
    List<String> headings =
        new ArrayList<>(List.of(slopes.timeHeading(), levels.factor().heading()));
    slopes.factors().forEach(factor -> headings.add("by " + factor.path()));
    Sheet sheet = output.sheet("overall", headings);
    double[] times = slopes.times();
    for (int row = 0; row < times.length; row++) {
      for (int level = 0; level < reached.length; level++) {
        sheet.numbers(times[row], reached[level]);
        for (double[][] surface : surfaces) {
          sheet.numbers(surface[level][row]);
        }
        sheet.endRow();
      }
    }
  }

  private static double[] atEnd(double[][] surface) {
    return Arrays.stream(surface).mapToDouble(rows -> rows[rows.length - 1]).toArray();
  }

  private static double largest(List<Slopes.Course> courses, ToDoubleFunction<Slopes.Course> of) {
    return courses.stream().mapToDouble(of).map(Math::abs).max().orElseThrow();
  }
}
