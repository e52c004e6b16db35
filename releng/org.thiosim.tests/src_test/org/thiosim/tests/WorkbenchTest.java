package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.editing.Field;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.PlantText;

/** Uses the real product as an engineer would. Places are in pixels of a screen of 1280 x 800. */
class WorkbenchTest {
  private static final int FIRST_FOUND_X = 80;
  private static final int FIRST_FOUND_Y = 161;

  @TempDir private Path folder;
  private Desktop desktop;

  @AfterEach
  void closeDesktop() {
    if (desktop != null) {
      desktop.close();
    }
  }

  @Test
  void saysInOneLineThatThereIsNoDisplay() throws Exception {
    ProcessBuilder command = Product.command("workbench");
    command
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"));
    Outcome outcome = Outcome.of(command);
    assertEquals(1, outcome.status());
    assertTrue(
        outcome.err().matches("thiosim: the workbench needs (a display|GTK).*\n"), outcome.err());
  }

  @Test
  void buildsRunsSavesRecoversAndExportsAPlant() throws Exception {
    desktop = new Desktop(folder);
    Path file = folder.resolve("plant.yaml");
    Process first = desktop.startWorkbench();
    desktop.awaitWindow("untitled - Thiosim");
    addByKeysAndUndo();
    place();
    connect();
    editUndoAndRedo();
    desktop.press("ctrl+s");
    desktop.chooseFile("Save the plant", file);
    desktop.awaitWindow("plant.yaml - Thiosim");
    PlantText saved = PlantDocument.open(file, ShippedFmus.CATALOG).current();
    assertEquals(List.of(), saved.problems(), saved.text());
    assertEquals(7, saved.outline().pipes().size(), saved.text());
    assertTrue(saved.text().contains("volume: 9000 L"), saved.text());
    runAndCompare(file);

    desktop.press("ctrl+2");
    settle();
    desktop.click(640, 330);
    set("stirred-reactor", "volume", "12");
    desktop.await("unsaved work to be kept", () -> kept().contains("12 L"));
    first.destroyForcibly().waitFor();
    Process second = desktop.startWorkbench();
    desktop.awaitWindow("untitled - Thiosim");
    desktop.await("the offer to recover", this::recovers);
    desktop.press("ctrl+s");
    desktop.awaitWindow("plant.yaml - Thiosim");
    assertEquals(saved.text().replace("9000 L", "12 L"), Files.readString(file));

    desktop.press("ctrl+z");
    desktop.awaitWindow("\\*plant.yaml - Thiosim");
    Files.writeString(file, saved.text() + "# Changed elsewhere\n");
    desktop.awaitWindow("Changed on disk");
    desktop.press("alt+r");
    desktop.awaitWindow("plant.yaml - Thiosim");
    desktop.press("ctrl+n");
    desktop.awaitWindow("untitled - Thiosim");
    desktop.press("ctrl+o");
    desktop.chooseFile("Open a plant or study", file);
    desktop.awaitWindow("plant.yaml - Thiosim");
    export();
    desktop.press("ctrl+q");
    desktop.await("the workbench to end", () -> !second.isAlive());
    assertEquals(0, second.exitValue());
    assertEquals("", kept());
    assertFalse(desktop.log().contains("\tat "), desktop.log());
  }

  private void addByKeysAndUndo() throws Exception {
    desktop.press("ctrl+n", "ctrl+f");
    desktop.type("pump");
    desktop.press("Return");
    desktop.awaitWindow("\\*untitled - Thiosim");
    desktop.press("ctrl+z");
    desktop.awaitWindow("untitled - Thiosim");
  }

  private void place() throws Exception {
    place("gas-source", 300, 400);
    set("gas-source", "flow", "10", "H2S", "5000 ppm");
    place("liquid-source", 300, 220);
    set("liquid-source", "kinetics", "klok2015", "Q", "1", "Na", "400 mM", "IC", "370 mM");
    place("absorber", 460, 310);
    set("absorber", "height", "4", "diameter", "30 cm");
    place("gas-sink", 600, 200);
    place("stirred", 640, 330);
    set("stirred-reactor", "volume", "5");
    place("settler", 780, 350);
    set("settler", "area", "2", "height", "1.5", "underflow_rate", "100 L/h");
    place("liquid-sink", 900, 260);
    place("liquid-sink", 900, 450);
  }

  private void place(String type, int x, int y) throws Exception {
    desktop.press("ctrl+f");
    desktop.type(type);
    settle();
    desktop.drag(FIRST_FOUND_X, FIRST_FOUND_Y, x, y);
  }

  /** Lets the window catch up with the keys, so that the mouse finds what they bring about. */
  private void settle() throws Exception {
    desktop.press("F1");
    desktop.awaitWindow("Mouse and keys");
    desktop.press("Return");
    desktop.awaitWindow(".* - Thiosim");
  }

  private void connect() throws Exception {
    // Gas into a settler is refused, and would otherwise take the source's only outlet.
    desktop.drag(320, 400, 750, 350);
    desktop.drag(320, 400, 440, 330);
    desktop.drag(320, 220, 440, 290);
    desktop.drag(480, 290, 580, 200);
    desktop.drag(480, 330, 610, 310);
    desktop.drag(670, 350, 750, 350);
    desktop.drag(810, 330, 880, 260);
    desktop.drag(810, 370, 900, 450);
  }

  private void editUndoAndRedo() throws Exception {
    desktop.click(640, 330);
    set("stirred-reactor", "volume", "9000 L");
    desktop.click(780, 350);
    desktop.press("Delete", "ctrl+z", "ctrl+z", "ctrl+y");
  }

  private void runAndCompare(Path file) throws Exception {
    desktop.press("F5");
    Path plot = exportResult(0, "plot.svg");
    assertTrue(Files.readString(plot).contains("absorber.h2s_out"));
    Outcome run = Product.run("run", file.toString(), "--out", "-");
    assertEquals(0, run.status(), run.err());
    assertEquals(run.out(), Files.readString(exportResult(1, "rows.csv")));
  }

  /** The button wakes when the run has ended. Its menu begins with the picture as PNG. */
  private Path exportResult(int item, String name) throws Exception {
    Path file = folder.resolve(name);
    desktop.await(
        "the run to end",
        () -> {
          desktop.click(1230, 105);
          Thread.sleep(500);
          desktop.click(1110, 165 + 25 * item);
          Thread.sleep(1500);
          return !desktop.title().endsWith("Thiosim");
        });
    desktop.chooseFile(Pattern.quote(desktop.title()), file);
    desktop.await(name, () -> Files.exists(file));
    return file;
  }

  private void export() throws Exception {
    desktop.press("ctrl+e");
    desktop.awaitWindow("Export an FMU");
    Path fmu = folder.resolve("plant.fmu");
    desktop.await(
        "the FMU",
        () -> {
          desktop.press("alt+n");
          return Files.exists(fmu);
        });
    desktop.await(
        "the wizard to close",
        () -> {
          desktop.press("Escape");
          return desktop.title().endsWith("Thiosim");
        });
    Outcome check = Product.run("fmu", "check", fmu.toString());
    assertEquals(0, check.status(), check.err());
  }

  /** Types values into the properties of the selected unit, reached with F2 and Tab. */
  private void set(String type, String... namesAndValues) throws Exception {
    PlantText alone = PlantDocument.empty(ShippedFmus.CATALOG).current().add("unit", type);
    List<Field> fields =
        (type.startsWith("gas") ? alone : alone.set("unit.kinetics", "klok2015")).fields("unit");
    List<String> names = fields.stream().map(Field::name).toList();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      int index = names.indexOf(namesAndValues[i]);
      int headings = fields.get(index).group().equals("Settings") ? 0 : 1;
      desktop.press("F2");
      desktop.press(Collections.nCopies(1 + index + headings, "Tab").toArray(String[]::new));
      desktop.press("ctrl+a");
      desktop.type(namesAndValues[i + 1]);
      desktop.press("Return");
    }
  }

  private boolean recovers() throws Exception {
    desktop.click(100, 338);
    return desktop.title().equals("*plant.yaml - Thiosim");
  }

  /** What would be offered after a crash. */
  private String kept() throws IOException {
    StringBuilder drafts = new StringBuilder();
    for (Path file : Product.filesUnder(folder.resolve("home/thiosim/recovery"))) {
      drafts.append(file.toString().endsWith(".yaml") ? Files.readString(file) : "");
    }
    return drafts.toString();
  }
}
