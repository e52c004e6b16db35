package org.thiosim.solver;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Sparsity;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Unknown.Kind;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;

/** The equations with the parameters and the work space of one run, as the algorithms see them. */
final class Model {
  /** In place of the index of an unknown, an event or a check. */
  static final int NONE = -1;

  final NumericSystem system;
  final int size;
  final double tolerance;
  final boolean jumpsReachConstraints;
  final double[] known;
  final double[] minimum;
  final double[] maximum;

  /** The diagonal of M. */
  final double[] mass;

  /** The unknowns that are under error control: all but the tallies. */
  final int[] controlled;

  Follower follower = Follower.NONE;
  long steps;
  long rejectedSteps;
  long events;
  private long evaluations;
  private long jacobians;
  private long factorizations;

  private final CompiledSystem compiled;
  private final double[] resolution;
  private final double[] scratch;
  private final SparseLu matrix;
  private final double[] diagonal;
  private double frozenTime = Double.NaN;

  Model(CompiledSystem compiled, double tolerance) {
    this.compiled = compiled;
    this.tolerance = tolerance;
    system = compiled.system();
    jumpsReachConstraints = compiled.jumpsReachConstraints();
    List<Unknown> unknowns = system.unknowns();
    size = unknowns.size();
    known = system.defaultKnowns();
    minimum = unknowns.stream().mapToDouble(each -> each.range().minimum()).toArray();
    maximum = unknowns.stream().mapToDouble(each -> each.range().maximum()).toArray();
    resolution = unknowns.stream().mapToDouble(Unknown::resolution).toArray();
    mass = unknowns.stream().mapToDouble(each -> each.kind() == Kind.ALGEBRAIC ? 0 : 1).toArray();
    controlled = indicesOf(kind -> kind != Kind.TALLY);
    scratch = new double[compiled.scratchLength()];
    matrix = compiled.newMatrix();
    diagonal = new double[system.jacobian().size()];
  }

  /** The same equations and knowns, with a work space of their own. */
  Model withTolerance(double other) {
    Model model = new Model(compiled, other);
    System.arraycopy(known, 0, model.known, 0, known.length);
    return model;
  }

  void countWorkOf(Model other) {
    steps += other.steps;
    rejectedSteps += other.rejectedSteps;
    evaluations += other.evaluations;
    jacobians += other.jacobians;
    factorizations += other.factorizations;
  }

  int[] indicesOf(Predicate<Kind> wanted) {
    return IntStream.range(0, size)
        .filter(i -> wanted.test(system.unknowns().get(i).kind()))
        .toArray();
  }

  /** The weights for {@link #factor} that hold the states, and let algebraic unknowns follow. */
  double[] weightsHoldingStates() {
    return Arrays.stream(mass).map(each -> each == 0 ? 0 : Double.POSITIVE_INFINITY).toArray();
  }

  /** The diagonal of M, but infinite for the unknowns that have no steady state to move to. */
  double[] weightsForSettling() {
    double[] weights = mass.clone();
    for (int i : indicesOf(kind -> kind == Kind.TALLY || kind == Kind.HELD)) {
      weights[i] = Double.POSITIVE_INFINITY;
    }
    return weights;
  }

  /** Makes the equations see this time whatever time is passed, until {@link #thaw}. */
  void freeze(double time) {
    frozenTime = time;
  }

  void thaw() {
    frozenTime = Double.NaN;
  }

  boolean isFrozen() {
    return !Double.isNaN(frozenTime);
  }

  /** The time that the equations see. */
  double clock(double time) {
    return isFrozen() ? frozenTime : time;
  }

  void run(Routine routine, double time, double[] unknowns, double[] output) {
    known[NumericSystem.TIME_SLOT] = clock(time);
    compiled.program(routine).run(unknowns, known, output, scratch);
  }

  /** Computes at least so many of the first results. */
  void results(int count, double time, double[] unknowns, double[] values) {
    known[NumericSystem.TIME_SLOT] = clock(time);
    compiled.program(Routine.RESULTS).runFor(count, unknowns, known, values, scratch);
  }

  /** Computes f, and returns the first unknown for which it is not finite, or {@link #NONE}. */
  int evaluate(double time, double[] unknowns, double[] rates) {
    evaluations++;
    run(Routine.EQUATIONS, time, unknowns, rates);
    return firstNotFinite(rates, size);
  }

  double[] newLinearization() {
    return new double[2 * size + system.jacobian().entryCount()];
  }

  /**
   * Computes f, ∂f/∂t and J, and returns as {@link #evaluate} does. A derivative that is not finite
   * is taken as 0: it belongs to a single point, and the error control answers for the step.
   */
  int linearize(double time, double[] unknowns, double[] linearization) {
    jacobians++;
    run(Routine.LINEARIZATION, time, unknowns, linearization);
    if (isFrozen()) {
      Arrays.fill(linearization, size, 2 * size, 0);
    }
    for (int i = size; i < linearization.length; i++) {
      if (!Double.isFinite(linearization[i])) {
        linearization[i] = 0;
      }
    }
    return firstNotFinite(linearization, size);
  }

  /**
   * Factors scale × weights − J, and returns the unknown whose pivot vanished, or {@link #NONE}. An
   * infinite weight holds its unknown.
   */
  int factor(double scale, double[] weights, double[] linearization) {
    factorizations++;
    for (int i = 0; i < size; i++) {
      diagonal[i] = scale * weights[i];
    }
    int row = matrix.factor(diagonal, linearization);
    return row == SparseLu.REGULAR ? NONE : unknownThatUses(row);
  }

  /** Solves in place with the last factors. */
  void solve(double[] vector) {
    matrix.solve(vector);
  }

  /** What an error or a change in an unknown is measured against. */
  double scale(int unknown, double value) {
    return Math.abs(value) + resolution[unknown];
  }

  /** The unknown with the largest change for its scale. A NaN is the largest. */
  int largest(double[] change, double[] unknowns) {
    int largest = NONE;
    double most = -1;
    for (int i : controlled) {
      double relative = Math.abs(change[i]) / scale(i, unknowns[i]);
      if (Double.isNaN(relative)) {
        return i;
      }
      if (relative > most) {
        most = relative;
        largest = i;
      }
    }
    return largest;
  }

  /** The largest change for its scale. */
  double norm(double[] change, double[] unknowns) {
    int i = largest(change, unknowns);
    return i == NONE ? 0 : Math.abs(change[i]) / scale(i, unknowns[i]);
  }

  /** The first unknown that is outside its range by more than the tolerance, or {@link #NONE}. */
  int firstOutOfRange(double[] unknowns) {
    for (int i : controlled) {
      if (overstep(i, unknowns[i]) > 1) {
        return i;
      }
    }
    return NONE;
  }

  /** How far a value is outside the range of its unknown, as a part of what is tolerated. */
  double overstep(int unknown, double value) {
    double excess = Math.max(minimum[unknown] - value, value - maximum[unknown]);
    return excess > 0 ? excess / (tolerance * scale(unknown, value)) : 0;
  }

  double clamp(int unknown, double value) {
    return Math.max(minimum[unknown], Math.min(maximum[unknown], value));
  }

  SolverException failure(double time, int unknown, String reason) {
    return new SolverException(time, system.unknowns().get(unknown).variable().path(), reason);
  }

  /** A value of an unknown, in the unit that the user knows. */
  String inWords(int unknown, double value) {
    Unit unit = system.unknowns().get(unknown).variable().unit();
    return (Numbers.brief(unit.fromSi(value)) + (unit.equals(Unit.ONE) ? "" : " " + unit)).strip();
  }

  String rangeInWords(int index) {
    Unknown unknown = system.unknowns().get(index);
    return unknown.range().inWords(unknown.variable().unit());
  }

  Statistics statistics() {
    return new Statistics(steps, rejectedSteps, evaluations, jacobians, factorizations, events);
  }

  static int firstNotFinite(double[] values, int count) {
    for (int i = 0; i < count; i++) {
      if (!Double.isFinite(values[i])) {
        return i;
      }
    }
    return NONE;
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
  }

  /** An intermediate value has no name, so the blame for it goes to an unknown that needs it. */
  private int unknownThatUses(int row) {
    if (row < size) {
      return row;
    }
    Sparsity jacobian = system.jacobian();
    for (int user = 0; user < jacobian.size(); user++) {
      for (int entry = jacobian.rowStart(user); entry < jacobian.rowStart(user + 1); entry++) {
        if (user != row && jacobian.column(entry) == row) {
          return unknownThatUses(user);
        }
      }
    }
    return 0;
  }
}
