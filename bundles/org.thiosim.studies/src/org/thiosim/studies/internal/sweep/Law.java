package org.thiosim.studies.internal.sweep;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Goal;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.report.Plot;

/** A feed-forward law: the best value of a sweep's second factor for each value of its first. */
final class Law {
  static final Form FORM =
      Goal.FORM.with(
          optional("formula", TEXT, "Of the first factor, to be fitted to the best of the second"),
          optional("coefficients", new Shape.Named(TEXT), "Of the formula, with their starts"));

  private static final int POINTS_OF_CURVE = 101;

  private final Grid grid;
  private final Subject subject;
  private final Goal goal;
  private final int response;
  private final Optional<LawFormula> formula;
  private final Job job;

  Law(Yaml.Mapping written, Grid grid, Subject subject, Job run) {
    if (grid.axes().size() != 2) {
      throw written.error("a law gives the second factor from the first, so it needs two");
    }
    this.grid = grid;
    this.subject = subject;
    goal = Goal.read(written);
    response = subject.placeOf(goal.name());
    if (written.find("coefficients").isPresent()) {
      written.require("formula", "a law with coefficients");
    }
    formula =
        written
            .findScalar("formula")
            .map(text -> new LawFormula(text, written.mapping("coefficients"), given(), chosen()));
    job = Job.silent("refine", bracket -> newRidge().refine(run, bracket));
  }

  Job job() {
    return job;
  }

  int response() {
    return response;
  }

  Ridge newRidge() {
    return new Ridge(grid, goal, response);
  }

  /** Refines the ridge, fits the formula where it meets the limits, and draws both on the map. */
  void derive(Ridge ridge, List<Limit> limits, Tasks tasks, Output output, Plot map) {
    List<String> headings = new ArrayList<>(List.of(given().heading(), chosen().heading()));
    subject.responses().forEach(each -> headings.add(each.heading()));
    Sheet sheet = output.sheet("ridge", headings);
    List<double[]> points = new ArrayList<>();
    for (Answer answer : tasks.runAll(job, "refining the ridge", ridge.brackets())) {
      double[] found = answer.values();
      if (found.length > 0 && Limit.areMet(limits, Arrays.copyOfRange(found, 1, found.length))) {
        points.add(new double[] {answer.input()[0], found[0]});
        sheet.numbers(answer.input()[0]).numbers(found).endRow();
      }
    }
    double[] x = points.stream().mapToDouble(point -> point[0]).toArray();
    double[] y = points.stream().mapToDouble(point -> point[1]).toArray();
    map.points(goal.inWords(), x, y);
    output
        .summary()
        .paragraph(
            "For %s of %s values of %s, the %s lies inside the range of %s%s."
                .formatted(
                    x.length,
                    grid.axes().get(0).size(),
                    given().path(),
                    goal.inWords(),
                    chosen().path(),
                    limits.isEmpty() ? "" : " and meets the limits"));
    formula.ifPresent(law -> fit(law, x, y, output, map));
    output.details().heading("The ridge").plots(List.of(map)).table(sheet);
  }

  private void fit(LawFormula law, double[] x, double[] y, Output output, Plot map) {
    Optional<double[]> fitted = law.fit(x, y);
    if (fitted.isEmpty()) {
      output
          .summary()
          .warning(
              "the formula could not be fitted to %s points; add points, or change its starts"
                  .formatted(x.length));
      return;
    }
    Sheet sheet = output.sheet("law", List.of("coefficient", "value", "unit"));
    for (int i = 0; i < law.names().size(); i++) {
      Quantity value = law.coefficient(i, fitted.get());
      sheet
          .text(law.names().get(i))
          .numbers(value.value())
          .text(TextTable.cell(value.unit()))
          .endRow();
    }
    double error = MathArrays.distance(law.at(x, fitted.get()), y) / Math.sqrt(x.length);
    output
        .summary()
        .paragraph(
            "%s fits them with an rms error of %s.".formatted(law.text(), chosen().at(error)))
        .table(sheet);
    double[] fine =
        IntStream.range(0, POINTS_OF_CURVE)
            .mapToDouble(i -> x[0] + (x[x.length - 1] - x[0]) * i / (POINTS_OF_CURVE - 1))
            .toArray();
    map.line("fitted law", fine, law.at(fine, fitted.get()));
  }

  private Factor given() {
    return grid.factors().get(0);
  }

  private Factor chosen() {
    return grid.factors().get(1);
  }
}
