package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Biofilm;
import org.thiosim.equipment.internal.phases.FilmGrid;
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
 * Where the kinetics of a biomembrane runs: in the biofilm, which touches the biogas and gets air
 * through the membrane, and in the sterile condensate on the side of the air.
 */
final class MembraneWater {
  static final Port LIQUID_OUT =
      Port.liquidOut("liquid_out", "What drips off; without it products stay").asOptional();

  private static final NumberSetting COVERAGE =
      NumberSetting.of("coverage", "-", "Share of the membrane that has a biofilm")
          .within(Range.POSITIVE_FRACTION)
          .assumed(1);
  private static final Setting.Count LAYERS =
      new Setting.Count(
          "layers", 0, 20, 2, "Layers in each half of the biofilm; 0 is a bare membrane");
  private static final NumberSetting CONDENSATE =
      NumberSetting.of("condensate", "L", "Water on the side of the air; without it that is dry")
          .positive()
          .asOptional();
  private static final NumberSetting SHEDDING =
      NumberSetting.of("shedding", "1/d", "Rate at which water and products drip off")
          .assumed(0.1)
          .asVarying();
  static final List<Setting> SETTINGS = List.of(COVERAGE, LAYERS, CONDENSATE, SHEDDING);

  /** Fast enough to keep the condensate in equilibrium with the air. */
  private static final Expression CONDENSATE_KLA = Expression.of(1, "1/s");

  private final Equipment unit;
  private final List<Expression> volumes = new ArrayList<>();
  private final List<List<Expression>> turnovers = new ArrayList<>();
  private GasStream fromBiogas = GasStream.NONE;
  private GasStream fromAir = GasStream.NONE;
  private LiquidStream shed;

  MembraneWater(Equipment unit, GasChamber biogas, GasChamber air) {
    this.unit = unit;
    this.shed = LiquidStream.none(unit.medium());
    if (unit.count(LAYERS) > 0) {
      addBiofilm(biogas, air);
    }
    unit.find(CONDENSATE).ifPresent(volume -> addCondensate(volume, air));
    if (unit.isConnected(LIQUID_OUT)) {
      unit.send(LIQUID_OUT, shed);
    }
    if (!volumes.isEmpty()) {
      FilterReport.performance(unit, Expression.sum(volumes), turnovers);
    }
  }

  GasStream takenFromBiogas() {
    return fromBiogas;
  }

  GasStream takenFromAir() {
    return fromAir;
  }

  /** 1 − α, the share of the membrane that a gas crosses without meeting the film. */
  Expression openShare(Gas gas) {
    return fromBiogas.flows().containsKey(gas) ? unit.value(COVERAGE).complement() : Expression.ONE;
  }

  private void addBiofilm(GasChamber biogas, GasChamber air) {
    Expression coverage = unit.value(COVERAGE);
    Expression area = unit.value(MembraneWall.AREA).times(coverage);
    Biofilm film = new Biofilm(unit, "", area, FilmGrid.openAtBothFaces(unit.count(LAYERS)));
    fromBiogas = film.absorb(Biofilm.Face.SURFACE, biogas::partialPressure);
    fromAir =
        film.absorb(
            Biofilm.Face.BASE,
            air::partialPressure,
            (gas, ofFilm) ->
                GasContact.inSeries(ofFilm, MembraneWall.conductance(unit, gas).times(coverage)));
    shed = film.shed(shedding());
    count(film.volume(), film.reactAndClose());
    FilterReport.biofilm(unit, List.of(film));
  }

  private void addCondensate(Expression volume, GasChamber air) {
    LiquidVolume water =
        new LiquidVolume(
            unit,
            "condensate.",
            volume,
            Expression.ONE,
            i -> Biofilm.isSolute(unit.medium(), i) ? LiquidVolume.start(unit, i) : Expression.ZERO,
            i ->
                unit.medium().components().get(i).isBiomass()
                    ? Optional.of(Expression.ZERO)
                    : Held.concentration(unit, i));
    Solution solution = water.solution();
    Map<Gas, Expression> takenUp = new EnumMap<>(Gas.class);
    for (DissolvedGas gas : solution.gases()) {
      if (!water.isHeld(gas.component())) {
        Expression saturation = gas.solubility().times(air.partialPressure(gas.gas()));
        Expression moles = CONDENSATE_KLA.times(volume).times(saturation.minus(gas.free()));
        water.dissolve(gas, moles);
        takenUp.put(gas.gas(), moles);
      }
    }
    fromAir = fromAir.plus(new GasStream(takenUp));
    shed = shed.plus(water.discharge(shedding().times(volume)));
    count(volume, water.react(solution));
    water.close();
    water.reportAsProfile(solution);
  }

  private Expression shedding() {
    return unit.isConnected(LIQUID_OUT) ? unit.value(SHEDDING) : Expression.ZERO;
  }

  private void count(Expression volume, List<Expression> meanRates) {
    volumes.add(volume);
    turnovers.add(meanRates.stream().map(volume::times).toList());
  }
}
