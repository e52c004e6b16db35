package org.thiosim.equipment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.SensitivityModel;
import org.thiosim.flowsheet.SensitivityRun;
import org.thiosim.solver.Simulation;

/** Exact sensitivities of the examples beside central differences of plain runs. */
class SensitivityTest {
  private static final double HOUR = 3600;
  private static final double DAY = 24 * HOUR;
  private static final double STEADY = -1;

  /** As a part of the parameter. */
  private static final double DIFFERENCE = 2e-4;

  /** As a part of the largest that a derivative gets. */
  private static final double ALLOWED = 1e-3;

  @Test
  void agreeThroughPulses() {
    assertAgree(
        model("respirometer-pulses.yaml"),
        List.of(
            "mora2016.mu_max",
            "mora2016.K_S",
            "mora2016.K_i",
            "vessel.k_S0",
            "vessel.kLa",
            "vessel.initial.X"),
        List.of("vessel.DO", "vessel.S0", "vessel.SO4"),
        0,
        360,
        1900,
        4400,
        8200,
        4 * HOUR);
  }

  @Test
  void agreeInADigesterWithItsPh() {
    assertAgree(
        model("bsm2-digester.yaml"),
        List.of("feed.Q", "feed.X_pr", "adm1.k_m_ac"),
        List.of("digester.pH", "digester.q_gas", "digester.S_ac"),
        0,
        HOUR,
        DAY,
        30 * DAY,
        STEADY);
  }

  @Test
  void agreeFromASteadyStartThroughAJumpOfTheFeed() {
    assertAgree(
        model("dosing-pid.yaml"),
        List.of("digester.volume", "feed.COD"),
        List.of("digester.pH", "digester.q_gas", "digester.h2s_out"),
        0,
        1.1 * DAY,
        3 * DAY);
  }

  @Test
  void agreeWhereAControllerSwitches() {
    assertAgree(
        model("dosing-orp.yaml"),
        List.of("control.band", "control.when_on"),
        List.of("probe.value", "digester.h2s_out"),
        2 * HOUR,
        6 * HOUR);
  }

  @Test
  void agreeInALoopOfUnitsUnderControl() {
    assertAgree(
        Plants.example("eerbeek.yaml")
            .with("absorber.stages", "3")
            .with("reactor.segments", "4")
            .with("run.tolerance", "1e-8")
            .model(),
        List.of("biogas.H2S", "reactor.kL"),
        List.of("absorber.h2s_out", "reactor.selectivity_S0", "redox.output"),
        600,
        HOUR,
        STEADY);
  }

  @Test
  void keepTheValuesThatTheModelWasGiven() {
    PlantModel model =
        model("respirometer.yaml")
            .withValues(Map.of("vessel.initial.X", Quantity.parse("0.08 g/L")))
            .orElseThrow();
    assertEquals(80, model.sensitivities(List.of("vessel.initial.X")).values()[0], 1e-9);
    assertAgree(model, List.of("vessel.initial.S"), List.of("vessel.DO"), 120);
  }

  @Test
  void areRefusedForWhatIsNoConstant() {
    PlantModel model = Plants.exampleModel("eerbeek.yaml");
    assertRefused(model, "did you mean 'reactor.kL'?", "reactor.kl");
    assertRefused(model, "follows a schedule", "biogas.flow");
    assertRefused(model, "named twice", "reactor.kL", "reactor.kL");
  }

  private static PlantModel model(String example) {
    return Plants.example(example).with("run.tolerance", "1e-8").model();
  }

  private static void assertRefused(PlantModel model, String partOfMessage, String... paths) {
    String message =
        assertThrows(InputException.class, () -> model.sensitivities(List.of(paths))).getMessage();
    assertTrue(message.contains(partOfMessage), message);
  }

  private static void assertAgree(
      PlantModel model, List<String> paths, List<String> results, double... times) {
    SensitivityModel sensitive = model.sensitivities(paths);
    SensitivityRun run = sensitive.newRun(sensitive.values());
    List<String> all = model.results().stream().map(each -> each.variable().path()).toList();
    double[][][] exact = new double[times.length][all.size()][paths.size()];
    for (int row = 0; row < times.length; row++) {
      if (times[row] == STEADY) {
        run.settle();
      } else {
        run.advanceTo(times[row]);
      }
      run.results(new double[all.size()], exact[row]);
    }
    for (int parameter = 0; parameter < paths.size(); parameter++) {
      Variable variable = sensitive.parameters().get(parameter).variable();
      double value = sensitive.values()[parameter];
      double[][] above = plainRun(model, variable, value * (1 + DIFFERENCE), times);
      double[][] below = plainRun(model, variable, value * (1 - DIFFERENCE), times);
      for (String path : results) {
        int result = all.indexOf(path);
        double[] differences = new double[times.length];
        Arrays.setAll(
            differences,
            row -> (above[row][result] - below[row][result]) / (2 * DIFFERENCE * value));
        double largest = Arrays.stream(differences).map(Math::abs).max().orElseThrow();
        assertTrue(largest > 0, path + " does not depend on " + variable.path());
        for (int row = 0; row < times.length; row++) {
          assertEquals(
              differences[row],
              exact[row][result][parameter],
              ALLOWED * largest,
              path + " by " + variable.path() + " at " + times[row]);
        }
      }
    }
  }

  private static double[][] plainRun(
      PlantModel model, Variable variable, double value, double[] times) {
    Simulation simulation =
        model
            .withValues(Map.of(variable.path(), new Quantity(value, variable.unit())))
            .orElseThrow()
            .newSimulation();
    simulation.start(0);
    if (model.runSettings().startsSteady()) {
      simulation.settle();
    }
    double[][] rows = new double[times.length][model.system().results().size()];
    for (int row = 0; row < times.length; row++) {
      if (times[row] == STEADY) {
        simulation.settle();
      } else {
        simulation.advanceTo(times[row]);
      }
      simulation.results(rows[row]);
    }
    return rows;
  }
}
