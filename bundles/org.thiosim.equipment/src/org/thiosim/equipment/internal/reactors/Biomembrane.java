package org.thiosim.equipment.internal.reactors;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Range;
import org.thiosim.equipment.internal.phases.Biofilm;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Gases;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.kinetics.Gas;

/**
 * Mixed biogas and mixed air on the two sides of a membrane, with a biofilm on the side of the
 * biogas (Pokorna-Krayzelova 2017, chapter 4):
 *
 * <pre>
 * V_b dc_b/dt = in − out − N − J_b      N = (1 − α) K (p_b − p_a)
 * V_a dc_a/dt = in − out + N − J_a
 * </pre>
 *
 * with K the conductance of the {@link MembraneWall}, α the share of it that the film covers, and J
 * what the {@link MembraneWater} takes from a side. For a gas that the kinetics does not dissolve,
 * α is 0.
 */
@Component(service = EquipmentType.class)
public final class Biomembrane implements EquipmentType {
  private static final double ROUNDING = 1e-9;

  private static final Port GAS_IN =
      Port.gasIn("gas_in", "Biogas; without it that side is a batch").asOptional();
  private static final Port GAS_OUT = Port.gasOut("gas_out", "Treated biogas").asOptional();
  private static final Port AIR_IN =
      Port.gasIn("air_in", "Air or oxygen; without it that side is a batch").asOptional();
  private static final Port AIR_OUT = Port.gasOut("air_out", "Spent air").asOptional();

  private static final NumberSetting GAS_VOLUME =
      NumberSetting.of("gas_volume", "m3", "Volume on the side of the biogas").positive();
  private static final NumberSetting AIR_VOLUME =
      NumberSetting.of("air_volume", "m3", "Volume on the side of the air").positive();

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "biomembrane",
            Declaration.Role.PROCESS,
            "Membrane between biogas and air, with a biofilm on the side of the biogas")
        .withDetails(
            """
            Both sides are mixed, and a side with no connections is a closed batch. The air side starts as
            air, and the other as 'initial_gas' with methane for the rest. Initial and held concentrations
            are per volume of biofilm, which keeps its thickness. For a membrane in a digester's head space,
            circulate that gas through it.""")
        .withPorts(GAS_IN, GAS_OUT, AIR_IN, AIR_OUT, MembraneWater.LIQUID_OUT)
        .withSettings(GAS_VOLUME, AIR_VOLUME, Conditions.PRESSURE)
        .withSettings(MembraneWall.SETTINGS)
        .withSettings(MembraneWater.SETTINGS)
        .withSettings(besideMethane().stream().map(Biomembrane::initial).toList())
        .withSettings(Biofilm.SETTINGS);
  }

  @Override
  public void build(Equipment unit) {
    requireOutlet(unit, GAS_IN, GAS_OUT);
    requireOutlet(unit, AIR_IN, AIR_OUT);
    GasStream start = initialGas(unit);
    Set<Gas> species = species(unit, List.of(start, Gases.AIR, unit.gas(GAS_IN), unit.gas(AIR_IN)));
    GasChamber biogas = new GasChamber(unit, "biogas", unit.value(GAS_VOLUME), species, start);
    GasChamber air = new GasChamber(unit, "air", unit.value(AIR_VOLUME), species, Gases.AIR);

    MembraneWater water = new MembraneWater(unit, biogas, air);
    Map<Gas, Expression> crossing = new EnumMap<>(Gas.class);
    for (Gas gas : species) {
      Expression conductance = MembraneWall.conductance(unit, gas).times(water.openShare(gas));
      Expression difference = biogas.partialPressure(gas).minus(air.partialPressure(gas));
      crossing.put(gas, conductance.times(difference));
    }

    GasStream lost = new GasStream(crossing).plus(water.takenFromBiogas());
    GasStream gained = new GasStream(crossing).minus(water.takenFromAir());
    close(unit, biogas, unit.gas(GAS_IN).minus(lost), GAS_OUT);
    close(unit, air, unit.gas(AIR_IN).plus(gained), AIR_OUT);
    report(unit, species, biogas, lost);
  }

  private static void close(Equipment unit, GasChamber side, GasStream gain, Port outlet) {
    GasStream leaving = side.close(gain, unit.isConnected(outlet));
    if (unit.isConnected(outlet)) {
      unit.send(outlet, leaving);
    }
    side.report();
  }

  private static void report(Equipment unit, Set<Gas> species, GasChamber biogas, GasStream lost) {
    if (species.contains(Gas.H2S)) {
      unit.report(
          unit.variable("h2s_out", "ppm", "H2S in the dry biogas"),
          biogas.dryFraction(Gas.H2S),
          Result.Rank.HEADLINE);
      unit.report(
          unit.variable("h2s_flux", "g/(m2 d)", "H2S that leaves the biogas, per area"),
          lost.flow(Gas.H2S).times(Gas.H2S.molarMass()).over(unit.value(MembraneWall.AREA)),
          Result.Rank.HEADLINE);
    }
    unit.report(
        unit.variable("oxygen", "%", "O2 in the dry biogas"),
        biogas.dryFraction(Gas.O2),
        Result.Rank.HEADLINE);
    unit.report(
        unit.variable("nitrogen", "%", "N2 in the dry biogas"),
        biogas.dryFraction(Gas.N2),
        Result.Rank.HEADLINE);
    unit.report(
        unit.variable("methane_lost", "Nm3/d", "CH4 that leaves the biogas for the air"),
        lost.flow(Gas.CH4),
        Result.Rank.HEADLINE);
  }

  /** The mole fractions that the side of the biogas starts with. */
  private static GasStream initialGas(Equipment unit) {
    Map<Gas, Expression> fractions = new EnumMap<>(Gas.class);
    for (Gas gas : besideMethane()) {
      unit.find(initial(gas)).ifPresent(fraction -> fractions.put(gas, fraction));
    }
    Expression rest = new GasStream(fractions).flow().complement();
    unit.check(
        Check.Severity.ERROR,
        rest.negated().minus(ROUNDING),
        "its 'initial_gas' adds up to more than 100 %");
    fractions.put(Gas.CH4, rest.max(Expression.ZERO));
    return new GasStream(fractions);
  }

  /** Whatever is fed, is there at the start, or can come out of the film. */
  private static Set<Gas> species(Equipment unit, List<GasStream> gases) {
    Set<Gas> species = EnumSet.noneOf(Gas.class);
    gases.forEach(stream -> species.addAll(stream.flows().keySet()));
    unit.medium().components().forEach(component -> component.gas().ifPresent(species::add));
    return species;
  }

  private static void requireOutlet(Equipment unit, Port inlet, Port outlet) {
    if (unit.isConnected(inlet) && !unit.isConnected(outlet)) {
      throw unit.error(
          "gas enters at '%s' and cannot leave; connect '%s'"
              .formatted(inlet.name(), outlet.name()));
    }
  }

  private static List<Gas> besideMethane() {
    return Arrays.stream(Gas.values()).filter(gas -> gas != Gas.CH4).toList();
  }

  private static NumberSetting initial(Gas gas) {
    return NumberSetting.of("initial_gas." + gas, "%", gas + " in the biogas at the start")
        .within(Range.FRACTION)
        .asOptional();
  }
}
