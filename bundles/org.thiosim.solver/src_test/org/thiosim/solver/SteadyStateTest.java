package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.solver.Sketch.rate;
import static org.thiosim.solver.Sketch.value;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Unknown;

class SteadyStateTest {
  private static final double PER_DAY = 1 / 86_400.0;
  private static final double FEED = 10;
  private static final double YIELD = 0.5;
  private static final UnaryOperator<Expression> MONOD = s -> s.over(s.plus(1));
  private static final UnaryOperator<Expression> HALDANE = s -> s.over(s.plus(1).plus(s.times(s)));

  private final Sketch sketch = new Sketch();

  @ParameterizedTest
  @ValueSource(doubles = {100, 1, 1e-6, 1e-9, 1e-10, 1e-11, 1e-12, 1e-15, 1e-30, 1e-200})
  void aChemostatLivesFromAnyInoculum(double inoculum) {
    double[] dilutions = {0.01, 0.1, 0.3, 0.5, 0.8, 0.9};
    for (double dilution : dilutions) {
      for (double substrate : new double[] {0, FEED}) {
        Sketch own = new Sketch();
        chemostat(own, MONOD, dilution, substrate, inoculum);
        Simulation simulation = settled(own);
        double left = dilution / (1 - dilution);
        assertEquals(left, value(simulation, 0), 1e-11);
        assertEquals(YIELD * (FEED - left), value(simulation, 1), 1e-11);
      }
    }
  }

  @Test
  void twoTinyInoculaBothLive() {
    chemostat(sketch, MONOD, 0.5, FEED, 1e-40);
    chemostat(sketch, MONOD, 0.2, FEED, 1e-40);
    Simulation simulation = settled(sketch);
    assertEquals(1, value(simulation, 0), 1e-11);
    assertEquals(0.25, value(simulation, 2), 1e-11);
  }

  @Test
  void tooMuchFlowWashesOut() {
    chemostat(sketch, MONOD, 0.95, 0, 5);
    Simulation simulation = settled(sketch);
    assertEquals(FEED, value(simulation, 0), 1e-11);
    assertEquals(0, value(simulation, 1), 1e-14);
  }

  @Test
  void aSterileVesselStaysSterile() {
    chemostat(sketch, MONOD, 0.5, 0, 0);
    assertEquals(0, value(settled(sketch), 1));
  }

  @Test
  void theStartDecidesBetweenTwoStableStates() {
    chemostat(sketch, HALDANE, 0.2, 0, 5);
    chemostat(sketch, HALDANE, 0.2, FEED, 0.1);
    Simulation simulation = settled(sketch);
    assertEquals(2 - Math.sqrt(3), value(simulation, 0), 1e-11);
    assertEquals(FEED, value(simulation, 2), 1e-11);
  }

  @Test
  void aStartOnTheSaddleLeavesIt() {
    double saddle = 2 + Math.sqrt(3);
    chemostat(sketch, HALDANE, 0.2, saddle, YIELD * (FEED - saddle));
    double s = value(settled(sketch), 0);
    assertEquals(s < saddle ? 2 - Math.sqrt(3) : FEED, s, 1e-11);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-30})
  void aBatchKeepsWhatIsConserved(double inoculum) {
    chemostat(sketch, MONOD, 0, FEED, inoculum);
    Simulation simulation = settled(sketch);
    assertEquals(0, value(simulation, 0), 1e-12);
    assertEquals(inoculum + YIELD * FEED, value(simulation, 1), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.1, 30, 1e4, 1e7})
  void aClosedRingSharesItsContentByResidenceTime(double speed) {
    Random random = new Random(1);
    for (int size = 2; size < 30; size++) {
      Sketch ring = new Sketch();
      double[] stays = random.doubles(size, 0.1, 3).toArray();
      Unknown[] tanks = new Unknown[size];
      Arrays.setAll(tanks, i -> ring.amount("tank" + i, i == 0 ? 1 : 0));
      for (int i = 0; i < size; i++) {
        int before = (i + size - 1) % size;
        Expression inflow = tanks[before].value().times(speed / stays[before]);
        rate(tanks[i], inflow.minus(tanks[i].value().times(speed / stays[i])));
      }
      assertEquals(stays[0] / Arrays.stream(stays).sum(), value(settled(ring), 0), 1e-7);
    }
  }

  @Test
  void aSecondOrderReactionRunsToItsEnd() {
    Unknown a = sketch.amount("a", 1);
    Expression reaction = a.value().times(a.value());
    rate(a, reaction.negated());
    rate(sketch.amount("b", 0), reaction);
    assertEquals(1, value(settled(sketch), 1), 1e-8);
  }

  @Test
  void aFastEquilibriumBesideASlowLeakIsNotYetSteady() {
    Unknown a = sketch.amount("a", 1);
    Unknown b = sketch.amount("b", 0);
    Expression exchange = a.value().minus(b.value().times(3)).times(100);
    rate(a, Expression.of(2).minus(a.value()).times(1e-9).minus(exchange));
    rate(b, exchange);
    assertEquals(2, value(settled(sketch), 0), 1e-10);
  }

  @Test
  void aControlledLoopOfEightHundredUnknownsSettlesAndStays() {
    int tanks = 200;
    Simulation simulation = settled(Cascade.sketch(tanks));
    int last = Cascade.FIRST_TANK + 4 * (tanks - 1);
    assertEquals(Cascade.SETPOINT, value(simulation, last), 1e-12);
    assertEquals(0, value(simulation, last + 4));
    double biomass = value(simulation, last + 1);
    assertEquals(biomass, Sketch.valueAt(simulation, 1e7, last + 1), 1e-9 * biomass);
    assertEquals(1, value(simulation, last + 4) / value(simulation, last + 5), 1e-9);
  }

  @Test
  void tenTimesTheTanksSettleInUnderTwiceTheSteps() {
    long few = settled(Cascade.sketch(10)).statistics().steps();
    long many = settled(Cascade.sketch(100)).statistics().steps();
    assertTrue(many < 2 * few, many + " steps against " + few);
  }

  /** db/da = −1/(1 + a), so b ends at ln 2. No invariant is linear, to hide a rough way there. */
  @Test
  void aStateThatDependsOnTheWayIsFollowedAtTheTolerance() {
    Unknown a = sketch.amount("a", 1);
    rate(a, a.value().times(a.value().plus(1)).negated());
    rate(sketch.amount("b", 0), a.value());
    Simulation simulation = sketch.compile().newSimulation(1e-7);
    simulation.settle();
    assertEquals(Math.log(2), value(simulation, 1), 1e-8);
  }

  @Test
  void inputsAndTheClockAreHeld() {
    Unknown y = sketch.state("y", 0);
    rate(y, sketch.input("u", 0).plus(Sketch.TIME).minus(y.value()));
    Simulation simulation = sketch.compile().newSimulation();
    simulation.follow(0, Schedule.linear(new double[] {0, 10}, new double[] {0, 20}));
    simulation.start(5);
    simulation.settle();
    assertEquals(5, simulation.time());
    assertEquals(15, value(simulation, 0), 1e-12);
    assertEquals(15 + 3 * Math.exp(-1), Sketch.valueAt(simulation, 6, 0), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-20, 0})
  void anOscillatorIsRefusedEvenFromItsRoot(double start) {
    Unknown x = sketch.state("loop.x", start);
    Unknown v = sketch.state("loop.v", 0);
    rate(x, v.value());
    rate(v, x.value().times(x.value()).complement().times(v.value()).times(0.1).minus(x.value()));
    assertRefused("loop.", "keeps oscillating between -2");
  }

  @Test
  void steadyFillingIsRefused() {
    rate(sketch.state("tank.volume", 1), Expression.of(1e-9));
    assertRefused("tank.volume", "keeps rising");
  }

  @Test
  void steadyDrainingIsRefused() {
    rate(sketch.amount("tank.volume", 1), Expression.of(-1e-3));
    assertRefused("tank.volume", "at least 0");
  }

  @Test
  void exponentialGrowthIsRefused() {
    Unknown x = sketch.amount("tank.X", 1);
    rate(x, x.value().times(PER_DAY));
    assertRefused("tank.X", "grows without bound");
  }

  private void assertRefused(String subject, String words) {
    SolverException failure = assertThrows(SolverException.class, () -> settled(sketch));
    assertTrue(failure.subject().startsWith(subject), failure.getMessage());
    assertTrue(failure.reason().contains(words), failure.getMessage());
  }

  private static Simulation settled(Sketch sketch) {
    Simulation simulation = sketch.compile().newSimulation();
    simulation.settle();
    return simulation;
  }

  /** The dilution and the growth law are per day. */
  private static void chemostat(
      Sketch sketch,
      UnaryOperator<Expression> law,
      double dilution,
      double substrate,
      double biomass) {
    Unknown s = sketch.amount("tank.S", substrate);
    Unknown x = sketch.amount("tank.X", biomass);
    Expression growth = law.apply(s.value()).times(x.value());
    rate(s, s.value().minus(FEED).times(-dilution).minus(growth.over(YIELD)).times(PER_DAY));
    rate(x, growth.minus(x.value().times(dilution)).times(PER_DAY));
  }
}
