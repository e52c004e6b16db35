package org.thiosim.equipment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.equipment.Plants.assertBalanced;
import static org.thiosim.equipment.Plants.assertRelative;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackedBedTest {
  private static final String COLUMN =
      """
      units:
        feed: {type: liquid-source, Q: 2 L/d, NO3: 50 mg N/L, NH4: 5 mg N/L, CO2: 2 mM}
        column:
          type: packed-bed
          kinetics: tshad
          volume: 0.5 L
          packing: {chips: 250 g, S0: 1 g}
          k_chips: 0.016 L/(g d)
          k_sulfur: 0 L/(g d)
          langmuir: 0
          k_LDF: 0.1 1/d
          %s
        effluent: {type: liquid-sink}
      connections: [feed -> column -> effluent]
      run: {until: 100 d}
      """;
  private static final String REFILLED = COLUMN.formatted("refill: continuous");
  private static final String ONE_FILL = COLUMN.formatted("");

  /** k_chips times the chips, over the flow. */
  private static final double DAMKOEHLER = 0.016 * 250 / 2;

  @Test
  void firstOrderRemovalInPlugFlowIsExponential() {
    assertRelative(
        50 * Math.exp(-DAMKOEHLER), Trial.of(REFILLED).settle().get("effluent.NO3"), 1e-3);
  }

  /** At this low load the sulfate levels off within a few slices. */
  @Test
  void aProductThatLevelsOffHasASteadyProfileThatOnlyRises() {
    Trial trial =
        Trial.of(REFILLED.replace("S0: 1 g", "S0: 40 g"))
            .set("column.k_sulfur", 0.045)
            .set("feed.Q", 0.45)
            .set("feed.NO3", 14)
            .settle();
    for (int slice = 2; slice <= 10; slice++) {
      double before = trial.get("column.slice[" + (slice - 1) + "].SO4");
      assertTrue(trial.get("column.slice[" + slice + "].SO4") > 0.997 * before);
    }
    assertRelative(14, trial.get("effluent.N2"), 1e-3);
  }

  @Test
  void withDispersionItIsThatOfWehnerAndWilhelm() {
    double peclet = 5;
    double a = Math.sqrt(1 + 4 * DAMKOEHLER / peclet);
    double left =
        4
            * a
            * Math.exp(peclet / 2)
            / (Math.pow(1 + a, 2) * Math.exp(a * peclet / 2)
                - Math.pow(1 - a, 2) * Math.exp(-a * peclet / 2));
    Trial trial = Trial.of(COLUMN.formatted("refill: continuous\n    peclet: 5")).settle();
    assertRelative(50 * left, trial.get("effluent.NO3"), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"0", "1"})
  void theChipsFillUpToTheirIsotherm(int langmuir) {
    double load =
        langmuir == 1 ? 0.657 * 0.066 * 50 / (1 + 0.066 * 50) : 0.160 * Math.pow(50, 0.287);
    Trial trial = Trial.of(ONE_FILL).set("column.k_chips", 0).set("column.langmuir", langmuir);
    assertRelative(load * 250e-6, trial.at("200 d").get("column.inventory.adsorbed"), 1e-4);
  }

  @Test
  void sulfurFollowsEquation51UntilItRunsOut() {
    Trial trial =
        Trial.of(ONE_FILL)
            .set("column.k_chips", 0)
            .set("column.k_LDF", 0)
            .set("column.k_sulfur", 2)
            .at("1 d");
    double nitrogen = trial.get("effluent.N2") / 14.007;
    assertRelative(55.0 / 50 * nitrogen, trial.get("effluent.SO4") / 32.06, 1e-3);
    assertRelative(20.0 / 50 * nitrogen, 2 - trial.get("effluent.CO2"), 1e-3);

    trial.at("200 d");
    assertEquals(0, trial.get("column.inventory.S0"), 1e-9);
    assertRelative(50, trial.get("effluent.NO3"), 1e-4);
    assertBalanced(Plants.model(ONE_FILL).run((time, values) -> {}));
  }

  @Test
  void whenTheFlowStopsNitrateRunsOutAndStaysPositive() {
    Trial trial = Trial.of(REFILLED).at("30 d");
    double before = trial.get("effluent.NO3");
    trial.set("feed.Q", 0);
    for (int day = 31; day < 230; day += 10) {
      trial.at(day + " d");
      for (int slice = 1; slice <= 10; slice++) {
        assertTrue(trial.get("column.slice[" + slice + "].NO3") > -1e-6);
        assertTrue(trial.get("column.slice[" + slice + "].adsorbed") > -1e-6);
      }
    }
    assertEquals(0, trial.get("column.slice[1].NO3"), 0.01);
    assertRelative(before, trial.set("feed.Q", 2).at("251 d").get("effluent.NO3"), 0.1);
  }
}
