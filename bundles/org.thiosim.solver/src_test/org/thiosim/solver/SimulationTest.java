package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.solver.Sketch.rate;
import static org.thiosim.solver.Sketch.value;
import static org.thiosim.solver.Sketch.valueAt;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Unknown;
import org.thiosim.files.InputException;

class SimulationTest {
  private final Sketch sketch = new Sketch();

  @Test
  void agreesWithHipparchusOnAForcedOscillatorWithAKink() {
    OrdinaryDifferentialEquation equation =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return 2;
          }

          @Override
          public double[] computeDerivatives(double t, double[] y) {
            return new double[] {y[1], Math.sin(t) - Math.max(y[0], 3 * y[0]) - 0.5 * y[1]};
          }
        };
    double[] expected =
        new DormandPrince853Integrator(1e-14, 1, 1e-13, 1e-13)
            .integrate(equation, new ODEState(0, new double[] {1, 0}), 20)
            .getPrimaryState();
    Unknown x = sketch.state("x", 1);
    Unknown v = sketch.state("v", 0);
    rate(x, v.value());
    rate(v, Sketch.TIME.sin().minus(x.value().max(x.value().times(3))).minus(v.value().times(0.5)));
    Simulation simulation = sketch.started(1e-9);
    assertEquals(expected[0], valueAt(simulation, 20, 0), 1e-7);
    assertEquals(expected[1], value(simulation, 1), 1e-7);
  }

  @Test
  void outputTimesDoNotChangeTheSteps() {
    CompiledSystem system = Cascade.sketch(3).compile();
    Simulation once = system.newSimulation();
    Simulation often = system.newSimulation();
    once.start(0);
    often.start(0);
    IntStream.rangeClosed(1, 1000).forEach(often::advanceTo);
    assertEquals(valueAt(once, 1000, 2), value(often, 2));
    assertEquals(once.statistics(), often.statistics());
  }

  @Test
  void balancesCloseToRoundingBetweenSteps() {
    int tanks = 20;
    Simulation simulation = Cascade.sketch(tanks).started(1e-4);
    double[] y = new double[Cascade.FIRST_TANK + 4 * tanks + 2];
    for (double time = 1; time < 1e7; time *= 1.7) {
      simulation.advanceTo(time);
      simulation.unknowns(y);
      double gained = -1e-3 * tanks;
      for (int i = Cascade.FIRST_TANK; i < y.length - 2; i += 4) {
        gained += y[i] + y[i + 1] + y[i + 2];
      }
      assertEquals(y[y.length - 2] - y[y.length - 1], gained, 1e-10 * (gained + 1e-3));
    }
  }

  @Test
  void oneLivelyUnknownAmongHundredsIsAsAccurateAsAlone() {
    Unknown y = sketch.state("y", 1);
    rate(y, y.value().times(Sketch.TIME.cos()));
    double alone = valueAt(sketch.started(1e-6), 30, 0);
    for (int i = 0; i < 800; i++) {
      rate(sketch.state("still" + i, 1), Expression.ZERO);
    }
    assertEquals(alone, valueAt(sketch.started(1e-6), 30, 0));
    assertEquals(Math.exp(Math.sin(30)), alone, 1e-5 * alone);
  }

  @Test
  void followsRampsAndShowsAJumpFromTheRight() {
    Expression input = sketch.input("feed.flow", 0);
    rate(sketch.state("tank.volume", 0), input);
    Unknown copy = sketch.algebraic("meter.flow", 0);
    copy.define(copy.value().minus(input));
    Simulation simulation = sketch.started(1e-6);
    simulation.follow(0, Schedule.linear(new double[] {1, 3, 3}, new double[] {0, 4, 1}));
    assertEquals(1, valueAt(simulation, 2, 0), 1e-12);
    assertEquals(4, valueAt(simulation, 3, 0), 1e-12);
    assertEquals(1, value(simulation, 1), 1e-12);
    assertEquals(11, valueAt(simulation, 10, 0), 1e-12);
  }

  @Test
  void aChangeWithinAStepTakesEffectAtOnce() {
    rate(sketch.state("y", 0), sketch.input("u", 1).times(sketch.parameter("k", 2).sqrt().pow(2)));
    Simulation simulation = sketch.started(1e-6);
    simulation.advanceTo(10);
    simulation.setInput(0, 3);
    simulation.advanceTo(20);
    simulation.setParameter(0, 5);
    assertEquals(20 + 60 + 150, valueAt(simulation, 30, 0), 1e-10);
  }

  @Test
  void coSimulationKeepsItsStepSize() {
    Unknown y = sketch.state("y", 1);
    rate(y, sketch.input("u", 1).minus(y.value()).over(1e4));
    Simulation simulation = sketch.started(1e-6);
    double exact = 1;
    for (int i = 1; i <= 200; i++) {
      simulation.setInput(0, 1 + i % 2);
      simulation.setStopTime(60 * i);
      exact += (1 + i % 2 - exact) * -Math.expm1(-60 / 1e4);
      assertEquals(exact, valueAt(simulation, 60 * i, 0), 1e-6);
    }
    assertTrue(simulation.statistics().steps() < 210, simulation.statistics().toString());
  }

  @Test
  void spansFromOneUlpToAeons() {
    Unknown y = sketch.state("y", 0);
    rate(y, y.value().complement());
    Simulation simulation = sketch.started(1e-6);
    for (double time : new double[] {Double.MIN_VALUE, 1e-12, 1, Math.nextUp(1.0), 1e18}) {
      simulation.setStopTime(time);
      assertEquals(-Math.expm1(-time), valueAt(simulation, time, 0), 1e-6);
    }
  }

  @Test
  void aTrialStepMayMeetNaN() {
    Unknown y = sketch.state("y", 1);
    rate(y, y.value().log().plus(30).times(y.value()).negated());
    assertEquals(Math.exp(-30), valueAt(sketch.started(1e-3), 1e6, 0), 1e-6);
  }

  @Test
  void aSharpMonodTermDoesNotOvershootZero() {
    Unknown s = sketch.amount("tank.S", 1);
    rate(s, s.value().over(s.value().plus(1e-7)).negated());
    Simulation simulation = sketch.started(1e-6);
    for (double time = 0.1; time < 5; time += 0.1) {
      assertEquals(Math.max(0, 1 - time), valueAt(simulation, time, 0), 1e-5);
    }
  }

  @Test
  void stepsAllocateNothing() {
    Simulation simulation = Cascade.sketch(3).started(1e-11);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    simulation.advanceTo(1);
    long steps = simulation.statistics().steps();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    simulation.advanceTo(1e7);
    bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
    steps = simulation.statistics().steps() - steps;
    assertTrue(bytes < 8 * steps, bytes + " bytes in " + steps + " steps");
  }

  @Test
  void newInputsAtEachStepAllocateNothing() {
    Unknown level = sketch.state("tank.level", 0);
    rate(level, sketch.input("feed.flow", 0));
    Simulation simulation = sketch.started(1e-6);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    simulation.advanceTo(1);
    long bytes = threads.getCurrentThreadAllocatedBytes();
    for (int second = 2; second <= 1000; second++) {
      simulation.setInput(0, second);
      simulation.setStopTime(second);
      simulation.advanceTo(second);
    }
    bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
    assertTrue(bytes < 8 * 1000, bytes + " bytes");
    assertEquals(1000 * 1001 / 2 - 1, Sketch.value(simulation, 0), 1e-6);
  }

  @Test
  void refusesMisuse() {
    rate(sketch.state("y", 0), sketch.input("feed.flow", 1).times(sketch.parameter("k", 1)));
    CompiledSystem system = sketch.compile();
    Simulation simulation = system.newSimulation();
    assertThrows(InputException.class, () -> system.newSimulation(0));
    assertThrows(InputException.class, () -> simulation.setParameter(0, Double.NaN));
    assertThrows(InputException.class, () -> simulation.setInput(0, -1));
    assertThrows(InputException.class, () -> simulation.follow(0, Schedule.constant(-1)));
    assertThrows(IllegalStateException.class, () -> simulation.advanceTo(1));
    simulation.start(5);
    simulation.setStopTime(6);
    assertThrows(IllegalArgumentException.class, () -> simulation.advanceTo(4));
    assertThrows(IllegalArgumentException.class, () -> simulation.advanceTo(7));
  }
}
