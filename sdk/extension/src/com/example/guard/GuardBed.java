package com.example.guard;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Range;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.kinetics.Gas;

/** A sorbent that takes up H2S in proportion to the room left in it: dn/dt = η (1 − n/N) F. */
@Component(service = EquipmentType.class)
public final class GuardBed implements EquipmentType {
  private static final double RESOLUTION_IN_MOLES = 1e-3;

  private static final Port GAS_IN = Port.gasIn("gas_in", "The sour gas");
  private static final Port GAS_OUT = Port.gasOut("gas_out", "The polished gas");

  private static final NumberSetting CAPACITY =
      NumberSetting.of("capacity", "mol", "H2S that the bed can hold, N").positive();
  private static final NumberSetting EFFICIENCY =
      NumberSetting.of("efficiency", "%", "Share of the H2S that a fresh bed takes up, η")
          .within(Range.FRACTION)
          .assumed(99);

  @Override
  public Declaration declaration() {
    return Declaration.of("guard-bed", Declaration.Role.PROCESS, "Takes up H2S until it is spent")
        .withPorts(GAS_IN, GAS_OUT)
        .withSettings(CAPACITY, EFFICIENCY);
  }

  @Override
  public void build(Equipment unit) {
    Unknown load =
        unit.add(
            Unknown.state(
                unit.variable("load", "mol", "H2S in the bed, n"),
                Expression.of(0, "mol"),
                RESOLUTION_IN_MOLES));
    GasStream sour = unit.gas(GAS_IN);
    Expression spent = load.value().over(unit.value(CAPACITY));
    Expression uptake = unit.value(EFFICIENCY).times(spent.complement()).times(sour.flow(Gas.H2S));

    load.define(uptake);
    unit.hold(Gas.H2S, load.value());
    unit.send(GAS_OUT, sour.minus(new GasStream(Map.of(Gas.H2S, uptake))));
    unit.report(unit.variable("spent", "%", "Share of the bed used"), spent, Result.Rank.HEADLINE);
  }
}
