package org.thiosim.equipment.internal.reactors;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.AxialFlow;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Gases;
import org.thiosim.equipment.internal.phases.Held;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Medium;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Solution.DissolvedGas;

/**
 * The gas in the voids of a packed bed, slice by slice: V_gas dc/dt = J_in − J_out − uptake.
 *
 * <p>The volume flow is that at the inlet throughout, as holds where a small share of the gas is
 * absorbed. Species that the liquid does not take up pass at once.
 */
final class BedGas {

  private static final Expression TRACE = Expression.of(1e-4 * Gases.RESOLUTION, "mol/m3");

  private final Equipment unit;
  private final Expression sliceVolume;
  private final Expression molarEnergy;
  private final Map<Gas, List<Unknown>> states = new EnumMap<>(Gas.class);

  /** It starts in equilibrium with the liquid that the unit starts with. */
  BedGas(Equipment unit, Expression volume, int slices) {
    this.unit = unit;
    this.sliceVolume = volume.over(slices);
    this.molarEnergy = Conditions.molarEnergy(unit);
    for (DissolvedGas dissolved : liquidAtStart(unit).gases()) {
      if (Held.concentration(unit, dissolved.component()).isEmpty()) {
        Expression start = dissolved.free().over(dissolved.solubility().times(molarEnergy));
        states.put(
            dissolved.gas(),
            IntStream.rangeClosed(1, slices)
                .mapToObj(slice -> newState(dissolved.gas(), slice, start))
                .toList());
      }
    }
  }

  /** The species that are exchanged with the liquid. */
  List<Gas> species() {
    return List.copyOf(states.keySet());
  }

  Expression partialPressure(int slice, Gas gas) {
    return Objects.requireNonNull(states.get(gas)).get(slice).value().times(molarEnergy);
  }

  /** The volume per time of a stream, at the temperature and pressure of the bed. */
  Expression volumeFlow(GasStream stream) {
    return stream.flow().times(molarEnergy).over(unit.value(Conditions.PRESSURE));
  }

  /** Writes the balances, given what each slice loses to the liquid, and returns what leaves. */
  GasStream pass(GasStream feed, Optional<Expression> peclet, List<GasStream> uptakes) {
    Expression flow = volumeFlow(feed);
    AxialFlow axial = new AxialFlow(flow, peclet, uptakes.size());
    Map<Gas, Expression> leaving = new EnumMap<>(Gas.class);
    leaving.putAll(feed.flows());
    states.forEach(
        (gas, slices) -> {
          Expression entering = feed.flow(gas);
          List<Expression> means = slices.stream().map(Unknown::value).toList();
          Expression lastUptake = uptakes.get(slices.size() - 1).flow(gas);
          List<Expression> outflows =
              axial.outflows(entering.overOrZero(flow), means, lastUptake, TRACE);
          for (int i = 0; i < slices.size(); i++) {
            Expression gain = entering.minus(outflows.get(i)).minus(uptakes.get(i).flow(gas));
            slices.get(i).define(gain.over(sliceVolume));
            entering = outflows.get(i);
          }
          leaving.put(gas, entering);
        });
    return new GasStream(leaving);
  }

  private Unknown newState(Gas gas, int slice, Expression start) {
    String name = "slice[" + slice + "].gas." + gas;
    String description = gas + " in the gas";
    Unknown state =
        unit.add(
            Unknown.state(unit.variable(name, "mol/m3", description), start, Gases.RESOLUTION)
                .within(Range.NON_NEGATIVE));
    unit.hold(gas, state.value().times(sliceVolume));
    unit.report(
        unit.variable(name, "g/m3", description),
        state.value().times(gas.molarMass()),
        Result.Rank.DETAIL);
    return state;
  }

  private static Solution liquidAtStart(Equipment unit) {
    Medium medium = unit.medium();
    List<Expression> concentrations =
        IntStream.range(0, medium.components().size())
            .mapToObj(i -> Held.concentration(unit, i).orElseGet(() -> LiquidVolume.start(unit, i)))
            .toList();
    // A pH that a controller moves has no value before the run.
    Expression pH =
        unit.find(Conditions.FIXED_PH)
            .filter(fixed -> fixed.knownValue().isPresent())
            .orElse(Expression.of(medium.kinetics().conditions().pH()));
    return medium.at(Conditions.temperature(unit), pH, concentrations);
  }
}
