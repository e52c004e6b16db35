package org.thiosim.studies.internal.optimize;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.trial.Limit;

/**
 * One local search as a task. Its input is the start, and then the sizes of the cost and of each
 * limited response.
 */
final class Descent {
  /** The search aims this far inside each limit, so that where it ends meets it exactly. */
  private static final double MARGIN = 1e-6;

  private final Problem problem;
  private final Job run;
  private final double[] start;
  private final double[] sizes;
  private Answer best;
  private int runs;

  /** The best run of a search, and what the search took. */
  record End(Answer best, int runs, boolean converged) {
    static End of(Answer task, int factors) {
      double[] values = task.values();
      return new End(
          Answer.of(
              Arrays.copyOfRange(values, 2, 2 + factors),
              Arrays.copyOfRange(values, 2 + factors, values.length),
              task.warnings()),
          (int) values[0],
          values[1] > 0);
    }
  }

  private Descent(Problem problem, Job run, double[] input) {
    this.problem = problem;
    this.run = run;
    start = Arrays.copyOf(input, problem.factors().size());
    sizes = Arrays.copyOfRange(input, start.length, input.length);
    best = Answer.failed(start, "it has not been run");
  }

  static Job job(Problem problem, Job run) {
    return new Job(
        "descend", (input, warnings) -> new Descent(problem, run, input).descend(warnings));
  }

  /** The input for a start, with sizes from the runs that screened the ranges. */
  static double[] inputFor(Problem problem, Answer start, List<Answer> screened) {
    DoubleStream sizes =
        DoubleStream.concat(
            DoubleStream.of(spread(screened, problem::costOf)),
            problem.limits().stream()
                .mapToDouble(limit -> spread(screened, each -> each.values()[limit.place()])));
    return DoubleStream.concat(Arrays.stream(start.input()), sizes).toArray();
  }

  /** Only the warnings of the best run are told. */
  private double[] descend(Consumer<String> warnings) {
    // The error of a run through time jumps with its steps, so its slopes need a wider base.
    double difference =
        problem.subject().isSteady()
            ? 1e-6
            : Math.sqrt(problem.subject().model().runSettings().tolerance());
    boolean converged =
        new LocalSearch(this::scaled, problem.fractionsOf(start), difference).descend();
    best.warnings().forEach(warnings);
    return Stream.of(new double[] {runs, converged ? 1 : 0}, best.input(), best.values())
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private Optional<double[]> scaled(double[] fractions) {
    Answer answer = run.answer(runs++ == 0 ? start : problem.valuesAt(fractions));
    if (answer.failure().isPresent()) {
      return Optional.empty();
    }
    if (problem.bestFirst().compare(answer, best) < 0) {
      best = answer;
    }
    List<Limit> limits = problem.limits();
    double[] scaled = new double[sizes.length];
    scaled[0] = problem.costOf(answer) / sizes[0];
    for (int i = 1; i < scaled.length; i++) {
      scaled[i] = Problem.room(limits.get(i - 1), answer.values(), sizes[i]) - MARGIN;
    }
    return Optional.of(scaled);
  }

  /** Of the lower half, since one wild run would make all the others look alike. */
  private static double spread(List<Answer> runs, ToDoubleFunction<Answer> value) {
    DoubleSummaryStatistics half =
        runs.stream().mapToDouble(value).sorted().limit(runs.size() / 2 + 1).summaryStatistics();
    return DoubleStream.of(half.getMax() - half.getMin(), Math.abs(half.getMax()), 1)
        .filter(size -> size > 0)
        .findFirst()
        .orElseThrow();
  }
}
