package org.thiosim.studies.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;

/** Says what an optimisation found, what holds it there, and how far to trust it. */
record Verdict(Problem problem, Answer best, Output output) {
  /** As a share of a range or of a bound. */
  private static final double CLOSE = 1e-3;

  /** Beside the plant as it is, where that lies within the ranges. */
  void reportBest(Optional<Answer> asItIs) {
    if (problem.isFeasible(best)) {
      Quantity reached = new Quantity(problem.goalOf(best), problem.goalUnit());
      output
          .summary()
          .paragraph("The %s that was found is %s.".formatted(problem.goal().inWords(), reached));
      for (int i = 0; i < problem.factors().size(); i++) {
        Factor factor = problem.factors().get(i);
        output.setting(factor.path(), factor.at(best.input()[i]));
      }
    } else {
      output
          .summary()
          .warning("no run met all the limits; the values given are those that came nearest");
    }
    Sheet sheet = output.sheet("optimum", List.of("name", "best", "as it is", "unit", "remark"));
    double[] fractions = problem.fractionsOf(best.input());
    for (int i = 0; i < fractions.length; i++) {
      int place = i;
      Factor factor = problem.factors().get(i);
      sheet
          .text(factor.path())
          .numbers(best.input()[i], asItIs.map(run -> run.input()[place]).orElse(Double.NaN))
          .text(TextTable.cell(factor.unit()))
          .text(Math.min(fractions[i], 1 - fractions[i]) < CLOSE ? "at the end of its range" : "")
          .endRow();
    }
    for (int i = 0; i < best.values().length; i++) {
      int place = i;
      Response response = problem.subject().responses().get(i);
      sheet
          .text(response.name())
          .numbers(best.values()[i], asItIs.map(run -> run.values()[place]).orElse(Double.NaN))
          .text(TextTable.cell(response.unit()))
          .text(remarkOn(i))
          .endRow();
    }
    output.summary().table(sheet);
    best.warnings().forEach(text -> output.summary().warning("with these values, " + text));
  }

  void reportSearches(List<Descent.End> ends) {
    List<String> headings = new ArrayList<>(List.of("runs", "came to rest", "meets the limits"));
    problem.factors().forEach(factor -> headings.add(factor.heading()));
    problem.subject().responses().forEach(response -> headings.add(response.heading()));
    Sheet sheet = output.sheet("searches", headings);
    for (Descent.End end : ends) {
      sheet
          .numbers(end.runs())
          .text(end.converged() ? "yes" : "no")
          .text(problem.isFeasible(end.best()) ? "yes" : "no")
          .numbers(end.best().input())
          .numbers(end.best().values())
          .endRow();
    }
    long agreeing = ends.stream().filter(end -> isAsGood(end.best())).count();
    if (problem.isFeasible(best)) {
      output
          .summary()
          .paragraph(
              "%s of %s local searches reached that value.".formatted(agreeing, ends.size()));
    }
    if (ends.stream().noneMatch(end -> end.converged() && isAsGood(end.best()))
        && problem.isFeasible(best)) {
      output
          .summary()
          .warning(
              "no search came to rest at the best run, so there may be a better one; give more 'starts'");
    }
    output.details().heading("Local searches").table(sheet);
  }

  private boolean isAsGood(Answer run) {
    double cost = problem.costOf(best);
    return problem.isFeasible(run)
        && problem.costOf(run) - cost <= CLOSE * Math.max(Math.abs(cost), CLOSE);
  }

  private String remarkOn(int response) {
    List<String> remarks = new ArrayList<>();
    for (Limit limit : problem.limits()) {
      if (limit.place() == response) {
        boolean binds = Problem.room(limit, best.values(), 1) < CLOSE;
        String state = limit.isMetBy(best.values()) ? (binds ? "at" : "within") : "beyond";
        remarks.add(
            "%s the limit of %s"
                .formatted(state, new Quantity(limit.bound(), limit.response().unit())));
      }
    }
    return String.join("; ", remarks);
  }
}
