package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.files.FileKind;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.testing.Checkout;

/** Files of format 1 must always open, and mean what they meant. */
class StoredFilesTest {
  private static final Path FOLDER = Checkout.file("releng/baselines/format-1");

  static List<Path> files() throws IOException {
    return Product.filesUnder(FOLDER).stream()
        .filter(file -> file.toString().endsWith(".yaml"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("files")
  void isStillAccepted(Path file, @TempDir Path results) {
    Yaml document = Yaml.parse(file.toString(), TextFile.read(file));
    if (FileKind.STUDY.matches(document)) {
      Study.read(file, ShippedFmus.CATALOG).run(results, Workers.allCores(), StudyListener.SILENT);
    } else if (FileKind.PLANT.matches(document)) {
      Plant.read(file, ShippedFmus.CATALOG).model().start();
    } else if (FileKind.KINETICS.matches(document)) {
      Kinetics.read(file);
    } else {
      ParameterSet.read(file);
    }
  }

  /** A stirred tank from 0 towards c / (1 + k τ), with c = 6 mM, k = 1/h and τ = 2 h. */
  @Test
  void aPlantAndItsKineticsMeanTheSame() {
    Plant tank = plant("tank.yaml");
    assertEquals(2 * (1 - Math.exp(-1.5 * 2)), end(tank).value("tank.HS"), 1e-6);

    RunSummary steady = tank.model().steadyState();
    assertEquals(2, steady.value("tank.HS"), 1e-6);
    assertEquals(0.5 * (6 - 2), steady.value("tank.SO4"), 1e-6);
    assertEquals(50, steady.value("tank.saturation"), 1e-5);
    assertEquals(6 - 2, steady.value("tank.oxidised"), 1e-6);
    assertEquals(24 * 2, steady.value("cost"), 1e-9);
  }

  @Test
  void schedulesTablesAndControllersMeanTheSame() {
    assertEquals(500 + 200 + 20 + 50, end(plant("changing.yaml")).value("vent.flow"), 1e-6);
  }

  @Test
  void aParameterSetMeansTheSame() {
    Plant fitted = plant("tank.yaml").with(ParameterSet.read(FOLDER.resolve("fitted.yaml")));
    assertEquals(6 / (1 + 2.5 * 2), fitted.model().steadyState().value("tank.HS"), 1e-6);
  }

  private static Plant plant(String name) {
    return Plant.read(FOLDER.resolve(name), ShippedFmus.CATALOG);
  }

  private static RunSummary end(Plant plant) {
    return plant.model().run((time, values) -> {});
  }
}
