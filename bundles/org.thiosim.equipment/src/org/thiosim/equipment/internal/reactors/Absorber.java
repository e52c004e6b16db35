package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.GasContact;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Solution.DissolvedGas;

/** A counter-current packed column of rate-based stages, over a sump. */
@Component(service = EquipmentType.class)
public final class Absorber implements EquipmentType {
  private static final Port GAS_IN = Port.gasIn("gas_in", "Sour gas, at the bottom");
  private static final Port GAS_OUT = Port.gasOut("gas_out", "Treated gas, at the top");
  private static final Port LIQUID_IN = Port.liquidIn("liquid_in", "Lean liquor, at the top");
  private static final Port LIQUID_OUT = Port.liquidOut("liquid_out", "Rich liquor, from the sump");

  private static final NumberSetting HEIGHT =
      NumberSetting.of("height", "m", "Height of the packing").positive();
  private static final NumberSetting DIAMETER =
      NumberSetting.of("diameter", "m", "Diameter of the column").positive();
  private static final Setting.Count STAGES =
      new Setting.Count("stages", 1, 2000, 20, "Stages, each with a mixed liquid");
  private static final NumberSetting HOLD_UP =
      NumberSetting.of("holdup", "%", "Liquid, as a share of the packed volume")
          .within(Range.POSITIVE_FRACTION)
          .assumed(7);
  private static final NumberSetting KGA =
      NumberSetting.of("kGa", "1/s", "Transfer coefficient of the gas film, per packed volume")
          .assumed(0.7)
          .asVarying();
  private static final NumberSetting KLA =
      NumberSetting.of(
              "kLa",
              "1/s",
              "Transfer coefficient of the liquid film without reaction, per packed volume")
          .assumed(0.012)
          .asVarying();
  private static final NumberSetting SUMP =
      NumberSetting.of(
              "sump", "m3", "Volume of liquid in the sump; by default a tenth of the packed volume")
          .positive()
          .asOptional();

  private static final Setting.Family SUMP_START =
      new Setting.Family(
          "initial_sump.COMPONENT",
          Absorber::sumpStarts,
          "Concentration in the sump at the start; by default that in the packing");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "absorber", Declaration.Role.PROCESS, "Counter-current packed column with a sump")
        .withDetails(
            """
            Two-film transfer on each stage. H2S and NH3 react with the buffer at once, which is taken to
            hold the film at the pH of the stage. CO2 must wait for its slow hydration, which makes the
            column selective; its reaction within the film is left out, which understates its uptake above
            a pH of about 9.5. The gas flow shrinks with what is absorbed. The processes of the kinetics do
            not run in the column, and no water evaporates or condenses.""")
        .withPorts(GAS_IN, GAS_OUT, LIQUID_IN, LIQUID_OUT)
        .withSettings(HEIGHT, DIAMETER, STAGES, HOLD_UP, KGA, KLA, SUMP)
        .withSettings(
            Conditions.TEMPERATURE, Conditions.PRESSURE, KineticsSettings.INITIAL, SUMP_START);
  }

  @Override
  public void build(Equipment unit) {
    int count = unit.count(STAGES);
    Expression packedVolume =
        unit.value(DIAMETER).pow(2).times(Math.PI / 4).times(unit.value(HEIGHT));
    Expression stageVolume = packedVolume.over(count);
    Expression temperature = Conditions.temperature(unit);

    // Stage 1 is at the top.
    List<LiquidVolume> stages = new ArrayList<>();
    LiquidStream liquor = unit.liquid(LIQUID_IN);
    for (int i = 1; i <= count; i++) {
      LiquidVolume stage =
          new LiquidVolume(unit, "stage[" + i + "].", stageVolume.times(unit.value(HOLD_UP)));
      liquor = stage.passThrough(liquor);
      stages.add(stage);
    }
    LiquidVolume sump = sump(unit, unit.find(SUMP).orElse(packedVolume.over(10)));
    unit.send(LIQUID_OUT, sump.passThrough(liquor));
    sump.close();

    GasStream gas = unit.gas(GAS_IN);
    for (int i = count; i >= 1; i--) {
      LiquidVolume stage = stages.get(i - 1);
      Solution solution = stage.solution(temperature, Optional.empty());
      gas =
          GasContact.pass(
              gas,
              unit.value(Conditions.PRESSURE),
              stage,
              solution,
              dissolved -> conductance(unit, dissolved, solution).times(stageVolume));
      stage.close();
      stage.reportAsProfile(solution);
      unit.report(
          unit.variable("stage[" + i + "].h2s_out", "ppm", "H2S in the dry gas above the stage"),
          h2s(gas),
          Result.Rank.DETAIL);
    }
    unit.send(GAS_OUT, gas);
    report(unit, unit.gas(GAS_IN), gas, sump.solution(temperature, Optional.empty()));
  }

  private static LiquidVolume sump(Equipment unit, Expression volume) {
    List<NumberSetting> own = sumpStarts(unit.medium().kinetics());
    return new LiquidVolume(
        unit,
        "sump.",
        volume,
        Expression.ONE,
        i -> unit.find(own.get(i)).orElse(LiquidVolume.start(unit, i)));
  }

  private static List<NumberSetting> sumpStarts(Kinetics kinetics) {
    return kinetics.components().stream()
        .map(
            each ->
                NumberSetting.of(
                        "initial_sump." + each.name(),
                        each.unit(),
                        each.description() + " in the sump at the start")
                    .asOptional())
        .toList();
  }

  /** Per packed volume: 1/K = RT/kGa + 1/(E kLa H), with E the enhancement by reaction. */
  private static Expression conductance(Equipment unit, DissolvedGas gas, Solution solution) {
    Expression kLa = unit.value(KLA);
    // An instant reaction lets every form of the acid carry it through the film: E = total/free.
    Expression liquidFilm =
        gas.gas() == Gas.CO2
            ? GasContact.withHydration(kLa, unit.value(HOLD_UP), gas, solution)
            : kLa.over(gas.freeShare());
    return GasContact.inSeries(
        unit.value(KGA).over(solution.molarEnergy()), liquidFilm.times(gas.solubility()));
  }

  private static Expression h2s(GasStream gas) {
    return gas.dry().fraction(Gas.H2S);
  }

  private static void report(Equipment unit, GasStream sour, GasStream treated, Solution rich) {
    GasStream absorbed = sour.minus(treated);
    unit.report(
        unit.variable("h2s_out", "ppm", "H2S in the dry treated gas"),
        h2s(treated),
        Result.Rank.HEADLINE);
    unit.report(
        unit.variable("h2s_removal", "%", "Share of the H2S that is absorbed"),
        absorbed.flow(Gas.H2S).overOrZero(sour.flow(Gas.H2S)),
        Result.Rank.HEADLINE);
    unit.report(
        unit.variable("h2s_absorbed", "mol/h", "H2S that is absorbed"),
        absorbed.flow(Gas.H2S),
        Result.Rank.STANDARD);
    unit.report(
        unit.variable("co2_removal", "%", "Share of the CO2 that is absorbed"),
        absorbed.flow(Gas.CO2).overOrZero(sour.flow(Gas.CO2)),
        Result.Rank.STANDARD);
    unit.report(unit.variable("pH", "-", "pH of the rich liquor"), rich.pH(), Result.Rank.STANDARD);
  }
}
