package org.thiosim.flowsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.flowsheet.TestPlants.PLANT;
import static org.thiosim.flowsheet.TestPlants.plant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.equations.Parameter;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.equipment.EquipmentType;

/** The tank of {@link TestPlants#PLANT} has A = 5 mM (1 − exp(−t/h)). */
class PlantTest {
  private static final String CONTROLLED =
      PLANT.replace(
              "connections:",
              "  c: {type: relay, measure: top - tank.A, drive: feed.A}\nconnections:")
          + "parameters: {top: 12 mM}";

  @TempDir private Path folder;

  private static double steady(Plant plant, String path) {
    return plant.model().steadyState().value(path);
  }

  private static RunSummary run(Plant plant) {
    return plant.model().run((time, row) -> {});
  }

  private static List<Double> times(Plant plant) {
    List<Double> times = new ArrayList<>();
    plant.model().run((time, row) -> times.add(time));
    return times;
  }

  private static List<String> paths(List<Parameter> parameters) {
    return parameters.stream().map(parameter -> parameter.variable().path()).toList();
  }

  @Test
  void followsTheClosedForm() {
    plant(PLANT).model().run((time, row) -> assertEquals(5 * (1 - Math.exp(-time)), row[0], 1e-7));
    assertEquals(5, steady(plant(PLANT), "drain.B"), 1e-8);
  }

  @Test
  void rowsStandAtEachIntervalAndAtTheEnd() {
    assertEquals(List.of(0.0, 0.5, 1.0, 1.5, 2.0), times(plant(PLANT)));
    assertEquals(List.of(0.0, 30.0, 40.0), times(plant(PLANT).with("run.until", "40 min")));
    assertEquals(
        4, times(plant(PLANT).with("run.until", "0.9 s").with("run.every", "0.3 s")).size());
    assertEquals(201, times(plant(PLANT.replace("every: 30 min,", ""))).size());
  }

  @Test
  void aBareChangeIsInTheUnitOfTheFileAndLeavesTheOriginal() {
    Plant plant = plant(PLANT.replace("1 m3/h", "1000 L/h"));
    assertEquals(7.5, steady(plant.with("feed.Q", "1").with("feed.Q", "3000"), "tank.A"), 1e-8);
    assertEquals(7.5, steady(plant.with("feed.Q", "72 m3/d"), "tank.A"), 1e-8);
    assertEquals(5, steady(plant, "tank.A"), 1e-8);
  }

  @Test
  void aUnitsOwnValuesCountBeforeThePlantsAndThoseBeforeTheKinetics() {
    Plant plant = plant(PLANT + "kinetics: {decay: {k: 2 1/h, initial: {A: 3 mM}}}");
    assertEquals(2, steady(plant, "tank.A"), 1e-8);
    assertEquals(1, steady(plant.with("tank.k", "4.5"), "tank.A"), 1e-8);
    assertEquals(3, plant.model().start().value("tank.A"));
    assertEquals(4, plant.with("tank.initial.A", "4").model().start().value("tank.A"));
  }

  @Test
  void findsAKineticsFileBesideThePlant() throws IOException {
    Files.writeString(folder.resolve("my-own.yaml"), TestPlants.DECAY.replace("0.5 1/h", "2 1/h"));
    Plant direct =
        Plant.parse(
            folder.resolve("p.yaml"), PLANT.replace("decay", "my-own.yaml"), TestPlants.CATALOG);
    Plant renamed =
        Plant.parse(
            folder.resolve("p.yaml"),
            PLANT + "kinetics: {decay: {from: my-own.yaml}}",
            TestPlants.CATALOG);
    assertEquals(2, steady(renamed, "tank.A"), 1e-8);
    assertEquals(1, steady(direct.with("my_own.k", "4.5"), "tank.A"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"steps, 20", "ramps, 30"})
  void aScheduleFeedsItsIntegral(String kind, double moles) {
    Balance sulfur =
        run(plant(PLANT.replace("1 m3/h", "{" + kind + ": {0 h: 1 m3/h, 120 min: 2000 L/h}}")))
            .balances()
            .get(0);
    assertEquals(moles, sulfur.in(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"hold, 20", "linear, 30"})
  void aTableFeedsItsIntegralAndSetsTheEnd(String between, double moles) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"), "time [min],Q [L/h],rain [mm]\n0,1000,1\n60,,1\n120,2000,1\n");
    Plant plant =
        plant(PLANT.replace("until: 2 h,", ""))
            .withTable("feed", table, Location.of("input"))
            .with("feed.between_rows", between);
    assertEquals(moles, run(plant).balances().get(0).in(), 1e-6);
    String notes = plant.with("run.until", "3 h").model().notes().toString();
    assertTrue(
        notes.contains("'rain' is not used")
            && notes.contains("gaps")
            && notes.contains("ends at 2 h"),
        notes);
  }

  @Test
  void assignedColumnsAloneAreUsed() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "time [h],pump-1 [L/h],pump 2 [m3/h],A [mM]\n0,500,0.5,77\n1,1500,,77\n");
    Plant plant =
        plant(PLANT)
            .withTable("feed", table, Location.of("input"))
            .with("feed.between_rows", "hold")
            .with("feed.table_columns.Q", "pump_1 + pump_2");
    assertEquals(10 + 20, run(plant).balances().get(0).in(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    Q [kg/h] | 1  | but the column is in kg/h
    Q [m3/h] | -1 | t.csv:3:2:
    F [m3/h] | 1  | no column is named as a setting
    """)
  void refusesAWrongTable(String header, String value, String expected) throws IOException {
    Path table =
        Files.writeString(folder.resolve("t.csv"), "time [h]," + header + "\n0,1\n1," + value);
    String message =
        assertThrows(
                InputException.class,
                () -> plant(PLANT).withTable("feed", table, Location.of("input")).model())
            .getMessage();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void aSteadyStartCountsNothingBeforeTimeZero() {
    Plant plant = plant(PLANT).with("run.start", "steady");
    RunSummary end = plant.model().run((time, row) -> assertEquals(5, row[0], 1e-7));
    assertEquals(20, end.balances().get(0).in(), 1e-6);
    assertEquals(5, plant.exchangeModel().start().value("tank.A"), 1e-7);
    assertEquals(5, plant.exchangeModel("tank").start().value("tank.A"), 1e-7);
  }

  @Test
  void resultsUseParametersAndEachOther() {
    Plant plant =
        plant(
            PLANT
                + """
    parameters: {price: 2 EUR/mol, spare: 1}
    results:
      lost: drain.Q * drain.A
      cost: {value: lost * price, unit: EUR/d}
    """);
    assertEquals(5 * 3 * 24, steady(plant.with("price", "3"), "cost"), 1e-6);
    assertEquals(List.of("no formula uses the parameter 'spare'"), plant.model().notes());
    assertFalse(paths(plant.exchangeModel("tank").system().parameters()).contains("price"));
  }

  @Test
  void theLedgerClosesAndCatchesALeak() {
    assertEquals(0, run(plant(PLANT)).balances().get(0).error(), 1e-9);
    Plant leaking = plant(PLANT).with("tank.leak", "3");
    assertEquals(0.03, leaking.model().steadyState().balances().get(0).error(), 1e-9);
    // Of 20 mol that are fed, 20/e leave the tank.
    assertEquals(0.03 / Math.E, run(leaking).balances().get(0).error(), 1e-7);
  }

  @Test
  void aRecycleNeedsNoTearing() {
    Plant plant =
        plant(
            PLANT
                .replace("connections:", "  t: {type: tee, parts: 4}\nconnections:")
                .replace("-> drain", "-> t\n  - t.side -> tank\n  - t.out -> drain"));
    RunSummary steady = plant.detailedModel().steadyState();
    assertEquals(4.0 / 3, steady.value("tank.in.Q"), 1e-9);
    assertEquals(5, steady.value("drain.A"), 1e-8);
    assertThrows(InputException.class, () -> plant.with("t.parts", "2.5").model());
  }

  @Test
  void aDrivenSettingFollowsItsControllerWithinItsRange() {
    assertEquals(8, steady(plant(CONTROLLED), "feed.A"), 1e-8);
    assertEquals(0, plant(CONTROLLED).with("tank.initial.A", "20").model().start().value("feed.A"));
    String message =
        assertThrows(InputException.class, () -> plant(CONTROLLED).with("feed.A", "1").model())
            .getMessage();
    assertTrue(message.contains("is driven by relay 'c'"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "feed, feed.Q feed.A, feed.out.A, 12",
    "tank, feed.Q feed.A, tank.out.Q, 1",
    "drain, drain.in.Q drain.in.A drain.in.B, drain.Q, 1",
    "c, tank.A, feed.A, 12"
  })
  void aUnitOnItsOwnGetsTheRestAsInputs(String unit, String inputs, String output, double value) {
    PlantModel model = plant(CONTROLLED).exchangeModel(unit);
    assertEquals(List.of(inputs.split(" ")), paths(model.system().inputs()));
    assertEquals(value, model.start().value(output), 1e-12);
  }

  @Test
  void theWholePlantGetsItsSourcesAsInputs() {
    PlantModel model = plant(PLANT).exchangeModel();
    assertEquals(List.of("feed.Q", "feed.A"), paths(model.system().inputs()));
    assertEquals(2, model.system().unknowns().size());
  }

  @Test
  void theFirstOfTwoTypesOfOneNameCounts() {
    EquipmentType type = TestPlants.CATALOG.types().get(0);
    Catalog catalog = new Catalog(List.of(type, type), List.of());
    assertEquals(List.of(type), catalog.types());
    assertTrue(catalog.problems().get(0).contains("is left out"));
  }
}
