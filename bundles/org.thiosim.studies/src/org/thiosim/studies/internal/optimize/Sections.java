package org.thiosim.studies.internal.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.tables.report.Plot;

/** Runs across the range of each factor, with the others at their best. */
record Sections(Problem problem, Answer best) {
  private static final int POINTS = 11;

  List<double[]> points() {
    List<double[]> points = new ArrayList<>();
    for (int factor = 0; factor < problem.factors().size(); factor++) {
      for (int i = 0; i < POINTS; i++) {
        double[] point = best.input();
        point[factor] = problem.intervals().get(factor).tidyAt(i / (POINTS - 1.0));
        points.add(point);
      }
    }
    return points;
  }

  /** Each response against each factor, from the answers to {@link #points}. */
  List<Plot> plots(List<Answer> answers) {
    List<Plot> plots = new ArrayList<>();
    for (int response = 0; response < problem.subject().responses().size(); response++) {
      for (int factor = 0; factor < problem.factors().size(); factor++) {
        plots.add(plot(response, factor, answers.subList(factor * POINTS, (factor + 1) * POINTS)));
      }
    }
    return plots;
  }

  private Plot plot(int place, int factor, List<Answer> section) {
    Response response = problem.subject().responses().get(place);
    ToDoubleFunction<Answer> x = run -> run.input()[factor];
    ToDoubleFunction<Answer> y = run -> run.failure().isEmpty() ? run.values()[place] : Double.NaN;
    List<Answer> runs = new ArrayList<>(section);
    runs.add(best);
    runs.sort(Comparator.comparingDouble(x));
    Plot plot =
        new Plot(response.name(), problem.factors().get(factor).heading(), response.heading())
            .line(
                response.name(),
                runs.stream().mapToDouble(x).toArray(),
                runs.stream().mapToDouble(y).toArray())
            .labelledPoint("best", x.applyAsDouble(best), y.applyAsDouble(best));
    for (Limit limit : problem.limits()) {
      if (limit.place() == place) {
        plot.level(limit.toString(), limit.bound());
      }
    }
    return problem.intervals().get(factor).logarithmic() ? plot.logarithmicX() : plot;
  }
}
