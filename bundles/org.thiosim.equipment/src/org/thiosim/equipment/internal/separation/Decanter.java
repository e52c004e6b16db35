package org.thiosim.equipment.internal.separation;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;

/** A decanter centrifuge, as a split by capture and dryness. */
@Component(service = EquipmentType.class)
public final class Decanter implements EquipmentType {
  private static final Port LIQUID_IN = Port.liquidIn("liquid_in", "Slurry");
  private static final Port CAKE =
      Port.liquidOut("cake", "Solids with the liquor that clings to them");
  private static final Port CENTRATE = Port.liquidOut("centrate", "The rest");

  private static final NumberSetting CAPTURE =
      NumberSetting.of("capture", "%", "Share of the solids that goes to the cake")
          .within(Range.FRACTION)
          .assumed(95)
          .asVarying();
  private static final NumberSetting DRYNESS =
      NumberSetting.of("dryness", "%", "Solids in the cake, by mass")
          .within(Range.POSITIVE_FRACTION)
          .assumed(60)
          .asVarying();
  private static final NumberSetting DENSITY =
      NumberSetting.of("liquor_density", "kg/m3", "Density of the liquor").positive().assumed(1050);

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "decanter", Declaration.Role.PROCESS, "Centrifuge that makes a cake of the solids")
        .withDetails(
            """
            Solids take no volume, so the flow of the cake is that of its liquor, which carries off its share
            of all that does not settle. It holds nothing.""")
        .withPorts(LIQUID_IN, CAKE, CENTRATE)
        .withSettings(CAPTURE, DRYNESS, DENSITY);
  }

  @Override
  public void build(Equipment unit) {
    LiquidStream slurry = unit.liquid(LIQUID_IN);
    Solids solids = new Solids(unit);
    Expression capture = unit.value(CAPTURE);
    Expression dryness = unit.value(DRYNESS);
    Expression captured = solids.mass(slurry.loads()).times(capture);
    Expression liquor =
        captured.times(dryness.complement()).over(dryness.times(unit.value(DENSITY)));
    Expression liquorShare = liquor.overOrZero(slurry.flow()).min(Expression.ONE);

    LiquidStream clinging = slurry.times(liquorShare);
    List<Expression> loads = new ArrayList<>(clinging.loads());
    // Where the slurry is thicker than the cake would be, there is no centrate, and all is cake.
    Expression solidsShare = capture.max(liquorShare);
    solids
        .indices()
        .forEach(solid -> loads.set(solid, slurry.loads().get(solid).times(solidsShare)));
    LiquidStream cake = new LiquidStream(unit.medium(), clinging.flow(), loads);
    unit.send(CAKE, cake);
    unit.send(CENTRATE, slurry.minus(cake));
    unit.report(
        unit.variable("solids", "kg/h", "Dry solids in the cake"),
        solids.mass(loads),
        Result.Rank.HEADLINE);
  }
}
