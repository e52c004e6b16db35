package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.flowsheet.Balance;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.Position;
import org.thiosim.fmi.FmuBinaries;
import org.thiosim.fmi.PlantExport;
import org.thiosim.testing.Tools;

/** What holds of any valid plant. The property {@code plants} sets how many seeds are tried. */
class RandomPlantsTest {
  private static final int COUNT = Integer.getInteger("plants", 8);
  private static final Catalog CATALOG = Catalog.onClassPath();

  @TempDir private Path folder;

  static IntStream seeds() {
    return IntStream.range(0, COUNT);
  }

  static IntStream fewerSeeds() {
    return IntStream.range(0, COUNT / 4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void balancesCloseThroughTimeAndAtTheSteadyState(int seed) {
    PlantModel model = plant(seed).model();
    for (RunSummary summary : List.of(model.run((time, row) -> {}), model.steadyState())) {
      assertFalse(summary.balances().isEmpty());
      for (Balance balance : summary.balances()) {
        assertTrue(balance.error() < 1e-9, () -> balance + " of\n" + RandomPlant.text(seed));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void theFmuAgreesWithTheEngine(int seed) {
    Tools.require("cc");
    Path fmu = folder.resolve("random.fmu");
    PlantExport.of(plant(seed)).fmu().writeTo(fmu, new FmuBinaries(List.of(), true));
    Agreement.assertAfterAStep(plant(seed).exchangeModel(), fmu);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void editsThatChangeNoEquationSurviveSavingAndLoading(int seed) throws IOException {
    Random random = new Random(seed);
    String text = RandomPlant.text(seed).replace("\n", seed % 2 == 0 ? "\n" : "\r\n");
    Path file = Files.writeString(folder.resolve("random.yaml"), text);
    PlantDocument document = PlantDocument.open(file, CATALOG);
    String description = "\"It's\": #1, {ok} [µ] \\ é".substring(random.nextInt(12)).strip();
    for (String unit : plant(seed).units().keySet()) {
      Position position = new Position(random.nextInt(-999, 999), random.nextInt(-999, 999));
      document.apply("Move", old -> old.move(Map.of(unit, position)));
      if (random.nextBoolean()) {
        document.apply("Rename", old -> old.rename(unit, unit + "_new"));
      }
    }
    document.apply("Describe", old -> old.set("description", description));
    document.saveAs(file);

    Plant loaded = Plant.read(file, CATALOG);
    assertEquals(description, loaded.description());
    assertEquals(plant(seed).model().start().values(), loaded.model().start().values());
    assertEquals(document.current().text(), PlantDocument.open(file, CATALOG).current().text());

    while (document.undoLabel().isPresent()) {
      document.undo();
    }
    document.saveAs(file);
    assertEquals(text, Files.readString(file));
  }

  private static Plant plant(int seed) {
    return Plant.parse(Path.of("random.yaml"), RandomPlant.text(seed), CATALOG);
  }
}
