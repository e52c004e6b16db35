package org.thiosim.equipment.internal.reactors;

import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Gases;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.kinetics.Gas;

/**
 * A rigid volume of mixed gas: V dc_i/dt = gain_i − F y_i.
 *
 * <p>An outlet lets go what would raise the pressure above the unit's own, and lets nothing back
 * in. So the pressure falls while more is lost than fed, and is free where there is no outlet.
 */
final class GasChamber {

  /** In which an outlet removes what the solver's error leaves of an overpressure. */
  private static final Expression SETTLING = Expression.of(1, "h");

  private final Equipment unit;
  private final String name;
  private final Expression volume;
  private final Expression molarEnergy;
  private final Map<Gas, Unknown> states = new EnumMap<>(Gas.class);

  /** It starts at the unit's pressure, with the flows of {@code start} as its mole fractions. */
  GasChamber(Equipment unit, String name, Expression volume, Set<Gas> species, GasStream start) {
    this.unit = unit;
    this.name = name;
    this.volume = volume;
    this.molarEnergy = Conditions.molarEnergy(unit);
    for (Gas gas : species) {
      Variable variable =
          unit.variable(name + "." + gas, "mol/m3", gas + " on the side of " + name);
      Unknown state = Unknown.state(variable, start.flow(gas).times(full()), Gases.RESOLUTION);
      states.put(gas, unit.add(state.within(Range.NON_NEGATIVE)));
      unit.hold(gas, state.value().times(volume));
    }
  }

  Expression partialPressure(Gas gas) {
    return contents().flow(gas).times(molarEnergy);
  }

  Expression dryFraction(Gas gas) {
    return contents().dry().fraction(gas);
  }

  /** Writes the balances, and returns the gas that leaves by the outlet, if there is one. */
  GasStream close(GasStream gain, boolean hasOutlet) {
    Expression total = contents().flow();
    Expression surplus = gain.flow().plus(total.minus(full()).times(volume).over(SETTLING));
    GasStream leaving =
        hasOutlet ? contents().times(surplus.max(Expression.ZERO).over(total)) : GasStream.NONE;
    states.forEach((gas, state) -> state.define(gain.minus(leaving).flow(gas).over(volume)));
    return leaving;
  }

  void report() {
    states.forEach(
        (gas, state) ->
            unit.report(
                unit.variable(name + "." + gas, "%", state.variable().description()),
                contents().fraction(gas),
                Result.Rank.STANDARD));
    unit.report(
        unit.variable(name + ".pressure", "bar", "Pressure on the side of " + name),
        contents().flow().times(molarEnergy),
        Result.Rank.STANDARD);
  }

  /** The total concentration at the unit's pressure. */
  private Expression full() {
    return unit.value(Conditions.PRESSURE).over(molarEnergy);
  }

  /** The concentrations, in the place of a stream's flows. */
  private GasStream contents() {
    Map<Gas, Expression> concentrations = new EnumMap<>(Gas.class);
    states.forEach((gas, state) -> concentrations.put(gas, state.value()));
    return new GasStream(concentrations);
  }
}
