package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Biofilm;
import org.thiosim.equipment.internal.phases.GasContact;
import org.thiosim.equipment.internal.phases.Held;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Solution.DissolvedGas;

/**
 * The liquid that trickles over a packing, mixed within each slice. It covers the whole biofilm, so
 * gas reaches that only through it:
 *
 * <pre>
 * V_liq dc/dt = Q (c_above − c) + kLa V_bed (H p − c_free) − uptake by the film + V_liq r(c)
 * </pre>
 */
final class TricklingLiquid {
  static final Port LIQUID_IN =
      Port.liquidIn("liquid_in", "Trickling liquid; without it the gas touches the biofilm")
          .asOptional();
  static final Port LIQUID_OUT = Port.liquidOut("liquid_out", "Drain").asOptional();

  private static final String COUNTER_CURRENT = "counter-current";

  private static final NumberSetting HOLD_UP =
      NumberSetting.of("holdup", "%", "Trickling liquid, as a share of the bed")
          .within(Range.POSITIVE_FRACTION)
          .assumed(5);
  private static final NumberSetting KLA =
      NumberSetting.of("kLa", "1/h", "Transfer from gas to trickling liquid, per volume of bed")
          .assumed(50)
          .asVarying();
  private static final Setting.Choice DIRECTION =
      new Setting.Choice(
          "direction", List.of(COUNTER_CURRENT, "co-current"), "Of the liquid, against the gas");

  static final List<Setting> SETTINGS = List.of(HOLD_UP, KLA, DIRECTION);

  private final Equipment unit;
  private final Expression sliceVolume;
  private final List<LiquidVolume> slices = new ArrayList<>();
  private final List<Solution> solutions = new ArrayList<>();

  /** The slices are numbered along the gas. */
  TricklingLiquid(Equipment unit, Expression bedVolume, int count) {
    this.unit = unit;
    this.sliceVolume = bedVolume.over(count);
    for (int i = 1; i <= count; i++) {
      LiquidVolume slice = newSlice("slice[" + i + "].liquid.");
      slices.add(slice);
      solutions.add(slice.solution());
    }
    boolean against = unit.choice(DIRECTION).equals(COUNTER_CURRENT);
    LiquidStream stream = unit.liquid(LIQUID_IN);
    for (int i = 0; i < count; i++) {
      stream = slices.get(against ? count - 1 - i : i).passThrough(stream);
    }
    unit.send(LIQUID_OUT, stream);
    unit.report(
        unit.variable("pH", "-", "pH at the drain"),
        solutions.get(against ? 0 : count - 1).pH(),
        Result.Rank.STANDARD);
  }

  /** The liquid's share of the bed. */
  Expression holdUp() {
    return unit.value(HOLD_UP);
  }

  /** Puts a slice between its gas and its biofilm, and returns what it takes from the gas. */
  GasStream exchange(int index, BedGas bedGas, Biofilm film) {
    LiquidVolume slice = slices.get(index);
    Solution solution = solutions.get(index);
    film.wet(Biofilm.Face.SURFACE, slice);
    Map<Gas, Expression> takenUp = new EnumMap<>(Gas.class);
    for (DissolvedGas gas : solution.gases()) {
      if (!slice.isHeld(gas.component())) {
        Expression saturation = gas.solubility().times(bedGas.partialPressure(index, gas.gas()));
        Expression kLa = GasContact.withHydration(unit.value(KLA), holdUp(), gas, solution);
        Expression moles = kLa.times(sliceVolume).times(saturation.minus(gas.free()));
        slice.dissolve(gas, moles);
        takenUp.put(gas.gas(), moles);
      }
    }
    return new GasStream(takenUp);
  }

  /** Writes the balances of a slice, and returns the amount per time of each process in it. */
  List<Expression> reactAndClose(int index) {
    LiquidVolume slice = slices.get(index);
    List<Expression> rates = slice.react(solutions.get(index));
    slice.close();
    slice.reportAsProfile(solutions.get(index));
    return rates.stream().map(slice.volume()::times).toList();
  }

  /** What the unit starts with or holds of biomass and solids is in the biofilm alone. */
  private LiquidVolume newSlice(String prefix) {
    return new LiquidVolume(
        unit,
        prefix,
        sliceVolume.times(holdUp()),
        Expression.ONE,
        i -> Biofilm.isSolute(unit.medium(), i) ? LiquidVolume.start(unit, i) : Expression.ZERO,
        i -> Biofilm.isSolute(unit.medium(), i) ? Held.concentration(unit, i) : Optional.empty());
  }
}
