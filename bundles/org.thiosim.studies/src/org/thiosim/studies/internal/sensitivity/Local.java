package org.thiosim.studies.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;

/** Local sensitivities at the plant's own values: ∂y/∂p, and normalised, (p/y) ∂y/∂p. */
final class Local implements Analysis {
  static final Form FORM = Slopes.FORM;

  private static final int MOST_INTERVALS = 1000;

  /** Under this part of its largest size, a response is too near zero to divide by. */
  private static final double NEAR_ZERO = 1e-4;

  private final Slopes slopes;
  private final Job job;

  Local(StudyFile study, Yaml.Mapping section) {
    slopes = new Slopes(Subject.read(study.plant(), section), section, List.of(), MOST_INTERVALS);
    job = new Job("run", slopes::run);
  }

  @Override
  public Outline outline() {
    return slopes.subject().outline(List.of(job), List.of());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    Answer answer = tasks.runAll(job, "sensitivities", List.of(new double[0])).get(0);
    if (answer.failure().isPresent()) {
      throw Job.fatal("the plant cannot be run: ", answer.failure().get());
    }
    answer.warnings().forEach(output.summary()::warning);
    Slopes.Course course = slopes.course(answer.values());
    boolean steady = slopes.subject().isSteady();
    List<String> headings =
        new ArrayList<>(List.of("response", "factor", "slope", "unit", "normalised"));
    if (!steady) {
      headings.add("over the run");
    }
    Sheet ranks = output.sheet("ranking", headings);
    for (int response = 0; response < slopes.responses().size(); response++) {
      List<Plot> plots = new ArrayList<>(List.of(rank(course, response, ranks)));
      if (!steady) {
        plots.addAll(plots(course, response));
      }
      output.details().heading(slopes.responses().get(response).name()).plots(plots);
    }
    output.summary().paragraph(explanation(steady)).table(ranks);
    if (!steady) {
      writeCourse(course, output);
    }
  }

  private static String explanation(boolean steady) {
    return "The slope of each response by each factor, %s. Normalised, it is the per cent by which the response changes for 1 %% of the factor.%s"
        .formatted(
            steady ? "at the steady state" : "at the end of the run",
            steady
                ? ""
                : " The factors are ranked over the run: by the RMS of factor × slope, over the RMS of the response.");
  }

  private Plot rank(Slopes.Course course, int response, Sheet sheet) {
    Response named = slopes.responses().get(response);
    double size = rms(row -> course.value(row, response));
    IntToDoubleFunction overall = factor -> rms(row -> course.effect(row, response, factor)) / size;
    Ranking ranking = Ranking.by(slopes.factors().stream().map(Factor::path).toList(), overall);
    int last = slopes.rows() - 1;
    for (int factor : ranking.order()) {
      sheet.text(named.name()).text(ranking.paths().get(factor));
      sheet.numbers(course.slope(last, response, factor));
      sheet.text(TextTable.cell(unitOf(response, factor)));
      sheet.numbers(normalised(course, response, factor)[last]);
      if (!slopes.subject().isSteady()) {
        sheet.numbers(overall.applyAsDouble(factor));
      }
      sheet.endRow();
    }
    return ranking.addBars(
        new Plot(named.name(), "size of the normalised sensitivity", ""),
        "",
        factor -> new Estimate(overall.applyAsDouble(factor), Double.NaN, Double.NaN));
  }

  private List<Plot> plots(Slopes.Course course, int response) {
    Response named = slopes.responses().get(response);
    double[] times = slopes.times();
    Plot effects =
        new Plot(
            named.name(), slopes.timeHeading(), CsvWriter.heading("factor × slope", named.unit()));
    Plot normalised = new Plot(named.name(), slopes.timeHeading(), "normalised sensitivity");
    for (int i = 0; i < slopes.factors().size(); i++) {
      int factor = i;
      String path = slopes.factors().get(factor).path();
      effects.line(path, times, column(row -> course.effect(row, response, factor)));
      normalised.line(path, times, normalised(course, response, factor));
    }
    return List.of(
        new Plot(named.name(), slopes.timeHeading(), named.heading())
            .line(named.name(), times, column(row -> course.value(row, response))),
        effects,
        normalised);
  }

  private void writeCourse(Slopes.Course course, Output output) {
    List<String> headings = new ArrayList<>(List.of(slopes.timeHeading()));
    List<double[]> columns = new ArrayList<>(List.of(slopes.times()));
    for (int i = 0; i < slopes.responses().size(); i++) {
      int response = i;
      headings.add(slopes.responses().get(response).heading());
      columns.add(column(row -> course.value(row, response)));
      for (int j = 0; j < slopes.factors().size(); j++) {
        int factor = j;
        String name = slopes.responses().get(i).name() + " by " + slopes.factors().get(j).path();
        headings.add(CsvWriter.heading(name, unitOf(response, factor)));
        columns.add(column(row -> course.slope(row, response, factor)));
        headings.add(name + " normalised");
        columns.add(normalised(course, response, factor));
      }
    }
    Sheet sheet = output.sheet("sensitivities", headings);
    for (int row = 0; row < slopes.rows(); row++) {
      for (double[] column : columns) {
        sheet.numbers(column[row]);
      }
      sheet.endRow();
    }
  }

  /** NaN, which is shown as a gap, where the response is near zero. */
  private double[] normalised(Slopes.Course course, int response, int factor) {
    double least =
        NEAR_ZERO
            * IntStream.range(0, slopes.rows())
                .mapToDouble(row -> Math.abs(course.value(row, response)))
                .max()
                .orElseThrow();
    return column(
        row ->
            Math.abs(course.value(row, response)) > least
                ? course.effect(row, response, factor) / course.value(row, response)
                : Double.NaN);
  }

  private Unit unitOf(int response, int factor) {
    return slopes.responses().get(response).unit().per(slopes.factors().get(factor).unit());
  }

  private double[] column(IntToDoubleFunction ofRow) {
    return IntStream.range(0, slopes.rows()).mapToDouble(ofRow).toArray();
  }

  private double rms(IntToDoubleFunction ofRow) {
    return Math.sqrt(
        IntStream.range(0, slopes.rows())
            .mapToDouble(row -> Math.pow(ofRow.applyAsDouble(row), 2))
            .average()
            .orElseThrow());
  }
}
