package org.thiosim.flowsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Unit;
import org.thiosim.flowsheet.editing.PlantText;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.flowsheet.equipment.NumberSetting;
import org.thiosim.flowsheet.equipment.Setting;
import org.thiosim.flowsheet.partner.Channel;
import org.thiosim.flowsheet.partner.Partner;
import org.thiosim.flowsheet.partner.PartnerRun;
import org.thiosim.flowsheet.partner.RunResources;
import org.thiosim.flowsheet.partner.Wiring;
import org.thiosim.flowsheet.report.RecordedRun;
import org.thiosim.solver.SolverException;

/** The master, with partners in Java whose outputs are a function of their input and the time. */
class PartnerTest {
  private static final Channel U = new Channel("u", Unit.ONE, 1, false, true);
  private static final Channel Y = new Channel("y", Unit.ONE, 1, false, false);
  private static final Setting.Measure INPUT = new Setting.Measure("u", "");
  private static final NumberSetting OFFSET =
      NumberSetting.of("offset", Unit.ONE, "").assumed(0).asVarying();

  /** It gives y = law(u + offset, t), and the plant integrates that over seconds as "sum". */
  private record Block(DoubleBinaryOperator law) implements EquipmentType, Partner {
    @Override
    public Declaration declaration() {
      return Declaration.of("block", Declaration.Role.EXTERNAL, "").withSettings(INPUT, OFFSET);
    }

    @Override
    public void build(Equipment unit) {
      Wiring wiring = unit.wire(this);
      Expression output = wiring.output(Y);
      Unknown sum = unit.add(Unknown.state(unit.variable("sum", "s", ""), Expression.ZERO, 1));
      sum.define(output);
      unit.report(unit.variable("y", Unit.ONE, ""), output, Result.Rank.STANDARD);
      unit.report(sum.variable(), sum.value(), Result.Rank.STANDARD);
      Expression offset = unit.value(OFFSET);
      unit.afterwards(
          () ->
              wiring.input(U, unit.measure(INPUT, Unit.ONE).orElse(Expression.ZERO).plus(offset)));
    }

    @Override
    public Path file() {
      return Path.of("block");
    }

    @Override
    public Abilities abilities() {
      return new Abilities(true, true, true, OptionalDouble.empty());
    }

    @Override
    public void checkRunnable() {}

    @Override
    public PartnerRun start(Setup setup, RunResources resources) {
      return new BlockRun(law);
    }
  }

  private static final class BlockRun implements PartnerRun {
    private final DoubleBinaryOperator law;
    private double input;

    BlockRun(DoubleBinaryOperator law) {
      this.law = law;
    }

    @Override
    public double[] guess() {
      return begin();
    }

    @Override
    public double[] initialize(double[] inputs) {
      input = inputs[0];
      return begin();
    }

    @Override
    public double[] begin() {
      return new double[] {law.applyAsDouble(input, 0)};
    }

    @Override
    public double[] step(double from, double to, double[] inputs, double[] slopes) {
      return new double[] {law.applyAsDouble(inputs[0] + slopes[0] * (to - from), to)};
    }

    @Override
    public List<String> takeMessages() {
      return List.of();
    }

    @Override
    public void finish() {}
  }

  /** With y = gain × y + 1 + t. Plain sweeps would run away at the first, and crawl at the last. */
  @ParameterizedTest
  @ValueSource(doubles = {-3, 0.5, 0.97})
  void solvesAnAlgebraicLoop(double gain) {
    RunSummary end = run((u, t) -> gain * u + 1 + t, "a: {type: block, u: a.y}", "");

    assertEquals(3 / (1 - gain), end.value("a.y"), 1e-3 * 3 / (1 - gain));
  }

  @Test
  void twoPartnersCanReadEachOther() {
    RunSummary end =
        run((u, t) -> u, "a: {type: block, u: -b.y, offset: 3}, b: {type: block, u: 2 * a.y}", "");

    assertEquals(1, end.value("a.y"), 1e-4);
    assertEquals(2, end.value("b.y"), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-5})
  void theErrorFollowsTheTolerance(double tolerance) {
    RunSummary end =
        run(
            (u, t) -> u,
            "a: {type: block, u: \"1 - a.sum / 1 [s]\"}",
            ", coupling_tolerance: " + tolerance);

    assertEquals(1 - Math.exp(-2), end.value("a.sum"), tolerance);
  }

  @Test
  void locatesAJumpOfAPartnerAndPassesOnThatOfASchedule() {
    assertEquals(1.3, run((u, t) -> t < 0.7 ? 0 : 1, "a: {type: block}", "").value("a.sum"), 1e-5);
    assertEquals(
        2.6,
        run((u, t) -> u, "a: {type: block, offset: {steps: {0 s: 0, 0.7 s: 2}}}", "")
            .value("a.sum"),
        1e-5);
  }

  @Test
  void namesALoopThatHasNoSolutionAndSignalsThatChatter() {
    assertFails("a: the loop through its output 'y' does not settle", (u, t) -> u + 1, "a.y");
    assertFails("a: its signals jump over and over", (u, t) -> Math.sin(1e12 * t * t), "0");
  }

  @Test
  void theBalancesOfARecordedRunSayThatPartnersAreLeftOut() {
    Catalog catalog = new Catalog(List.of(new Block((u, t) -> u)), List.of());
    Plant plant = Plant.parse(Path.of("a.yaml"), "format: 1\nunits: {a: {type: block}}", catalog);
    String legend =
        RecordedRun.dynamic(plant, plant.with("run.until", "1 s").model()).balanceLegend();
    assertTrue(legend.contains("The FMUs are left out"), legend);
  }

  @Test
  void renamingAUnitReachesTheNestedSignalsThatAnFmuHas() {
    EquipmentType nested =
        new EquipmentType() {
          @Override
          public Declaration declaration() {
            return Declaration.of("t", Declaration.Role.EXTERNAL, "")
                .withSettings(
                    new Setting.Measure("measure.u", ""), new Setting.Drive("drive.y", ""));
          }

          @Override
          public void build(Equipment unit) {}
        };
    String text =
        """
        format: 1
        units:
          old: {type: t}
          other: {type: t, measure: {u: 2 * old.y}, drive: {y: old.u}}
        """;
    PlantText plant =
        new PlantText(Path.of("a.yaml"), text, new Catalog(List.of(nested), List.of()));
    assertEquals(text.replace("old", "fresh"), plant.rename("old", "fresh").text());
  }

  private static void assertFails(String expected, DoubleBinaryOperator law, String input) {
    String message =
        assertThrows(
                SolverException.class, () -> run(law, "a: {type: block, u: " + input + "}", ""))
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  private static RunSummary run(DoubleBinaryOperator law, String units, String more) {
    String text = "format: 1\nunits: {" + units + "}\nrun: {until: 2 s, every: 1 s" + more + "}";
    return Plant.parse(Path.of("a.yaml"), text, new Catalog(List.of(new Block(law)), List.of()))
        .model()
        .run((time, values) -> {});
  }
}
