package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Unit;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Held;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.equipment.internal.phases.Pulses;
import org.thiosim.equipment.internal.phases.ReactorReport;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Solution;

/**
 * The liquid of a stirred tank: d(V c)/dt = Q_in c_in − Q_out c + V r. With an overflow, Q_out =
 * Q_in; without one, the tank fills.
 */
final class MixedVessel {
  static final Port LIQUID_IN =
      Port.liquidIn("liquid_in", "Feed; without it the tank is a batch").asOptional();
  static final Port LIQUID_OUT =
      Port.liquidOut("liquid_out", "Overflow; without it a feed fills the tank").asOptional();
  static final NumberSetting VOLUME =
      NumberSetting.of("volume", "m3", "Volume of liquid, at the start").positive();

  private static final NumberSetting SOLIDS_RETENTION =
      NumberSetting.of(
              "solids_retention",
              "d",
              "Time for which solids are kept, where that is longer than the water stays")
          .positive()
          .asOptional()
          .asVarying();

  static final Setting.Family KLA_OF_GAS =
      new Setting.Family(
          "kLa_GAS",
          kinetics ->
              kinetics.components().stream()
                  .flatMap(component -> component.gas().stream())
                  .map(MixedVessel::kLaOf)
                  .toList(),
          "kLa of one gas, as kLa_H2S, where it differs from the others");

  static final List<Setting> SETTINGS =
      Stream.concat(
              Stream.of(
                  Conditions.TEMPERATURE,
                  Conditions.FIXED_PH,
                  SOLIDS_RETENTION,
                  KLA_OF_GAS,
                  KineticsSettings.INITIAL,
                  KineticsSettings.PARAMETERS,
                  Pulses.SETTING),
              Held.SETTINGS.stream())
          .toList();

  private final Equipment unit;
  private final LiquidVolume liquid;
  private final Solution solution;

  /** Everything but the gas, after which the owner closes the liquid. */
  MixedVessel(Equipment unit) {
    this.unit = unit;
    Expression startVolume = unit.value(VOLUME);
    LiquidStream feed = unit.liquid(LIQUID_IN);
    boolean fills = unit.isConnected(LIQUID_IN) && !unit.isConnected(LIQUID_OUT);
    liquid =
        LiquidVolume.withHeld(
            unit, "", startVolume, fills ? filling(feed, startVolume) : Expression.ONE);
    liquid.receive(feed);
    Pulses.give(unit, liquid, startVolume);
    if (unit.isConnected(LIQUID_OUT)) {
      unit.send(
          LIQUID_OUT, liquid.discharge(LiquidStream.of(unit.medium(), feed.flow(), effluent())));
    }
    solution = liquid.solution();
    ReactorReport.atProbe(unit, solution);
    ReactorReport.performance(unit, liquid.volume(), liquid.react(solution));
  }

  LiquidVolume liquid() {
    return liquid;
  }

  Solution solution() {
    return solution;
  }

  /** The concentrations in the overflow, in which solids leave at V/SRT and not at Q. */
  List<Expression> effluent() {
    Expression flow = unit.liquid(LIQUID_IN).flow();
    Expression passing =
        unit.find(SOLIDS_RETENTION)
            .map(time -> liquid.volume().over(liquid.volume().max(flow.times(time))))
            .orElse(Expression.ONE);
    List<Expression> effluent = new ArrayList<>(liquid.concentrations());
    for (int i = 0; i < effluent.size(); i++) {
      if (unit.medium().components().get(i).settles()) {
        effluent.set(i, effluent.get(i).times(passing));
      }
    }
    return effluent;
  }

  /** The kLa that is given for this gas, or else the one for all. */
  Expression kLa(Gas gas, NumberSetting forAll) {
    Optional<Expression> common = unit.find(forAll);
    return unit.find(kLaOf(gas)).or(() -> common).orElseThrow(() -> unit.missing(forAll));
  }

  private Expression filling(LiquidStream feed, Expression startVolume) {
    Unknown filling =
        unit.add(
            Unknown.state(
                unit.variable("filling", Unit.ONE, "Volume over that at the start"),
                Expression.ONE,
                1));
    filling.define(feed.flow().over(startVolume));
    unit.report(
        unit.variable("liquid_volume", "m3", "Volume of liquid"),
        filling.value().times(startVolume),
        Result.Rank.STANDARD);
    return filling.value();
  }

  private static NumberSetting kLaOf(Gas gas) {
    return NumberSetting.of("kLa_" + gas, "1/h", "Transfer coefficient of " + gas)
        .asOptional()
        .asVarying();
  }
}
