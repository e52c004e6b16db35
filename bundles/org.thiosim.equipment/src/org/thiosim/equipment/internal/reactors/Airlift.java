package org.thiosim.equipment.internal.reactors;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.thiosim.equations.Check;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equipment.internal.phases.Conditions;
import org.thiosim.equipment.internal.phases.GasContact;
import org.thiosim.equipment.internal.phases.Held;
import org.thiosim.equipment.internal.phases.LiquidVolume;
import org.thiosim.equipment.internal.phases.ReactorReport;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.GasStream;
import org.thiosim.flowsheet.equipment.KineticsSettings;
import org.thiosim.flowsheet.equipment.LiquidStream;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.kinetics.Gas;
import org.thiosim.kinetics.Solution;

/** An airlift loop reactor as mixed segments in a ring (Klok 2015, chapter 6). */
@Component(service = EquipmentType.class)
public final class Airlift implements EquipmentType {
  private static final String EERBEEK = "published: Klok 2015, table 6.1";

  /** Beyond this hold-up, bubbles merge and the correlations for bubbly flow no longer hold. */
  private static final double BUBBLY_FLOW_ENDS = 0.25;

  private static final Port LIQUID_IN =
      Port.liquidIn("liquid_in", "Feed, at the foot of the riser");
  private static final Port LIQUID_OUT =
      Port.liquidOut("liquid_out", "Overflow, at the top of the riser");
  private static final Port GAS_IN = Port.gasIn("gas_in", "Air, at the foot of the riser");
  private static final Port GAS_OUT = Port.gasOut("gas_out", "Vent");

  private static final NumberSetting VOLUME =
      NumberSetting.of("volume", "m3", "Volume of liquid").positive();
  private static final NumberSetting RISER_AREA =
      NumberSetting.of("riser_area", "m2", "Cross-section of the riser")
          .positive()
          .withDefault(2.7, EERBEEK);
  private static final NumberSetting DOWNCOMER_AREA =
      NumberSetting.of("downcomer_area", "m2", "Cross-section of the downcomer")
          .positive()
          .withDefault(2.2, EERBEEK);
  private static final Setting.Count SEGMENTS =
      new Setting.Count(
          "segments", 2, 2000, 20, "Mixed segments in the loop, half of them in the riser");
  private static final NumberSetting BUBBLE_DIAMETER =
      NumberSetting.of("bubble_diameter", "mm", "Mean diameter of the bubbles")
          .positive()
          .withDefault(6, EERBEEK);
  private static final NumberSetting KL =
      NumberSetting.of("kL", "m/s", "Transfer coefficient of the liquid film").assumed(3e-4);
  private static final NumberSetting KLA =
      NumberSetting.of(
              "kLa",
              "1/h",
              "Transfer coefficient in the riser, in place of kL and the bubbles' area; a correlation can drive it")
          .asOptional()
          .asVarying();

  @Override
  public Declaration declaration() {
    return Declaration.of(
            "airlift",
            Declaration.Role.PROCESS,
            "Airlift loop reactor with a riser and a downcomer")
        .withDetails(
            """
            Air drives the liquid around a ring of mixed segments, with the hold-up and circulation of Klok
            (2015), chapter 6, and kLa = 6 kL hold-up / bubble diameter. The probe, whose readings are the
            results, is at the top of the riser. The pressure is the same at every height. Bubbles that the
            downcomer carries along go to the vent from its foot.""")
        .withPorts(LIQUID_IN, LIQUID_OUT, GAS_IN, GAS_OUT)
        .withSettings(VOLUME, RISER_AREA, DOWNCOMER_AREA, SEGMENTS, BUBBLE_DIAMETER, KL, KLA)
        .withSettings(Conditions.TEMPERATURE, Conditions.PRESSURE, Conditions.FIXED_PH)
        .withSettings(KineticsSettings.INITIAL, KineticsSettings.PARAMETERS)
        .withSettings(Held.SETTINGS);
  }

  @Override
  public void build(Equipment unit) {
    Expression volume = unit.value(VOLUME);
    Expression riserArea = unit.value(RISER_AREA);
    Expression downcomerArea = unit.value(DOWNCOMER_AREA);
    Expression height = volume.over(riserArea.plus(downcomerArea));
    int segments = unit.count(SEGMENTS);
    Leg riser = new Leg(unit, "riser", segments - segments / 2, height.times(riserArea));
    Leg downcomer = new Leg(unit, "downcomer", segments / 2, height.times(downcomerArea));

    GasStream air = unit.gas(GAS_IN);
    Expression molarVolume = Conditions.molarEnergy(unit).over(unit.value(Conditions.PRESSURE));
    Expression gasVelocity = air.flow().times(molarVolume).over(riserArea);
    AirliftHydraulics hydraulics = AirliftHydraulics.of(gasVelocity, riserArea, downcomerArea);

    LiquidStream feed = unit.liquid(LIQUID_IN);
    LiquidStream returning = downcomer.last().discharge(hydraulics.circulation());
    riser.fill(feed.plus(returning));
    downcomer.fill(riser.last().discharge(hydraulics.circulation()));
    unit.send(LIQUID_OUT, riser.last().discharge(feed.flow()));

    Expression riserKla = unit.find(KLA).orElseGet(() -> bubbleKla(unit, hydraulics.riserHoldUp()));
    Expression downcomerKla =
        riserKla.times(hydraulics.downcomerHoldUp().overOrZero(hydraulics.riserHoldUp()));
    GasStream atTop = riser.aerate(air, riserKla);
    Expression entrained =
        hydraulics.downcomerHoldUp().times(hydraulics.circulation()).over(molarVolume);
    GasStream carriedDown = atTop.times(entrained.overOrZero(air.flow()).min(Expression.ONE));
    GasStream vent = atTop.minus(carriedDown).plus(downcomer.aerate(carriedDown, downcomerKla));
    unit.send(GAS_OUT, vent);

    List<Expression> riserTotals = riser.reactAndClose();
    List<Expression> downcomerTotals = downcomer.reactAndClose();
    ReactorReport.atProbe(unit, riser.lastSolution());
    ReactorReport.performance(
        unit,
        volume,
        IntStream.range(0, riserTotals.size())
            .mapToObj(i -> riserTotals.get(i).plus(downcomerTotals.get(i)).over(volume))
            .toList());
    report(
        unit,
        hydraulics,
        gasVelocity,
        riserKla,
        air.flow(Gas.O2).minus(vent.flow(Gas.O2)).overOrZero(air.flow(Gas.O2)));
  }

  private static Expression bubbleKla(Equipment unit, Expression holdUp) {
    return unit.value(KL).times(holdUp).times(6).over(unit.value(BUBBLE_DIAMETER));
  }

  private static void report(
      Equipment unit,
      AirliftHydraulics hydraulics,
      Expression gasVelocity,
      Expression kLa,
      Expression oxygenUsed) {
    Result.Rank rank = Result.Rank.STANDARD;
    unit.report(
        unit.variable("gas_velocity", "m/s", "Superficial velocity of the gas in the riser"),
        gasVelocity,
        rank);
    unit.report(
        unit.variable("gas_holdup", "%", "Gas in the riser"), hydraulics.riserHoldUp(), rank);
    unit.report(
        unit.variable("circulation", "m3/h", "Flow of liquid around the loop"),
        hydraulics.circulation(),
        rank);
    unit.report(unit.variable("riser_kLa", "1/h", "Transfer coefficient in the riser"), kLa, rank);
    unit.report(
        unit.variable("oxygen_used", "%", "Share of the oxygen in the air that dissolves"),
        oxygenUsed,
        rank);
    unit.check(
        Check.Severity.WARNING,
        hydraulics.riserHoldUp().minus(BUBBLY_FLOW_ENDS),
        "the riser holds over 25 % gas, which is beyond bubbly flow; check the air flow and 'riser_area'");
  }

  /** The riser or the downcomer: equal segments, numbered along the flow. */
  private static final class Leg {
    private final Equipment unit;
    private final List<LiquidVolume> segments = new ArrayList<>();
    private final List<Solution> solutions = new ArrayList<>();

    Leg(Equipment unit, String name, int count, Expression volume) {
      this.unit = unit;
      for (int i = 1; i <= count; i++) {
        LiquidVolume segment =
            LiquidVolume.withHeld(unit, name + "[" + i + "].", volume.over(count), Expression.ONE);
        Solution solution = segment.solution();
        segment.reportAsProfile(solution);
        segments.add(segment);
        solutions.add(solution);
      }
    }

    LiquidVolume last() {
      return segments.get(segments.size() - 1);
    }

    Solution lastSolution() {
      return solutions.get(solutions.size() - 1);
    }

    /** Leads a stream through to the last segment, which its owner drains. */
    void fill(LiquidStream entering) {
      LiquidStream stream = entering;
      for (LiquidVolume segment : segments.subList(0, segments.size() - 1)) {
        stream = segment.passThrough(stream);
      }
      last().receive(stream);
    }

    GasStream aerate(GasStream entering, Expression kLa) {
      GasStream gas = entering;
      for (int i = 0; i < segments.size(); i++) {
        LiquidVolume segment = segments.get(i);
        Solution solution = solutions.get(i);
        gas =
            GasContact.pass(
                gas,
                unit.value(Conditions.PRESSURE),
                segment,
                solution,
                dissolved ->
                    GasContact.withHydration(kLa, Expression.ONE, dissolved, solution)
                        .times(segment.volume())
                        .times(dissolved.solubility()));
      }
      return gas;
    }

    /** Returns the rate of each process, summed over the volume. */
    List<Expression> reactAndClose() {
      List<List<Expression>> rates = new ArrayList<>();
      for (int i = 0; i < segments.size(); i++) {
        rates.add(segments.get(i).react(solutions.get(i)));
        segments.get(i).close();
      }
      return IntStream.range(0, rates.get(0).size())
          .mapToObj(
              process ->
                  Expression.sum(rates.stream().map(each -> each.get(process)).toList())
                      .times(last().volume()))
          .toList();
    }
  }
}
