package org.thiosim.equipment.internal.phases;

import java.util.Map;
import org.thiosim.equations.Expression;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.kinetics.Gas;

/** What the types that hold or make gas share. */
public final class Gases {
  /** Of a concentration, in mol/m3: about 1 ppm. */
  public static final double RESOLUTION = 4e-5;

  private static final double OXYGEN_IN_AIR = 0.2095;

  /** The mole fractions of dry air, with its argon counted as nitrogen. */
  public static final GasStream AIR =
      new GasStream(
          Map.of(Gas.O2, Expression.of(OXYGEN_IN_AIR), Gas.N2, Expression.of(1 - OXYGEN_IN_AIR)));

  private Gases() {}
}
