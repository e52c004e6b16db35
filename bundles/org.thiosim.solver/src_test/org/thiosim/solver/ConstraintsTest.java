package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thiosim.solver.Sketch.rate;
import static org.thiosim.solver.Sketch.value;
import static org.thiosim.solver.Sketch.valueAt;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Link;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Range;

class ConstraintsTest {
  private static final double WATER = 1e-14;
  private static final double ACID = 1e-7;

  private final Sketch sketch = new Sketch();

  @ParameterizedTest
  @ValueSource(doubles = {-50, -2, 3, 7, 11, 16, 400})
  void findsThePhOfSixtyVolumesFromAnyGuess(double guess) {
    Random random = new Random(1);
    double[] expected = random.doubles(60, -1, 15).toArray();
    for (int i = 0; i < expected.length; i++) {
      double buffer = i % 2 == 0 ? 0 : Math.pow(10, -6 * random.nextDouble());
      double protons = Math.pow(10, -expected[i]);
      double base = WATER / protons - protons + buffer * ACID / (ACID + protons);
      ph(guess, Expression.of(base), buffer);
    }
    Simulation simulation = sketch.started(1e-6);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], value(simulation, i), 1e-8);
    }
  }

  @Test
  void areSolvedAfreshAfterANewParameterButNotAfterAnInputThatTheyDoNotRead() {
    Unknown level = sketch.state("tank.level", 2);
    Sketch.rate(level, sketch.input("feed.flow", 0));
    Unknown flow = sketch.algebraic("valve.flow", 1);
    flow.define(flow.value().minus(level.value().times(sketch.parameter("valve.size", 3))));
    Simulation simulation = sketch.started(1e-6);
    Statistics before = simulation.statistics();
    simulation.setInput(0, 1);
    assertEquals(6, value(simulation, 1), 1e-9);
    assertEquals(before, simulation.statistics());
    simulation.setParameter(0, 5);
    assertEquals(10, value(simulation, 1), 1e-9);
    assertEquals(15, Sketch.valueAt(simulation, 1, 1), 1e-6);
  }

  @Test
  void findsPhValuesThatDependOnEachOtherAndOnARecycle() {
    Link recycle = new Link(Sketch.variable("pump.flow"), 1e6, 1e-3);
    recycle.define(recycle.times(0.75).plus(1));
    Expression base = recycle.times(1e-3);
    for (int i = 0; i < 10; i++) {
      base = ph(0, base, 0).value().minus(7).times(i % 2 == 0 ? -1e-3 : 1e-3);
    }
    Simulation simulation = sketch.started(1e-6);
    double excess = 4e-3;
    for (int i = 0; i < 10; i++) {
      assertEquals(unbufferedPh(excess), value(simulation, i), 1e-8);
      excess = (unbufferedPh(excess) - 7) * (i % 2 == 0 ? -1e-3 : 1e-3);
    }
  }

  @Test
  void anUnbufferedTitrationIsRightBetweenSteps() {
    Unknown base = sketch.state("tank.base", -0.01);
    rate(base, Expression.of(1e-5));
    ph(7, base.value(), 0);
    Simulation simulation = sketch.started(1e-6);
    for (double time = 0.5; time < 2000; time += 1.5) {
      assertEquals(unbufferedPh(-0.01 + 1e-5 * time), valueAt(simulation, time, 1), 5e-5);
    }
  }

  @Test
  void findsPhAgainAfterAJumpAndAChangeOfParameter() {
    ph(7, sketch.input("base", 0).minus(sketch.parameter("acid", 0.1)), 0);
    Simulation simulation = sketch.started(1e-6);
    simulation.follow(0, Schedule.steps(new double[] {0, 5}, new double[] {0, 0.2}));
    assertEquals(13, valueAt(simulation, 5, 0), 1e-8);
    simulation.setParameter(0, 0.21);
    assertEquals(2, value(simulation, 0), 1e-8);
  }

  @Test
  void goesBackToTheFirstGuessWhereTheLastRootLeadsNowhere() {
    Unknown flow = sketch.algebraic("pump.flow", 1000);
    // Flat below 1, where Newton's method has no direction.
    Expression feed = sketch.input("feed.flow", 0);
    flow.define(
        Expression.ZERO
            .below(feed)
            .select(flow.value().max(Expression.ONE).minus(feed), flow.value()));
    Simulation simulation = sketch.started(1e-6);
    simulation.setInput(0, 4);
    assertEquals(4, value(simulation, 0), 1e-9);
  }

  @Test
  void anAlgebraicUnknownMayJumpByItself() {
    Unknown flow = sketch.algebraic("pump.flow", 0);
    flow.define(Sketch.TIME.below(Expression.of(100)).plus(1).minus(flow.value()));
    rate(sketch.state("tank.volume", 0), flow.value());
    assertEquals(300, valueAt(sketch.started(1e-6), 200, 1), 1e-3);
  }

  @Test
  void aLagStartsAtWhatItMeasures() {
    Unknown ph = ph(2, Expression.of(1e-3), 0);
    Unknown lag = sketch.builder.add(Unknown.stateAtRest(Sketch.variable("probe.pH"), 1e-3));
    rate(lag, ph.value().minus(lag.value()).over(20));
    Unknown idle = sketch.builder.add(Unknown.stateAtRest(Sketch.variable("pipe.pH"), 1e-3));
    rate(idle, ph.value().minus(idle.value()).times(sketch.input("pipe.flow", 0)));
    assertEquals(unbufferedPh(1e-3), value(sketch.started(1e-6), 1), 1e-8);
  }

  private Unknown ph(double guess, Expression base, double buffer) {
    Unknown ph = sketch.algebraic("tank.pH", guess).within(Range.between(-2, 16));
    Expression protons = ph.value().times(-Math.log(10)).exp();
    Expression anions = Expression.of(buffer * ACID).over(protons.plus(ACID));
    ph.define(base.plus(protons).minus(Expression.of(WATER).over(protons)).minus(anions));
    return ph;
  }

  private static double unbufferedPh(double base) {
    double major = Math.abs(base) / 2 + Math.sqrt(base * base / 4 + WATER);
    return -Math.log10(base < 0 ? major : WATER / major);
  }
}
