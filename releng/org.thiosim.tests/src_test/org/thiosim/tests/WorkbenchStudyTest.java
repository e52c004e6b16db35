package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.testing.Checkout;

/** Studies a plant in the real product. Places are in pixels of a screen of 1280 x 800. */
class WorkbenchStudyTest {
  private static final String SAVED = "column.yaml - Thiosim";
  private static final String CHANGED = "\\*column.yaml - Thiosim";

  @TempDir private Path folder;
  private Desktop desktop;

  @AfterEach
  void closeDesktop() {
    if (desktop != null) {
      desktop.close();
    }
  }

  @Test
  void findsWithoutYamlWhatTheCommandLineFindsAndAppliesIt() throws Exception {
    desktop = new Desktop(folder);
    Path plant = folder.resolve("column.yaml");
    Files.copy(Checkout.file("examples/bubble-column.yaml"), plant);
    Path study = folder.resolve("column-optimize.yaml");
    Files.writeString(folder.resolve("begun.yaml"), "format: 1\nplant: column.yaml\nsweep:\n");
    Process workbench = desktop.startWorkbench("begun.yaml");
    desktop.awaitWindow(SAVED);
    askForTheLeastOxygen();
    desktop.await("the study file", () -> Files.exists(study));

    desktop.awaitWindow(SAVED);
    Path results = folder.resolve("column-optimize.results");
    desktop.await(
        "the study to end",
        () -> {
          desktop.click(1220, 105);
          if (!Files.exists(results)) {
            desktop.click(246, 105);
          }
          return desktop.title().matches(CHANGED);
        });
    Path expected = folder.resolve("expected");
    Outcome command = Product.run("optimize", study.toString(), "--out", expected.toString());
    assertEquals(0, command.status(), command.err());
    assertSameFiles(expected, results);

    desktop.press("ctrl+z");
    desktop.awaitWindow(SAVED);
    desktop.press("ctrl+y");
    desktop.awaitWindow(CHANGED);
    desktop.press("ctrl+s");
    desktop.awaitWindow(SAVED);
    var applied = PlantDocument.open(plant, ShippedFmus.CATALOG).current().plant().model();
    List<String> paths = applied.results().stream().map(it -> it.variable().path()).toList();
    assertEquals(10, applied.steadyState().values().get(paths.indexOf("column.h2s_out")), 1e-3);

    String printed = command.out().replaceAll(" +", " ");
    List<String> shown = copyTheFirstTableInto(study);
    assertEquals(3, shown.size(), shown.toString());
    for (String row : shown) {
      assertTrue(printed.contains(row.replaceAll("\t+", " ").strip()), row + " in " + printed);
    }
    quit(workbench);
  }

  private void askForTheLeastOxygen() throws Exception {
    pressUntil("ctrl+t", "New study: Purpose");
    desktop.press("alt+o");
    pressUntil("alt+n", "New study: Parameters");
    desktop.type("gas.O2");
    desktop.press("Return", "Tab", "Tab");
    desktop.type("0.5");
    desktop.press("Tab");
    desktop.type("21");
    desktop.press("Tab", "space", "alt+n");
    desktop.awaitWindow("New study: Results");
    desktop.type("h2s_out");
    desktop.press("Return", "Tab", "Tab", "Tab", "Tab");
    desktop.type("10");
    desktop.press("alt+s", "alt+g", "Tab", "Down", "alt+f");
  }

  private void pressUntil(String key, String title) throws Exception {
    desktop.await(
        title,
        () -> {
          boolean there = desktop.title().equals(title);
          if (!there) {
            desktop.press(key);
          }
          return there;
        });
  }

  /** The rows as the window has them, by way of the clipboard and the study's text. */
  private List<String> copyTheFirstTableInto(Path study) throws Exception {
    String before = Files.readString(study);
    desktop.rightClick(500, 216);
    desktop.press("Down", "Return");
    desktop.click(200, 600);
    desktop.press("ctrl+v", "ctrl+s");
    desktop.await("the pasted table", () -> !Files.readString(study).equals(before));
    return Files.readString(study).substring(before.length()).lines().toList();
  }

  private static void assertSameFiles(Path expected, Path actual) throws Exception {
    List<Path> files = Product.filesUnder(expected);
    assertEquals(files.size(), Product.filesUnder(actual).size());
    assertTrue(files.size() > 1, files.toString());
    for (Path file : files) {
      assertEquals(Files.readString(file), Files.readString(actual.resolve(file.getFileName())));
    }
  }

  private void quit(Process workbench) throws Exception {
    desktop.awaitWindow(SAVED);
    desktop.press("ctrl+q");
    desktop.await("the workbench to end", () -> !workbench.isAlive());
    assertEquals(0, workbench.exitValue());
    assertFalse(desktop.log().matches("(?s).*(\tat |thiosim: ).*"), desktop.log());
  }
}
