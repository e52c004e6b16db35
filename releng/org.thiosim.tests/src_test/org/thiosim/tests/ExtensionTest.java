package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds {@code sdk/extension} against the p2 site, and drops it in beside a broken bundle. */
@Tag(Release.TAG)
class ExtensionTest {
  @TempDir static Path folder;
  private static ReadOnlyInstallation product;
  private static String plant;

  @BeforeAll
  static void buildAndDropIn() throws Exception {
    product = new ReadOnlyInstallation(folder);
    Path project = Release.copy(product.home().resolve("sdk/extension"), folder);
    Outcome.of(new ProcessBuilder("chmod", "-R", "u+w", project.toString())).succeeded();
    Release.maven(project, "package", "-Dthiosim.site=" + Release.site());
    product.dropIn(project.resolve("target/com.example.guard-1.0.0.jar"));
    product.dropIn(Files.writeString(folder.resolve("broken.jar"), "cut short"));
    plant = project.resolve("plant.yaml").toString();
  }

  @AfterAll
  static void uninstall() throws Exception {
    if (product != null) {
      product.close();
    }
  }

  @Test
  void isListedAndTheBrokenBundleIsReported() throws Exception {
    Outcome list = product.run("list");
    for (String name : List.of("guard-bed", "first-order", "absorber", "klok2015")) {
      assertTrue(list.out().lines().anyMatch(line -> line.strip().startsWith(name + " ")), name);
    }
    assertTrue(list.err().matches("thiosim: warning: left out .*broken.jar: .*\n"), list.err());
  }

  @Test
  void runs() throws Exception {
    assertClosedForms(product.run("run", plant, "--out", "-").out());
  }

  @Test
  void exports() throws Exception {
    product.run("export", plant, "--out", "plant.fmu");
    assertClosedForms(product.run("fmu", "run", "plant.fmu", "--out", "-").out());
  }

  @Test
  void isInThePalette() throws Exception {
    Path file = Files.writeString(product.work().resolve("new.yaml"), "format: 1\nunits: {}\n");
    assertTrue(file.toFile().setWritable(true, false));
    try (Desktop desktop = new Desktop(product.work())) {
      desktop.startWorkbench(product.command("workbench", "new.yaml"));
      desktop.awaitWindow("new.yaml - Thiosim");
      desktop.press("ctrl+f");
      desktop.type("guard");
      desktop.press("Return");
      desktop.awaitWindow("\\*new.yaml - Thiosim");
      desktop.press("ctrl+s");
      desktop.awaitWindow("new.yaml - Thiosim");
    }
    assertTrue(Files.readString(file).contains("type: guard-bed"), Files.readString(file));
  }

  /** After 2 h of 1 mol/h, at 90 % into 4 mol; and of a decay at 0.5/h from 1 mM. */
  private static void assertClosedForms(String csv) {
    assertEquals(100 * (1 - Math.exp(-0.9 * 2 / 4)), last(csv, "bed.spent [%]"), 1e-3);
    assertEquals(Math.exp(-0.5 * 2), last(csv, "flask.HS [mM]"), 1e-5);
  }

  private static double last(String csv, String heading) {
    List<String[]> rows = csv.lines().map(line -> line.split(",")).toList();
    int column = Arrays.asList(rows.get(0)).indexOf(heading);
    assertTrue(column >= 0, csv);
    return Double.parseDouble(rows.get(rows.size() - 1)[column]);
  }
}
