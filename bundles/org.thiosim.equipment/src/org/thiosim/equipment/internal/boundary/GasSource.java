package org.thiosim.equipment.internal.boundary;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.Gases;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Solution;
import org.thiosim.kinetics.Water;

/** A flow of gas with a given composition. */
@Component(service = EquipmentType.class)
public final class GasSource implements EquipmentType {
  private static final String AIR = "air";
  private static final double ROUNDING = 1e-9;

  private static final Port GAS_OUT = Port.gasOut("gas_out", "The gas");

  private static final NumberSetting FLOW =
      NumberSetting.of("flow", "Nm3/h", "Flow of gas").orIn("m3/h").asVarying();
  private static final Setting.Choice BALANCE =
      new Setting.Choice(
          "balance",
          Stream.concat(Stream.of(AIR), Arrays.stream(Gas.values()).map(Gas::name)).toList(),
          "What makes up the rest");
  private static final NumberSetting TEMPERATURE =
      NumberSetting.of("temperature", "degC", "Temperature to which volumes refer")
          .within(Solution.TEMPERATURES)
          .assumed(25);

  @Override
  public Declaration declaration() {
    return Declaration.of("gas-source", Declaration.Role.SOURCE, "Gas that enters the plant")
        .withDetails(
            """
            A flow in Nm3/h or mol/h is an amount: a normal volume is at 0 degC and 1 atm. A flow in m3/h or
            L/min, and a content in g/m3, refer to 'temperature' and 'pressure'. Air is 20.95 % O2 and the
            rest N2.""")
        .withPorts(GAS_OUT)
        .withSettings(FLOW)
        .withSettings(Arrays.stream(Gas.values()).map(GasSource::content).toList())
        .withSettings(BALANCE, TEMPERATURE, Conditions.PRESSURE);
  }

  @Override
  public void build(Equipment unit) {
    Expression given = unit.value(FLOW);
    Expression flow =
        given.fits(Dimension.AMOUNT.over(Dimension.TIME)) ? given : given.over(molarVolume(unit));

    Map<Gas, Expression> fractions = new EnumMap<>(Gas.class);
    for (Gas gas : Gas.values()) {
      unit.find(content(gas))
          .map(
              content ->
                  content.fits(Dimension.NONE)
                      ? content
                      : content.over(gas.molarMass()).times(molarVolume(unit)))
          .ifPresent(fraction -> fractions.put(gas, fraction));
    }
    GasStream named = new GasStream(fractions);
    Expression rest = named.flow().complement();
    unit.check(
        Check.Severity.ERROR,
        rest.negated().minus(ROUNDING),
        "its species add up to more than 100 %");
    unit.send(
        GAS_OUT, named.plus(balance(unit, named).times(rest.max(Expression.ZERO))).times(flow));
  }

  /** Read only where a volume needs it, so that a pressure that changes nothing is refused. */
  private static Expression molarVolume(Equipment unit) {
    return Water.GAS_CONSTANT.times(unit.value(TEMPERATURE)).over(unit.value(Conditions.PRESSURE));
  }

  /** Refuses a rest that would add to a species whose content is given, and so falsify that. */
  private static GasStream balance(Equipment unit, GasStream named) {
    String choice = unit.choice(BALANCE);
    Map<Gas, Expression> rest =
        choice.equals(AIR) ? Gases.AIR.flows() : Map.of(Gas.valueOf(choice), Expression.ONE);
    for (Gas gas : named.flows().keySet()) {
      if (rest.containsKey(gas)) {
        throw unit.error(
            content(gas),
            "is also part of the balance, which is %s; name another 'balance', or leave %s out"
                .formatted(choice, gas));
      }
    }
    return new GasStream(rest);
  }

  private static NumberSetting content(Gas gas) {
    return NumberSetting.of(gas.name(), "%", "Content of " + gas)
        .orIn("g/m3")
        .asOptional()
        .asVarying();
  }
}
