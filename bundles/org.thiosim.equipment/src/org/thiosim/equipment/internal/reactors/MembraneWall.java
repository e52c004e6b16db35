package org.thiosim.equipment.internal.reactors;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.thiosim.equations.Expression;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;

/**
 * What a membrane lets through (Pokorna-Krayzelova 2017):
 *
 * <pre>
 * dense silicone   N = P A (p1 − p2)/x      equation 4.1.2
 * porous PVDF      N = r1 A (c1 − c2)       equation 4.2.1, with c = p/RT
 * </pre>
 */
final class MembraneWall {
  private static final String SILICONE = "silicone";

  private static final Map<Gas, Double> WET_SILICONE =
      Map.of(Gas.N2, 156.0, Gas.O2, 486.0, Gas.CH4, 889.0, Gas.CO2, 2660.0, Gas.H2S, 3425.0);
  private static final Map<Gas, Double> GROWN_PVDF =
      Map.of(Gas.N2, 0.026, Gas.O2, 0.044, Gas.CH4, 0.016, Gas.CO2, 0.130, Gas.H2S, 0.070);

  static final NumberSetting AREA = NumberSetting.of("area", "m2", "Area of membrane").positive();
  private static final Setting.Choice MATERIAL =
      new Setting.Choice(
          "material",
          List.of(SILICONE, "PVDF"),
          "Dense, with a 'permeability' and a 'wall'; or porous, with a 'transfer'");
  private static final NumberSetting WALL =
      NumberSetting.of("wall", "mm", "Thickness of a dense membrane")
          .positive()
          .withDefault(1, "published: Pokorna-Krayzelova 2017, section 4.1.2");

  static final List<Setting> SETTINGS =
      Stream.<Stream<? extends Setting>>of(
              Stream.of(AREA, MATERIAL, WALL),
              Arrays.stream(Gas.values()).map(MembraneWall::permeability),
              Arrays.stream(Gas.values()).map(MembraneWall::transfer))
          .<Setting>flatMap(group -> group)
          .toList();

  private MembraneWall() {}

  /** The molar flow over the difference in partial pressure; zero for a gas without a value. */
  static Expression conductance(Equipment unit, Gas gas) {
    boolean dense = unit.choice(MATERIAL).equals(SILICONE);
    Expression divisor = dense ? unit.value(WALL) : Conditions.molarEnergy(unit);
    return unit.find(dense ? permeability(gas) : transfer(gas))
        .map(coefficient -> coefficient.times(unit.value(AREA)).over(divisor))
        .orElse(Expression.ZERO);
  }

  private static NumberSetting permeability(Gas gas) {
    return withPublished(
        NumberSetting.of("permeability." + gas, "Barrer", "P of a dense membrane for " + gas),
        WET_SILICONE,
        gas,
        "table 4.1.3, wet");
  }

  private static NumberSetting transfer(Gas gas) {
    return withPublished(
        NumberSetting.of("transfer." + gas, "L/(m2 h)", "r1 of a porous membrane for " + gas),
        GROWN_PVDF,
        gas,
        "table 4.2.3, with biofilm, in the unit of equation 4.2.1");
  }

  private static NumberSetting withPublished(
      NumberSetting setting, Map<Gas, Double> values, Gas gas, String place) {
    Double value = values.get(gas);
    return value == null
        ? setting.asOptional()
        : setting.withDefault(value, "published: Pokorna-Krayzelova 2017, " + place);
  }
}
