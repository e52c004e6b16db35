package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.equipment.internal.phases.AxialFlow;
import org.thiosim.equipment.internal.phases.Biofilm;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Held;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.Solution;

/**
 * A flooded bed, through which solutes flow while solids and biomass stay:
 *
 * <pre>
 * solutes   ε ∂c/∂t = W ∂²c/∂z² − v ∂c/∂z + ε r(c)
 * the rest    ∂c/∂t = r(c)
 * </pre>
 *
 * with ε the porosity, v the superficial velocity, Pe = v H/W, and every c per volume of liquid.
 * Adsorption is a process of the kinetics, between a solute and a solid.
 */
@Component(service = EquipmentType.class)
public final class PackedBed implements EquipmentType {
  private static final String REFILLED = "continuous";

  /** The share of a component's resolution that is too small to matter. */
  private static final double TRACE = 1e-4;

  private static final Port LIQUID_IN = Port.liquidIn("liquid_in", "Feed");
  private static final Port LIQUID_OUT = Port.liquidOut("liquid_out", "Effluent");

  private static final NumberSetting VOLUME =
      NumberSetting.of("volume", "m3", "Volume of the bed").positive();
  private static final NumberSetting POROSITY =
      NumberSetting.of("porosity", "-", "Liquid, as a share of the bed")
          .within(Range.POSITIVE_FRACTION)
          .assumed(0.4);
  private static final NumberSetting PECLET =
      NumberSetting.of("peclet", "-", "Péclet number of the liquid; without it, plug flow")
          .positive()
          .asOptional();
  private static final Setting.Count SLICES =
      new Setting.Count("slices", 2, 200, 10, "Slices along the bed");
  private static final Setting.Family PACKING =
      new Setting.Family(
          "packing.COMPONENT",
          kinetics ->
              IntStream.range(0, kinetics.components().size())
                  .filter(i -> kinetics.components().get(i).settles())
                  .mapToObj(i -> packing(kinetics, i))
                  .toList(),
          "Amount of a solid that the whole bed is filled with");
  private static final Setting.Choice REFILL =
      new Setting.Choice(
          "refill", List.of("none", REFILLED), "Whether what is used of the packing is made up");

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "packed-bed", Declaration.Role.PROCESS, "Flooded bed of solids that adsorb or react")
        .withDetails(
            """
            Solutes move along the bed with axial dispersion. Solids and biomass stay where they are, and
            those in the feed are caught in the first slice. Concentrations are per volume of liquid. No gas
            leaves, and the bed never clogs. Its steady state is that of a spent bed, unless it is refilled.""")
        .withPorts(LIQUID_IN, LIQUID_OUT)
        .withSettings(VOLUME, POROSITY, PECLET, SLICES, PACKING, REFILL)
        .withSettings(Conditions.TEMPERATURE, Conditions.FIXED_PH)
        .withSettings(KineticsSettings.INITIAL, KineticsSettings.PARAMETERS)
        .withSettings(Held.SETTINGS);
  }

  @Override
  public void build(Equipment unit) {
    int count = unit.count(SLICES);
    Expression liquidVolume = unit.value(VOLUME).times(unit.value(POROSITY));

    // Slice 1 is at the inlet.
    List<LiquidVolume> slices = new ArrayList<>();
    List<Solution> solutions = new ArrayList<>();
    List<List<Expression>> rates = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      LiquidVolume slice = newSlice(unit, "slice[" + i + "].", liquidVolume, count);
      Solution solution = slice.solution();
      slices.add(slice);
      solutions.add(solution);
      rates.add(slice.react(solution));
    }

    LiquidStream feed = unit.liquid(LIQUID_IN);
    LiquidStream effluent = flow(unit, feed, slices, rates.get(count - 1));
    unit.send(LIQUID_OUT, effluent);
    for (int i = 0; i < count; i++) {
      slices.get(i).close();
      slices.get(i).reportAsProfile(solutions.get(i));
    }

    reportSolids(unit, slices);
    FilterReport.limits(unit, solutions);
    FilterReport.performance(
        unit,
        liquidVolume,
        rates.stream()
            .map(slice -> slice.stream().map(liquidVolume.over(count)::times).toList())
            .toList());
  }

  /** Carries each solute from slice to slice, and returns what leaves the last. */
  private static LiquidStream flow(
      Equipment unit, LiquidStream feed, List<LiquidVolume> slices, List<Expression> lastRates) {
    AxialFlow axial = new AxialFlow(feed.flow(), unit.find(PECLET), slices.size());
    LiquidVolume last = slices.get(slices.size() - 1);
    List<Expression> madeInLast = unit.medium().production(lastRates);
    slices.get(0).receive(feed);

    List<Expression> leaving = new ArrayList<>();
    for (int i = 0; i < feed.loads().size(); i++) {
      int component = i;
      List<Expression> means =
          slices.stream().map(slice -> slice.concentrations().get(component)).toList();
      List<Expression> outflows;
      if (!Biofilm.isSolute(unit.medium(), i)) {
        outflows = means.stream().map(mean -> Expression.ZERO).toList();
      } else if (last.isHeld(i)) {
        outflows = means.stream().map(feed.flow()::times).toList();
      } else {
        Expression uptake = madeInLast.get(i).times(last.volume()).negated();
        outflows = axial.outflows(feed.concentration(i), means, uptake, trace(unit, i));
      }
      for (int slice = 0; slice < slices.size(); slice++) {
        slices.get(slice).gain(i, outflows.get(slice).negated());
        if (slice > 0) {
          slices.get(slice).gain(i, outflows.get(slice - 1));
        }
      }
      leaving.add(outflows.get(slices.size() - 1));
    }
    return new LiquidStream(unit.medium(), feed.flow(), leaving);
  }

  private static LiquidVolume newSlice(
      Equipment unit, String prefix, Expression liquidVolume, int count) {
    boolean refilled = unit.choice(REFILL).equals(REFILLED);
    return new LiquidVolume(
        unit,
        prefix,
        liquidVolume.over(count),
        Expression.ONE,
        i -> packed(unit, i, liquidVolume).orElseGet(() -> LiquidVolume.start(unit, i)),
        i ->
            packed(unit, i, liquidVolume)
                .filter(any -> refilled)
                .or(() -> Held.concentration(unit, i)));
  }

  /** The concentration that the packing gives a component. */
  private static Optional<Expression> packed(Equipment unit, int index, Expression liquidVolume) {
    return unit.medium().components().get(index).settles()
        ? unit.find(packing(unit.medium().kinetics(), index)).map(all -> all.over(liquidVolume))
        : Optional.empty();
  }

  private static void reportSolids(Equipment unit, List<LiquidVolume> slices) {
    Kinetics kinetics = unit.medium().kinetics();
    for (int i = 0; i < kinetics.components().size(); i++) {
      int index = i;
      if (!Biofilm.isSolute(unit.medium(), i)) {
        var component = kinetics.components().get(i);
        unit.report(
            unit.variable(
                "inventory." + component.name(),
                amountUnit(kinetics, i),
                component.description() + ", in the whole bed"),
            Expression.sum(
                slices.stream()
                    .map(slice -> slice.concentrations().get(index).times(slice.volume()))
                    .toList()),
            Result.Rank.STANDARD);
      }
    }
  }

  private static Expression trace(Equipment unit, int index) {
    var component = unit.medium().components().get(index);
    return Expression.of(TRACE * component.resolution())
        .withUnit(Unit.si(component.unit().dimension()));
  }

  private static NumberSetting packing(Kinetics kinetics, int index) {
    var component = kinetics.components().get(index);
    return NumberSetting.of(
            "packing." + component.name(),
            amountUnit(kinetics, index),
            component.description() + ", in the whole bed")
        .asOptional();
  }

  private static String amountUnit(Kinetics kinetics, int index) {
    return kinetics.components().get(index).amountDimension().equals(Dimension.MASS) ? "kg" : "mol";
  }
}
