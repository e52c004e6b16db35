package org.thiosim.equipment.internal.phases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.thiosim.equations.Event;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.kinetics.Component;
import org.thiosim.kinetics.Conserved;
import org.thiosim.kinetics.Solution;

/**
 * An ideally mixed volume of liquid. Its owner lists what it gains and loses, and then closes it.
 *
 * <p>The states are the amounts over a constant reference volume. Where the volume is that one they
 * are the concentrations; where it varies, inventories are still linear in the states, which the
 * solver then conserves to rounding.
 */
public final class LiquidVolume {
  private final Equipment unit;
  private final String prefix;
  private final Expression referenceVolume;
  private final Expression volume;

  /** By component; one that is held has none. */
  private final Map<Integer, Unknown> states = new TreeMap<>();

  private final List<Expression> concentrations = new ArrayList<>();
  private final List<List<Expression>> gains = new ArrayList<>();

  /**
   * A constant volume.
   *
   * @param prefix goes before the names of its variables, as {@code stage[3].} does; may be empty
   */
  public LiquidVolume(Equipment unit, String prefix, Expression volume) {
    this(unit, prefix, volume, Expression.ONE);
  }

  /** A volume that is {@code filling} times the one that it starts with. */
  public LiquidVolume(Equipment unit, String prefix, Expression startVolume, Expression filling) {
    this(unit, prefix, startVolume, filling, component -> start(unit, component));
  }

  /** The same, with a start of its own for each component. */
  public LiquidVolume(
      Equipment unit,
      String prefix,
      Expression startVolume,
      Expression filling,
      IntFunction<Expression> starts) {
    this(unit, prefix, startVolume, filling, starts, component -> Optional.empty());
  }

  /** The same, with the concentration of each component that is {@link Held}. */
  public LiquidVolume(
      Equipment unit,
      String prefix,
      Expression startVolume,
      Expression filling,
      IntFunction<Expression> starts,
      IntFunction<Optional<Expression>> held) {
    this.unit = unit;
    this.prefix = prefix;
    this.referenceVolume = startVolume;
    this.volume = startVolume.times(filling);
    List<Component> components = unit.medium().components();
    List<Expression> amounts = new ArrayList<>();
    for (int i = 0; i < components.size(); i++) {
      Component component = components.get(i);
      gains.add(new ArrayList<>());
      Optional<Expression> fixed = held.apply(i);
      if (fixed.isPresent()) {
        concentrations.add(fixed.get());
        amounts.add(Expression.ZERO);
        continue;
      }
      Unknown state = Unknown.state(variable(component), starts.apply(i), component.resolution());
      states.put(i, unit.add(state.within(Range.NON_NEGATIVE)));
      concentrations.add(state.value().over(filling));
      amounts.add(state.value().times(referenceVolume));
    }
    unit.hold(amounts);
  }

  /** A volume of a unit that declares {@link Held#SETTINGS}. */
  public static LiquidVolume withHeld(
      Equipment unit, String prefix, Expression startVolume, Expression filling) {
    return new LiquidVolume(
        unit, prefix, startVolume, filling, i -> start(unit, i), i -> Held.concentration(unit, i));
  }

  /** The concentration of a component with which the volumes of a unit start. */
  public static Expression start(Equipment unit, int component) {
    return unit.find(KineticsSettings.initial(unit.medium().components().get(component)))
        .orElseGet(() -> unit.typicalConcentration(component));
  }

  public Expression volume() {
    return volume;
  }

  public List<Expression> concentrations() {
    return concentrations;
  }

  public boolean isHeld(int component) {
    return !states.containsKey(component);
  }

  /** The jump by which an event adds an amount of a component that is not held. */
  Event.Change addAtOnce(int component, Expression amount) {
    Unknown state = Objects.requireNonNull(states.get(component));
    return new Event.Change(state, state.value().plus(amount.over(referenceVolume)));
  }

  /** Adds an amount per time of one component. */
  public void gain(int component, Expression rate) {
    gains.get(component).add(rate);
  }

  public void receive(LiquidStream stream) {
    for (int i = 0; i < gains.size(); i++) {
      gain(i, stream.loads().get(i));
    }
  }

  /** Takes out a flow of its contents. */
  public LiquidStream discharge(Expression flow) {
    return discharge(LiquidStream.of(unit.medium(), flow, concentrations));
  }

  /** Takes out a stream of any composition. */
  public LiquidStream discharge(LiquidStream stream) {
    for (int i = 0; i < gains.size(); i++) {
      gain(i, stream.loads().get(i).negated());
    }
    return stream;
  }

  /** Takes in a stream, and lets the same flow out. */
  public LiquidStream passThrough(LiquidStream stream) {
    receive(stream);
    return discharge(stream.flow());
  }

  /**
   * Its chemistry. Unless pH is fixed, this adds it as an unknown that the charge balance settles.
   */
  public Solution solution(Expression temperature, Optional<Expression> fixedPh) {
    Expression usualPh = Expression.of(unit.medium().kinetics().conditions().pH());
    if (fixedPh.isPresent() || !unit.medium().kinetics().hasAcids()) {
      return unit.medium().at(temperature, fixedPh.orElse(usualPh), concentrations);
    }
    Unknown pH =
        unit.add(
            Unknown.algebraic(unit.variable(prefix + "pH", "-", "pH"), usualPh, 1)
                .within(Solution.PH_RANGE));
    Solution solution = unit.medium().at(temperature, pH.value(), concentrations);
    pH.define(solution.netCharge());
    return solution;
  }

  /** The same, in a unit that declares the temperature and the fixed pH of {@link Conditions}. */
  public Solution solution() {
    return solution(Conditions.temperature(unit), unit.find(Conditions.FIXED_PH));
  }

  /** Lets the processes of the kinetics run, and returns their rates. */
  public List<Expression> react(Solution solution) {
    List<Expression> rates = solution.processRates();
    List<Expression> production = new ArrayList<>(unit.medium().production(rates));
    for (int i = 0; i < production.size(); i++) {
      production.set(i, isHeld(i) ? Expression.ZERO : production.get(i));
      gain(i, production.get(i).times(volume));
    }
    // Of what a held component contains, all that the processes give the others is declared.
    // Taken as a difference, it would leave rounding in a balance that has no other term.
    unit.create(
        quantity ->
            volume.times(
                isInHeldReactant(quantity, rates)
                    ? unit.medium().total(quantity, production)
                    : unit.medium().creation(quantity, rates)));
    return rates;
  }

  /** Writes the balance of each component. */
  public void close() {
    states.forEach((i, state) -> state.define(Expression.sum(gains.get(i)).over(referenceVolume)));
    List<Expression> madeUp =
        IntStream.range(0, gains.size())
            .mapToObj(i -> isHeld(i) ? Expression.sum(gains.get(i)).negated() : Expression.ZERO)
            .toList();
    unit.create(quantity -> unit.medium().total(quantity, madeUp));
  }

  /** Reports the concentrations under its prefix. */
  public void report(Result.Rank rank) {
    states.forEach((i, state) -> unit.report(state.variable(), concentrations.get(i), rank));
  }

  /** Reports the concentrations and the pH as details, which together make a profile. */
  public void reportAsProfile(Solution solution) {
    report(Result.Rank.DETAIL);
    unit.report(unit.variable(prefix + "pH", "-", "pH"), solution.pH(), Result.Rank.DETAIL);
  }

  /** Takes up a molar flow of gas; a negative one leaves. */
  public void dissolve(Solution.DissolvedGas gas, Expression moles) {
    int index = gas.component();
    Expression amountPerMole = Expression.ONE.over(unit.medium().components().get(index).moles());
    gain(index, moles.times(amountPerMole));
    // The component may be counted as an ion, or with a rounded content, where the gas is not.
    unit.create(
        quantity ->
            moles.times(
                unit.medium()
                    .contents(quantity)
                    .get(index)
                    .times(amountPerMole)
                    .minus(gas.gas().content(quantity))));
  }

  private boolean isInHeldReactant(Conserved quantity, List<Expression> rates) {
    List<Expression> production = unit.medium().production(rates);
    return IntStream.range(0, gains.size())
        .filter(i -> isHeld(i) && !production.get(i).isZero())
        .anyMatch(i -> !unit.medium().contents(quantity).get(i).isZero());
  }

  private Variable variable(Component component) {
    return unit.variable(prefix + component.name(), component.unit(), component.description());
  }
}
