package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.solver.Sketch.TIME;
import static org.thiosim.solver.Sketch.rate;
import static org.thiosim.solver.Sketch.variable;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thiosim.equations.Expression;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;

/** Every expected value is the derivative of a closed form. */
class SensitivitiesTest {
  private static final double TOLERANCE = 1e-8;
  private static final double ALLOWED = 1e-6;

  private final Sketch sketch = new Sketch();

  @Test
  void followsARateAStartAndAnInputThroughWhatIsPrepared() {
    Expression root = sketch.parameter("root", 0.5);
    Unknown y = state("y", sketch.parameter("start", 3).times(2));
    rate(y, sketch.input("feed", 1).minus(root.times(root).times(y.value())));
    Sensitivities.Run run = started(y.value(), "root", "start", "feed");
    for (double t : new double[] {0, 0.3, 2, 11}) {
      // y = feed/k + (2 start − feed/k) exp(−k t), with k = root²
      double decay = Math.exp(-0.25 * t);
      double byK = -16 * (1 - decay) - 2 * t * decay;
      assertAt(run, t, byK, 2 * decay, 4 * (1 - decay));
    }
  }

  @Test
  void keepsItsAccuracyWhereTheStatesAreAtRest() {
    Unknown y = sketch.state("y", 2);
    rate(y, sketch.parameter("goal", 2).minus(y.value()).times(5));
    Sensitivities.Run run = started(y.value(), "goal");
    for (double t : new double[] {0.01, 0.1, 0.5, 3}) {
      assertAt(run, t, 1 - Math.exp(-5 * t));
    }
  }

  @Test
  void hasTheOrderOfTheMethodWhereTimeAndStateMultiply() {
    Unknown y = sketch.state("y", 1);
    rate(y, sketch.parameter("k", 2).times(TIME).times(y.value().pow(2)).negated());
    Sensitivities.Run run = started(y.value(), "k");
    // y = 1/(1 + k t²/2)
    assertAt(run, 3, -4.5 / 100);
    Simulation plain = sketch.started(TOLERANCE);
    plain.advanceTo(3);
    assertTrue(run.simulation().statistics().steps() < 1.5 * plain.statistics().steps());
  }

  @Test
  void passesThroughTheIntermediateValuesOfTheJacobian() {
    List<Unknown> states = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      states.add(sketch.state("y" + i, 1.0 / 12));
    }
    Expression sum = Expression.sum(states.stream().map(Unknown::value).toList());
    Expression loss = sketch.parameter("k", 2).times(sum.times(sum));
    states.forEach(y -> rate(y, loss.times(y.value()).negated()));
    Sensitivities.Run run = started(sum, "k");
    assertTrue(sketch.compile().system().jacobian().size() > states.size());
    // The sum is (1 + 2 k t)^(−1/2).
    assertAt(run, 2, -2.0 / 27);
    Simulation plain = sketch.started(TOLERANCE);
    plain.advanceTo(2);
    assertTrue(run.simulation().statistics().steps() < 1.5 * plain.statistics().steps());
  }

  @Test
  void movesAnAlgebraicUnknownAtTheJumpOfAnInput() {
    Expression gain = sketch.parameter("gain", 4);
    Unknown z = sketch.algebraic("z", 1);
    z.define(z.value().pow(2).minus(gain.times(sketch.input("u", 1))));
    Unknown y = sketch.state("y", 0);
    rate(y, z.value());
    Sensitivities.Run run = newRun(y.value().plus(z.value()), "gain");
    run.simulation().follow(0, Schedule.steps(new double[] {0, 2}, new double[] {1, 9}));
    run.simulation().start(0);
    // z = √(gain u), and y is its integral.
    assertAt(run, 1, 0.25 + 0.25);
    assertAt(run, 2, 0.5 + 0.75);
    assertAt(run, 3, 1.25 + 0.75);
  }

  @Test
  void passesAKinkInAnAlgebraicEquation() {
    Unknown x = sketch.state("x", 0);
    rate(x, sketch.parameter("speed", 1));
    Unknown z = sketch.algebraic("z", 0);
    z.define(z.value().minus(x.value().min(Expression.ONE)));
    Unknown y = sketch.state("y", 0);
    rate(y, z.value());
    // Beyond the kink, y = t − 1/(2 speed).
    assertAt(started(y.value().plus(z.value()), "speed"), 3, 0.5);
  }

  @Test
  void startsALagAtRest() {
    Unknown lag = sketch.builder.add(Unknown.stateAtRest(variable("lag"), 1e-3));
    rate(lag, sketch.parameter("p", 3).pow(2).minus(lag.value()));
    assertAt(started(lag.value(), "p"), 0, 6);
  }

  @Test
  void carriesADoseAtAGivenTime() {
    Unknown y = sketch.state("y", 0);
    rate(y, sketch.parameter("k", 0.5).times(y.value()).negated());
    Expression due = TIME.below(Expression.ONE).complement();
    Expression pending = y.value().below(Expression.of(1e-9));
    sketch.event("dose", due.times(pending), y, sketch.parameter("dose", 3));
    assertAt(started(y.value(), "k", "dose"), 3, -6 * Math.exp(-1), Math.exp(-1));
  }

  @Test
  void movesAnEventWithTheParameters() {
    Unknown y = sketch.state("y", 1);
    rate(y, sketch.parameter("k", 1).times(y.value()).negated());
    Unknown square = sketch.algebraic("square", 1);
    square.define(square.value().minus(y.value().pow(2)));
    Expression floor = sketch.parameter("floor", 0.5);
    sketch.event("refill", floor.pow(2).minus(square.value()), y, Expression.ONE);
    Sensitivities.Run run = started(y.value(), "k", "floor");
    // After n refills, y = exp(−k t)/floor^n.
    assertAt(run, 1, -2 * Math.exp(-1), -4 * Math.exp(-1));
    assertAt(run, 1.5, -6 * Math.exp(-1.5), -16 * Math.exp(-1.5));
  }

  @Test
  void movesAnEventWithTheOneThatSetsItOff() {
    Unknown first = sketch.held("first", 0);
    Unknown second = sketch.held("second", 0);
    Unknown y = sketch.state("y", 0);
    rate(y, second.value());
    Expression late = TIME.minus(sketch.parameter("when", 2));
    sketch.event("first", late.times(first.value().complement()), first, Expression.ONE);
    sketch.event("second", first.value().times(second.value().below(Expression.ONE)), second, TIME);
    // y = when (t − when)
    assertAt(started(y.value(), "when"), 7, 3);
  }

  @Test
  void keepsAnEventAtTheJumpThatSetsItOff() {
    Unknown on = sketch.held("on", 0);
    Unknown y = sketch.state("y", 0);
    Expression limit = sketch.parameter("limit", 2);
    rate(y, on.value().times(limit));
    Expression excess = sketch.input("u", 1).plus(TIME.times(0.1)).minus(limit);
    sketch.event("switch", excess.times(on.value().complement()), on, Expression.ONE);
    Sensitivities.Run run = newRun(y.value(), "limit");
    run.simulation().follow(0, Schedule.steps(new double[] {0, 2}, new double[] {1, 9}));
    run.simulation().start(0);
    // y = limit (t − 2)
    assertAt(run, 5, 3);
  }

  @Test
  void findsThoseOfASteadyStateThatIsReachedSlowly() {
    Unknown y = sketch.state("y", 2);
    rate(y, sketch.parameter("p", 4).minus(y.value().pow(2)).times(1e-8));
    Sensitivities.Run run = newRun(y.value(), "p");
    run.simulation().settle();
    assertAt(run, 0, 0.25);
    assertAt(run, 1e7, 0.25);
  }

  @Test
  void remembersWhatAClosedVesselConserves() {
    Unknown food = state("food", sketch.parameter("start", 3));
    Unknown cells = sketch.state("cells", 1);
    Expression uptake = sketch.parameter("k", 2).times(food.value()).times(cells.value());
    rate(food, uptake.negated());
    rate(cells, uptake.times(sketch.parameter("yield", 0.4)));
    Sensitivities.Run run = newRun(cells.value(), "start", "yield", "k");
    run.simulation().settle();
    // cells = 1 + yield × start
    assertAt(run, 0, 0.4, 3, 0);
  }

  @Test
  void refusesASteadyStateThatAnyChangeUpsets() {
    Unknown level = sketch.state("level", 1);
    rate(level, sketch.parameter("inflow", 1).minus(1));
    Sensitivities.Run run = newRun(level.value(), "inflow");
    SolverException failure = assertThrows(SolverException.class, run.simulation()::settle);
    assertEquals("level", failure.subject());
  }

  private Unknown state(String path, Expression start) {
    return sketch.builder.add(Unknown.state(variable(path), start, 1e-3));
  }

  private Sensitivities.Run newRun(Expression result, String... paths) {
    sketch.builder.add(new Result(variable("result"), result, Result.Rank.STANDARD));
    CompiledSystem compiled = sketch.compile();
    List<Parameter> chosen = Stream.of(paths).map(path -> find(compiled.system(), path)).toList();
    return Sensitivities.of(compiled, chosen).newRun(TOLERANCE);
  }

  private Sensitivities.Run started(Expression result, String... paths) {
    Sensitivities.Run run = newRun(result, paths);
    run.simulation().start(0);
    return run;
  }

  private static Parameter find(NumericSystem system, String path) {
    return Stream.concat(system.parameters().stream(), system.inputs().stream())
        .filter(each -> each.variable().path().equals(path))
        .findFirst()
        .orElseThrow();
  }

  private static void assertAt(Sensitivities.Run run, double time, double... expected) {
    run.simulation().advanceTo(time);
    double[][] derivatives = new double[1][expected.length];
    run.derivatives(derivatives);
    assertArrayEquals(expected, derivatives[0], ALLOWED, "at " + time);
  }
}
