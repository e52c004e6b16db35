package org.thiosim.studies.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.solver.SolverException;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Values;

/**
 * Works out readings in one place: on one setup, and perhaps at a time or a position.
 *
 * @param cursor the time and position, and what else is being varied, by name
 */
record Evaluation(
    Runner runner, Vocabulary vocabulary, Setup setup, Map<String, Sweep.Point> cursor) {
  /** A value that cannot be had, through no mistake in the case. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    Failure(String reason) {
      super(reason);
    }
  }

  /** Ends an evaluation in which a search has found nothing. */
  private static final class NotFound extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Evaluation at(Sweep.Point point) {
    String path = point.sweep().path();
    Map<String, Sweep.Point> more = new HashMap<>(cursor);
    more.put(path, point);
    boolean sameRun = path.equals(Sweep.TIME) || path.equals(Sweep.POSITION);
    return new Evaluation(runner, vocabulary, sameRun ? setup : setup.at(point), more);
  }

  /** Empty where a search finds nothing. */
  Optional<Expression> find(Reading reading) {
    try {
      return Optional.of(value(reading));
    } catch (NotFound nothing) {
      return Optional.empty();
    } catch (SolverException failure) {
      throw new Failure(Job.inWords(failure));
    }
  }

  private Expression value(Reading reading) {
    return reading
        .search()
        .map(search -> searched(search, reading))
        .orElseGet(() -> plain(reading.formula(), reading));
  }

  private Expression searched(Search search, Reading reading) {
    Sweep.Point found =
        search
            .find(
                x -> {
                  Expression value = at(search.sweep().at(x)).plain(reading.formula(), reading);
                  if (!search.isForExtreme()) {
                    Values.in(value, search.target().unit(), search.goal().location(), "this");
                  }
                  return Values.si(value);
                })
            .orElseThrow(NotFound::new);
    if (search.give().isEmpty() && !search.isForExtreme()) {
      return Values.of(found.quantity());
    }
    return at(found).plain(search.give().orElse(reading.formula()), reading);
  }

  private Expression plain(Formula formula, Reading reading) {
    Optional<Sweep.Point> now = Optional.ofNullable(cursor.get(Sweep.TIME));
    Names names = new Names(this, reading.terms());
    if (reading.moment().isEmpty()) {
      return names.evaluate(
          formula, now.stream().mapToDouble(point -> point.quantity().si()).findAny());
    }
    Moment moment = reading.moment().get();
    // This first evaluation makes the runs, which tell the times of their rows.
    names.evaluate(formula, OptionalDouble.of(moment.to()));
    List<Double> times = names.rowTimes();
    if (times.isEmpty()) {
      throw moment.key().error("'" + moment.key().text() + "' needs a result of a dynamic run");
    }
    return moment.of(
        time -> names.evaluate(formula, OptionalDouble.of(time)),
        times.stream().mapToDouble(Double::doubleValue));
  }

  Expression term(Reading.Term term) {
    return new Evaluation(runner, vocabulary, vocabulary.setup(term.written(), setup), cursor)
        .value(term.reading());
  }
}
