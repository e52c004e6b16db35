package org.thiosim.workbench.kinetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.tables.report.Curve;
import org.thiosim.workbench.common.ChartCanvas;
import org.thiosim.workbench.common.Screen;
import org.thiosim.workbench.common.SourceText;
import org.thiosim.workbench.common.TextGrid;
import org.thiosim.workbench.common.TextPlant;

class KineticsPanelTest {
  @TempDir private Path folder;
  private Screen screen;
  private TextPlant plant;
  private KineticsPanel panel;

  @BeforeEach
  void open() {
    screen = new Screen(1000, 360);
    plant = TextPlant.tank(folder);
    panel = new KineticsPanel(screen.shell(), plant);
    panel.open(folder.resolve("decay.yaml"));
  }

  @AfterEach
  void close() {
    if (screen != null) {
      screen.close();
    }
  }

  private TextTable table(String tab) {
    TextGrid grid = (TextGrid) Screen.tab(panel, tab);
    screen.await(() -> !grid.content().rows().isEmpty());
    return grid.content();
  }

  private Curve rate() {
    ChartCanvas canvas = Screen.first(Screen.tab(panel, "Rate curves"), ChartCanvas.class);
    screen.await(() -> !canvas.charts().isEmpty());
    return canvas.charts().get(0).lines().get(0).curve();
  }

  @Test
  void showsTheSolvedMatrixItsBalancesAndItsRates() {
    assertEquals(List.of(List.of("decay", "mol", "-1", "1 *", "k * A")), table("Petersen").rows());
    assertEquals(
        List.of(List.of("decay", "mol", "0", "0", "0", "0", "0", "Conserved")),
        table("Conservation").rows());
    Curve rate = rate();
    assertEquals(0.5 * 0.25, rate.y(rate.nearest(0.25)), 1e-12);
  }

  @Test
  void checksWhatIsTypedUndoesItAndSaves() throws IOException {
    SourceText source = (SourceText) Screen.tab(panel, "Source");
    source.replaceTextRange(source.getText().indexOf("\"?\""), 3, "2");
    screen.await(() -> Screen.notices(panel).contains("decay.yaml:8:3"));
    assertTrue(Screen.notices(panel).contains("does not conserve S"), Screen.notices(panel));
    assertTrue(panel.isDirty());

    Event undo = new Event();
    undo.stateMask = SWT.MOD1;
    undo.keyCode = 'z';
    source.notifyListeners(SWT.KeyDown, undo);
    screen.await(() -> Screen.notices(panel).isEmpty());
    assertFalse(panel.isDirty());

    source.replaceTextRange(source.getText().indexOf("0.5"), 3, "4");
    assertTrue(panel.save());
    assertEquals(
        TextPlant.DECAY.replace("0.5", "4"), Files.readString(folder.resolve("decay.yaml")));
  }

  @Test
  void followsThePlantAndEditsOnlyCopies() {
    panel.dispose();
    panel = new KineticsPanel(screen.shell(), plant);
    plant.edit("decay.yaml", "aroca");
    SourceText source = (SourceText) Screen.tab(panel, "Source");
    assertEquals(plant.catalog().kineticsText("aroca"), source.getText());
    assertFalse(source.getEditable());
    Screen.click(panel, "Edit a copy");
    assertEquals(plant.catalog().kineticsText("aroca"), source.getText());
    assertTrue(source.getEditable() && panel.isDirty());
  }

  @Test
  void leaksNoResourceAndNoListener() {
    panel.dispose();
    screen.assertLeaksNothing(
        () -> {
          panel = new KineticsPanel(screen.shell(), plant);
          panel.open(folder.resolve("decay.yaml"));
          table("Petersen");
          rate();
          screen.settle();
          Screen.tab(panel, "Source");
          screen.settle();
          panel.dispose();
        });
    assertEquals(0, plant.listenerCount());
  }
}
