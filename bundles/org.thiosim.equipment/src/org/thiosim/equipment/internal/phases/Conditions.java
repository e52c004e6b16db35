package org.thiosim.equipment.internal.phases;

import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Water;

/**
 * The settings that many types share. There is no energy balance: each unit has its temperature.
 */
public final class Conditions {
  public static final NumberSetting TEMPERATURE =
      NumberSetting.of("temperature", "degC", "Temperature; by default that of the kinetics")
          .within(Solution.TEMPERATURES)
          .asOptional();

  public static final NumberSetting PRESSURE =
      NumberSetting.of("pressure", "bar", "Absolute pressure").positive().assumed(1.01325);

  public static final NumberSetting FIXED_PH =
      NumberSetting.of(
              "fixed_pH",
              "-",
              "pH at which ideal dosing holds the liquid; without it, pH follows the charge balance")
          .within(Solution.PH_RANGE)
          .asOptional()
          .asVarying();

  private Conditions() {}

  public static Expression temperature(Equipment unit) {
    Quantity usual = unit.medium().kinetics().conditions().temperature();
    return unit.value(
        TEMPERATURE.withDefault(usual.in(TEMPERATURE.units().get(0)), "that of the kinetics"));
  }

  /** R T. */
  public static Expression molarEnergy(Equipment unit) {
    return Water.GAS_CONSTANT.times(temperature(unit));
  }
}
