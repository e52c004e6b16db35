package org.thiosim.studies.internal.control;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.internal.trial.Subject;

/** The controllers on a lag, 600 s y' = gain × valve + load + leak − y, sampled each minute. */
class ControllersTest {
  static final String PLANT =
      """
      format: 1
      parameters:
        valve: {value: 0, range: [-100, 100], origin: assumed}
        gain: {value: 2, origin: assumed}
        leak: {value: 0, range: [-100, 100], origin: assumed}
      units:
        load: {type: gas-source, flow: {steps: {0 h: 1 Nm3/h, 119.5 min: 5 Nm3/h}}, balance: air}
        vent: {type: gas-sink}
        lag:
          type: sensor
          measure: gain * valve + load.flow / 1 [Nm3/h] - 1 + leak
          lag: 600 s
      connections: [load -> vent]
      run: {until: 4 h, tolerance: 1e-8}
      """;

  private static final Plant KNOWN = Plant.parse(Path.of("lag.yaml"), PLANT, Catalog.onClassPath());

  /** y ← A y + B valve */
  private static final double A = Math.exp(-0.1);

  private static final double B = 2 * (1 - A);
  private static final double TINY_WEIGHT = 1e-9;
  private static final int STEP = 120;
  private static final int LAST = 239;

  /** What the step of the load does in the half sample before it is seen. */
  private static final double RISE = 4 * (1 - Math.exp(-0.05));

  @Test
  void mpcWithFreeMovesIsDeadbeat() {
    List<double[]> course = mpc(KNOWN, 50, TINY_WEIGHT);
    assertEquals(1 / B, moved(course, 0), 1e-4);
    assertEquals(1, held(course, 1), 1e-5);
    assertEquals(0.5, moved(course, 1), 1e-3);
  }

  @Test
  void mpcMovesAsTheRiccatiEquationSays() {
    double weight = 3;
    // The state is the error and the last output, both from their steady values.
    RealMatrix a = MatrixUtils.createRealMatrix(new double[][] {{A, B}, {0, 1}});
    RealMatrix b = MatrixUtils.createColumnRealMatrix(new double[] {B, 1});
    RealMatrix q = MatrixUtils.createRealDiagonalMatrix(new double[] {1, 0});
    RealMatrix p = q;
    RealMatrix gain = b.transpose();
    for (int i = 0; i < 500; i++) {
      double curvature = weight + b.transposeMultiply(p).multiply(b).getEntry(0, 0);
      gain = b.transposeMultiply(p).multiply(a).scalarMultiply(1 / curvature);
      p = q.add(a.transposeMultiply(p).multiply(a.subtract(b.multiply(gain))));
    }
    List<double[]> course = mpc(KNOWN, 50, weight);
    double[] state = {-1, -0.5};
    for (int sample = 0; sample < 20; sample++) {
      state = a.subtract(b.multiply(gain)).operate(state);
      assertEquals(0.5 + state[1], moved(course, sample), 1e-4);
    }
  }

  @Test
  void mpcCancelsAWatchedDisturbanceAtOnce() {
    List<double[]> course = mpc(KNOWN, 50, TINY_WEIGHT);
    assertEquals(1 + RISE, held(course, STEP), 1e-4);
    assertEquals(1, held(course, STEP + 1), 0.05 * RISE);
    assertEquals(-1.5, moved(course, STEP + 10), 0.01);
  }

  @Test
  void mpcLeavesNoOffsetOnAPlantThatItDoesNotKnow() {
    Plant actual = KNOWN.with("gain", "3").with("leak", "-2").with("lag.lag", "400 s");
    List<double[]> course = mpc(actual, 50, 1);
    assertEquals(1, moved(course, STEP - 1), 1e-4);
    assertEquals(-1.0 / 3, moved(course, LAST), 1e-4);
    assertEquals(1, held(course, LAST), 1e-4);
  }

  @Test
  void neitherWindsUpAtALimit() {
    Plant actual = KNOWN.with("leak", "-4");
    Loop loop = loop(2);
    Controller pi = PiController.scheme(loop, 1, 600).maker().apply(new double[] {2, 600, 1});
    for (List<double[]> course : List.of(mpc(actual, 2, 1), run(loop, actual, pi))) {
      assertTrue(course.stream().allMatch(row -> Math.abs(row[2]) <= 2));
      assertEquals(2, moved(course, STEP - 1));
      assertEquals(0, held(course, STEP - 1), 1e-3);
      assertTrue(moved(course, STEP + 4) < 2);
      assertEquals(0.5, moved(course, LAST), 1e-3);
    }
  }

  @Test
  void piThatCancelsTheLagGivesOnePole() {
    Loop loop = loop(50);
    double[] knobs = {2, 60 / (1 - A), 1e-3};
    List<double[]> course = run(loop, KNOWN, PiController.scheme(loop, 1, 1).maker().apply(knobs));
    for (int sample = 0; sample < 10; sample++) {
      assertEquals(1 - Math.pow(1 - 2 * B, sample), held(course, sample), 1e-6);
    }
  }

  @Test
  void feedForwardAddsItsShareToThePi() {
    Loop loop = loop(50);
    Scheme scheme =
        PiController.withFeedForward(PiController.scheme(loop, 1, 1), loop, load -> -load[0]);
    List<double[]> course =
        run(loop, KNOWN, scheme.maker().apply(new double[] {2, 600, 1e-3, 0.5, 1e-3}));
    assertEquals(0.5 - 0.5 * 4 - 2 * RISE, moved(course, STEP), 1e-4);
  }

  @Test
  void theFilterOfAPlantWithoutLagHasTheGainOfARandomWalk() {
    StepResponse immediate = new StepResponse(new double[] {1, 1, 1, 1});
    DisturbanceFilter filter = new DisturbanceFilter(4, 1, 1, 1);
    for (int sample = 0; sample <= 50; sample++) {
      filter.advance(immediate, 0);
      filter.correct(sample == 50 ? 1 : 0);
    }
    assertEquals((Math.sqrt(5) - 1) / 2, filter.disturbance(), 1e-9);
  }

  @Test
  void aPlanWithinLimitsMeetsTheConditionsOfAMinimum() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      RealMatrix root = MatrixUtils.createRealMatrix(9, 7).map(zero -> random.nextGaussian());
      RealMatrix hessian = root.transposeMultiply(root);
      double[] linear = random.doubles(7, -9, 9).toArray();
      double highest = trial % 2;
      double[] point = BoxedQuadratic.minimise(hessian, linear, -0.5, highest);
      for (int i = 0; i < point.length; i++) {
        double downhill = point[i] - hessian.operate(point)[i] - linear[i];
        assertEquals(point[i], Math.max(-0.5, Math.min(highest, downhill)), 1e-9);
      }
    }
  }

  @Test
  void tuningFindsAKnownOptimumAndKeepsSigns() {
    Tuner.Tuned tuned =
        Tuner.tune(
            new double[] {-1, 10},
            30,
            knobs ->
                1 + Math.pow(Math.log(knobs[0] / -5), 2) + Math.pow(Math.log(knobs[1] / 3), 2));
    assertTrue(tuned.converged());
    assertEquals(-5, tuned.settings()[0], 0.5);
    assertEquals(3, tuned.settings()[1], 0.3);
  }

  private static List<double[]> mpc(Plant actual, double limit, double weight) {
    Loop loop = loop(limit);
    Scheme scheme = PredictiveController.scheme(loop, blueprint(KNOWN, loop), 40);
    return run(loop, actual, scheme.maker().apply(new double[] {weight, 0.01}));
  }

  private static List<double[]> run(Loop loop, Plant actual, Controller controller) {
    return new Day(loop, blueprint(actual, loop), List.of(), () -> new Well19937c(1))
        .run(controller, warning -> {})
        .course();
  }

  private static Twin.Blueprint blueprint(Plant plant, Loop loop) {
    Subject subject = subject(plant);
    return Twin.Blueprint.of(subject.model(), subject.responses().get(0), loop);
  }

  private static Subject subject(Plant plant) {
    return Subject.read(plant, Yaml.parse("study", "responses: [lag.value]").asMapping("a study"));
  }

  private static Loop loop(double limit) {
    String section =
        """
        hold: {path: lag.value, setpoint: 1, costly: 1}
        move: {path: valve, min: -LIMIT, max: LIMIT, costly: 1}
        watch: {load.flow: 0}
        sample: 1 min
        """
            .replace("LIMIT", String.valueOf(limit));
    Subject subject = subject(KNOWN);
    return Loop.read(
        Yaml.parse("study", section).asMapping("a loop"),
        subject.model(),
        subject.responses().get(0).variable());
  }

  private static double held(List<double[]> course, int sample) {
    return course.get(sample)[0];
  }

  private static double moved(List<double[]> course, int sample) {
    return course.get(sample)[2];
  }
}
