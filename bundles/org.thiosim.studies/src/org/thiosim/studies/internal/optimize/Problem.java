package org.thiosim.studies.internal.optimize;

import static org.thiosim.files.Form.required;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.FastMath;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Goal;
import org.thiosim.studies.internal.trial.Interval;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Subject;

/** What is to be optimised: a goal, the factors with their ranges, and limits on responses. */
final class Problem {
  static final Form FORM =
      Goal.FORM.with(
          required("factors", new Shape.Named(Interval.FORM), "The range of each path"),
          Limit.LIMITS,
          Form.optional(Subject.RESPONSES.name(), Subject.RESPONSES.shape(), "More to report"),
          Subject.STEADY);

  private final Goal goal;
  private final Subject subject;
  private final List<Factor> factors = new ArrayList<>();
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Limit> limits;

  /** The goal is one of the factors or one of the responses, and the other place is negative. */
  private final int goalFactor;

  private final int goalResponse;

  Problem(Plant plant, Yaml.Mapping section) {
    goal = Goal.read(section);
    goalFactor = section.mapping("factors").names().indexOf(goal.name().text());
    List<Yaml> bounds = section.list(Limit.LIMITS.name());
    List<Yaml.Scalar> wanted = new ArrayList<>(goalFactor < 0 ? List.of(goal.name()) : List.of());
    wanted.addAll(Limit.responsesOf(bounds));
    section.list(Subject.RESPONSES.name()).forEach(each -> wanted.add(each.asScalar("a response")));
    subject = new Subject(plant, section, wanted);
    goalResponse = goalFactor < 0 ? subject.placeOf(goal.name()) : -1;
    limits = Limit.read(bounds, subject);
    for (Yaml.Entry entry : Factor.entriesOf(section)) {
      Yaml.Mapping range = entry.value().asMapping(entry.name());
      Factor factor = subject.factor(entry.key(), range.requireScalar("from", entry.name()));
      factors.add(factor);
      intervals.add(Interval.read(factor, range));
    }
  }

  Goal goal() {
    return goal;
  }

  Subject subject() {
    return subject;
  }

  List<Factor> factors() {
    return factors;
  }

  List<Interval> intervals() {
    return intervals;
  }

  List<Limit> limits() {
    return limits;
  }

  Unit goalUnit() {
    return goalFactor < 0
        ? subject.responses().get(goalResponse).unit()
        : factors.get(goalFactor).unit();
  }

  /** NaN for a run that failed. */
  double goalOf(Answer run) {
    if (run.failure().isPresent()) {
      return Double.NaN;
    }
    return goalFactor < 0 ? run.values()[goalResponse] : run.input()[goalFactor];
  }

  double costOf(Answer run) {
    return goal.cost(goalOf(run));
  }

  boolean isFeasible(Answer run) {
    return run.failure().isEmpty() && Limit.areMet(limits, run.values());
  }

  /**
   * How far a run is within a limit, or beyond it if negative. It is about the relative distance
   * near the bound and its logarithm far away, since a concentration can span many decades.
   *
   * @param size of the response, for a bound of zero
   */
  static double room(Limit limit, double[] responses, double size) {
    double scale = limit.bound() == 0 ? size : Math.abs(limit.bound()) / 100;
    double room =
        FastMath.asinh(limit.bound() / scale) - FastMath.asinh(responses[limit.place()] / scale);
    return limit.upper() ? room : -room;
  }

  /** Feasible runs by their cost, and then the others by how far they are from it. */
  Comparator<Answer> bestFirst() {
    return Comparator.comparingDouble(this::violation).thenComparingDouble(this::costOf);
  }

  double[] valuesAt(double[] fractions) {
    return IntStream.range(0, fractions.length)
        .mapToDouble(i -> intervals.get(i).at(fractions[i]))
        .toArray();
  }

  double[] fractionsOf(double[] values) {
    return IntStream.range(0, factors.size())
        .mapToDouble(i -> Math.max(0, Math.min(1, intervals.get(i).fractionOf(values[i]))))
        .toArray();
  }

  private double violation(Answer run) {
    return run.failure().isPresent()
        ? Double.POSITIVE_INFINITY
        : limits.stream().mapToDouble(limit -> Math.max(0, -room(limit, run.values(), 1))).sum();
  }
}
