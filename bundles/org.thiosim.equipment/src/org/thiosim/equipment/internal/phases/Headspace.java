package org.thiosim.equipment.internal.phases;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Component;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Solution.DissolvedGas;

/**
 * The mixed gas above a liquid, saturated with water, which its own overpressure drives out (Rosen
 * and Jeppsson 2006):
 *
 * <pre>
 * p_i = c_i R T      P = Σ p_i + p_H2O      q = max(0, k_P (P − P_atm))
 * t_i = kLa (c_free,i − H_i p_i)            V_gas dc_i/dt = F_in,i + t_i V_liq − q c_i
 * </pre>
 */
public final class Headspace {
  public static final Setting.Family INITIAL =
      new Setting.Family(
          "initial.S_gas_SPECIES",
          kinetics -> species().stream().map(gas -> initial(gas, kinetics)).toList(),
          "Concentration of a gas in the head space at the start, as S_gas_ch4; by default none");

  private static final Unit MOLAR = Unit.parse("kmol/m3");
  private static final Unit BAR = Unit.parse("bar");

  private final Equipment unit;
  private final Expression volume;
  private final Solution solution;
  private GasStream feed;
  private final Map<Gas, Unknown> states = new EnumMap<>(Gas.class);

  public Headspace(Equipment unit, Expression volume, Solution solution, GasStream feed) {
    this.unit = unit;
    this.volume = volume;
    this.solution = solution;
    this.feed = feed;
    Set<Gas> present = EnumSet.noneOf(Gas.class);
    present.addAll(feed.flows().keySet());
    solution.gases().forEach(dissolved -> present.add(dissolved.gas()));
    Kinetics kinetics = unit.medium().kinetics();
    for (Gas gas : species()) {
      Optional<Expression> given =
          unit.find(initial(gas, kinetics)).map(value -> value.times(molesPerUnit(gas)));
      if (given.isPresent() || present.contains(gas)) {
        Variable variable = unit.variable(name(gas), MOLAR, gas + " in the head space");
        Unknown state = Unknown.state(variable, given.orElse(Expression.ZERO), Gases.RESOLUTION);
        states.put(gas, unit.add(state.within(Range.NON_NEGATIVE)));
        unit.hold(gas, state.value().times(volume));
      }
    }
  }

  /** Adds a flow of the gases that the liquid has, before {@link #exchange}. */
  public void gain(GasStream stream) {
    feed = feed.plus(stream);
  }

  public Expression pressure() {
    return Expression.sum(states.keySet().stream().map(this::partialPressure).toList())
        .plus(solution.vapourPressure());
  }

  /**
   * Writes the balances, and returns the gas that leaves.
   *
   * @param outflow q, the volume per time at the pressure inside
   */
  public GasStream exchange(
      LiquidVolume liquid, Function<Gas, Expression> kLa, Expression outflow) {
    Map<Gas, Expression> released = new EnumMap<>(Gas.class);
    for (DissolvedGas dissolved : solution.gases()) {
      Gas gas = dissolved.gas();
      Expression excess =
          dissolved.free().minus(dissolved.solubility().times(partialPressure(gas)));
      Expression moles = kLa.apply(gas).times(excess).times(liquid.volume());
      liquid.dissolve(dissolved, moles.negated());
      released.put(gas, moles);
    }
    GasStream gained = feed.plus(new GasStream(released));
    Map<Gas, Expression> leaving = new EnumMap<>(Gas.class);
    states.forEach(
        (gas, state) -> {
          leaving.put(gas, outflow.times(state.value()));
          state.define(gained.flow(gas).minus(outflow.times(state.value())).over(volume));
        });
    leaving.put(Gas.H2O, outflow.times(solution.vapourPressure()).over(solution.molarEnergy()));
    return new GasStream(leaving);
  }

  /** The mole fraction in the dry gas. */
  public Expression dryFraction(Gas gas) {
    return concentration(gas)
        .overOrZero(Expression.sum(states.values().stream().map(Unknown::value).toList()));
  }

  public void report() {
    Kinetics kinetics = unit.medium().kinetics();
    states.forEach(
        (gas, state) -> {
          Variable variable =
              unit.variable(name(gas), unitOf(gas, kinetics), state.variable().description());
          unit.report(variable, state.value().over(molesPerUnit(gas)), Result.Rank.STANDARD);
        });
    for (Gas gas : states.keySet()) {
      unit.report(
          unit.variable("p_" + lowerCase(gas), BAR, "Partial pressure of " + gas),
          partialPressure(gas),
          Result.Rank.STANDARD);
    }
    unit.report(
        unit.variable("P_gas", BAR, "Pressure in the head space"),
        pressure(),
        Result.Rank.STANDARD);
  }

  public Expression concentration(Gas gas) {
    Unknown state = states.get(gas);
    return state == null ? Expression.ZERO : state.value();
  }

  Expression partialPressure(Gas gas) {
    return concentration(gas).times(solution.molarEnergy());
  }

  private Expression molesPerUnit(Gas gas) {
    return dissolvedAs(gas, unit.medium().kinetics()).map(Component::moles).orElse(Expression.ONE);
  }

  private static List<Gas> species() {
    return List.copyOf(EnumSet.complementOf(EnumSet.of(Gas.H2O)));
  }

  private static NumberSetting initial(Gas gas, Kinetics kinetics) {
    return NumberSetting.of(
            "initial." + name(gas), unitOf(gas, kinetics), gas + " in the head space at the start")
        .asOptional();
  }

  /** A gas is counted as the component that it dissolves as. */
  private static Unit unitOf(Gas gas, Kinetics kinetics) {
    return dissolvedAs(gas, kinetics).map(Component::unit).orElse(MOLAR);
  }

  private static Optional<Component> dissolvedAs(Gas gas, Kinetics kinetics) {
    return kinetics.components().stream()
        .filter(component -> component.gas().equals(Optional.of(gas)))
        .findFirst();
  }

  private static String name(Gas gas) {
    return "S_gas_" + lowerCase(gas);
  }

  private static String lowerCase(Gas gas) {
    return gas.name().toLowerCase(Locale.ROOT);
  }
}
