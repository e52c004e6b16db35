package org.thiosim.equipment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thiosim.equipment.Plants.assertBalanced;
import static org.thiosim.equipment.Plants.assertBetween;
import static org.thiosim.equipment.Plants.assertRefused;
import static org.thiosim.equipment.Plants.assertRelative;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.flowsheet.Plant;

class GranulesTest {
  private static final String PLANT =
      """
      units:
        feed: {type: liquid-source, Q: 1 L/s, S: 1 kg COD/m3}
        reactor:
          type: uasb
          kinetics: granule.yaml
          volume: 2 L
          gas_volume: 1 L
          granules:
            {volume: 1 L, radius: 1 mm, start_radius: 1 mm, porosity: 0.5, solids: 50 kg/m3,
             lifetime: 1e15 d, shells: %s}
        gas: {type: gas-sink}
        effluent: {type: liquid-sink}
      connections: [feed -> reactor -> effluent, reactor -> gas]
      run: {until: 5 d, tolerance: 1e-8}
      """;

  @ParameterizedTest
  @ValueSource(doubles = {1, 10, 100})
  void effectivenessIsThatOfThieleAndConvergesInTheSecondOrder(double modulus) {
    double coarse = effectivenessError(16, modulus);
    assertEquals(0, coarse, 0.03);
    assertBetween(3, 5, coarse / effectivenessError(32, modulus));
  }

  /** With y = (R/R_max)^10, the law of detachment gives dy/dt = (10 μ/3) y (1 − y). */
  @Test
  void theRadiusFollowsTheLogisticCurveOfDetachment() {
    Trial trial = growing(2, 2);
    for (int day = 1; day <= 5; day++) {
      double tenthPower = 1 / (1 + (1e10 - 1) * Math.exp(-10 * 2.0 / 3 * day));
      assertRelative(
          Math.pow(tenthPower, 0.1), trial.at(day + " d").get("reactor.granule_radius"), 1e-6);
    }
    assertRelative(2 * 0.05, trial.at("20 d").get("reactor.detachment"), 1e-6);
  }

  @Test
  void theFasterGroupDisplacesTheOtherAtConstantDensity() {
    Trial trial = growing(2, 1).at("5 d");
    double share = 1 / (1 + Math.exp(-5));
    for (int shell : new int[] {1, 8, 16}) {
      assertRelative(50 * share, trial.get("reactor.granule[" + shell + "].A"), 1e-6);
      assertRelative(50 * (1 - share), trial.get("reactor.granule[" + shell + "].B"), 1e-5);
    }
    assertRelative(100 * share, trial.get("reactor.active.A"), 1e-6);
  }

  @Test
  void granulesThatStarveSettleAtAThousandthOfTheirRadius() {
    Trial trial = Trial.of(PLANT.formatted(4)).set("reactor.granules.lifetime", 10).settle();
    assertBetween(0.9e-3, 1.1e-3, trial.get("reactor.granule_radius"));
  }

  @Test
  void granulesThatDoNotGrowCrumbleAwayInTheirLifetime() {
    Trial trial = Trial.of(PLANT.formatted(16)).set("reactor.granules.lifetime", 10).at("10 d");
    assertRelative(Math.exp(-1), trial.get("reactor.granule_volume"), 1e-6);
  }

  @Test
  void balancesCloseWhileTheGridMoves() {
    assertBalanced(
        plant()
            .with("reactor.granules.start_radius", "0.1")
            .with("granule.mu_A", "2")
            .with("granule.k", "1e-3")
            .model()
            .run((time, values) -> {}));
  }

  @Test
  void impossibleGranulesAreRefused() {
    assertRefused(plant().with("reactor.granules.volume", "1.9"), "all that spheres can fill");
    assertRefused(plant().with("reactor.granules.start_radius", "2"), "is over 'granules.radius'");
    assertRefused(
        plant().with("reactor.granules.inoculum.A", "0").with("reactor.granules.inoculum.B", "0"),
        "needs at least one solid");
    assertRefused(plant().with("reactor.wall_area", "1 m2"), "'on_walls: true'");
  }

  private static Plant plant() {
    return Plants.parse(PLANT.formatted(4));
  }

  private static Trial growing(double first, double second) {
    return Trial.of(PLANT.formatted(16))
        .set("reactor.granules.start_radius", 0.1)
        .set("granule.mu_A", first)
        .set("granule.mu_B", second);
  }

  /** The modulus is R √(k X / (ε D)), and the effectiveness 3 (φ coth φ − 1) / φ². */
  private static double effectivenessError(int shells, double modulus) {
    double rateConstant = modulus * modulus * 0.5 * 1e-9 / 1e-6;
    Trial trial = Trial.of(PLANT.formatted(shells)).set("granule.k", rateConstant / 50).at("1 d");
    double measured = trial.get("reactor.P") / (rateConstant * trial.get("reactor.S"));
    return measured / (3 * (modulus / Math.tanh(modulus) - 1) / (modulus * modulus)) - 1;
  }
}
