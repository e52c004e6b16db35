package org.thiosim.workbench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.workbench.common.Screen;
import org.thiosim.workbench.common.TextPlant;

class StudyWizardTest {
  @TempDir private Path folder;
  private Screen screen;
  private TextPlant plant;
  private WizardDialog dialog;

  @BeforeEach
  void open() throws IOException {
    screen = new Screen(100, 100);
    plant = TextPlant.tank(folder);
    Path file = Files.writeString(folder.resolve("tank.yaml"), TextPlant.TANK);
    dialog = new WizardDialog(screen.shell(), new StudyWizard(plant.plant().orElseThrow(), file));
    dialog.setBlockOnOpen(false);
    dialog.open();
    screen.await(() -> dialog.getCurrentPage().isPageComplete());
  }

  @AfterEach
  void close() {
    if (screen != null) {
      screen.close();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOCAL", "MORRIS", "SOBOL", "MONTE_CARLO"})
  void theDefaultsMakeASensitivityStudy(Purpose purpose) {
    choose(purpose);
    tick("feed.Q", "decay.k");
    next();
    tick("left");
    assertEquals("sensitivity", finish(purpose).kind().key());
  }

  @Test
  void writesASweepAsAPersonWould() throws IOException {
    Screen.first(page(), Text.class).setText("Load: high # or low");
    choose(Purpose.SWEEP);
    tick("feed.Q", "feed.A");
    type("500 L/h", "2", "3");
    press(Screen.first(Screen.first(page(), FieldGrid.class), Button.class));
    next();
    tick("left");
    type("", "4");
    select(Screen.first(page(), Combo.class), "max");
    assertEquals(
        """
        format: 1
        description: "Load: high # or low"
        plant: tank.yaml

        sweep:
          factors:
            feed.Q: {from: 500 L/h, to: 2 m3/h, points: 3, scale: log}
            feed.A: {from: 8 mM, to: 12 mM, points: 11}
          responses:
            - max(left)
          limits:
            - max(left) <= 4 mM
        """,
        Files.readString(finish(Purpose.SWEEP).file()));
  }

  @Test
  void aWrongRangeIsExplainedAndHoldsTheWizard() {
    choose(Purpose.SWEEP);
    assertFalse(dialog.getCurrentPage().isPageComplete());
    tick("feed.Q");
    List.of(List.of("2 m", "'2 m'"), List.of("3", "must end above"), List.of("-1", "at least 0"))
        .forEach(
            mistake -> {
              type(mistake.get(0));
              String message = dialog.getCurrentPage().getErrorMessage();
              assertTrue(message.contains(mistake.get(1)), message);
              assertFalse(dialog.getCurrentPage().isPageComplete());
            });
  }

  @Test
  void neverReplacesAFile() {
    Screen.all(page(), Text.class).get(1).setText("tank");
    assertTrue(dialog.getCurrentPage().getErrorMessage().contains("tank.yaml exists"));
    assertFalse(dialog.getCurrentPage().isPageComplete());
  }

  @Test
  void optimisesTheFlowUpToALimit() {
    choose(Purpose.OPTIMIZE);
    tick("feed.Q");
    type("0.1", "5");
    next();
    tick("left");
    type("", "2");
    press(Screen.all(page(), Button.class).get(0));
    assertFalse(dialog.getCurrentPage().isPageComplete());
    select(Screen.all(page(), Combo.class).get(1), "maximize");
    select(Screen.all(page(), Combo.class).get(2), "feed.Q");
    // 10 Q / (Q + k V) = 2, with k V = 1 m3/h.
    assertEquals(0.25, run(finish(Purpose.OPTIMIZE)).settings().get("feed.Q").value(), 1e-3);
  }

  @Test
  void fitsARateToAColumnThatHasNoUnit() throws IOException {
    StringBuilder log = new StringBuilder("time [h];pH;left\n");
    for (double hours = 0.25; hours <= 2; hours += 0.25) {
      log.append(hours + ";7;" + 10 * 0.5 / 1.3 * (1 - Math.exp(-1.3 * hours)) + "\n");
    }
    Files.writeString(folder.resolve("log.csv"), log);
    choose(Purpose.FIT);
    tick("decay.k");
    next();
    Screen.first(page(), Text.class).setText("log.csv");
    screen.await(() -> dialog.getCurrentPage().isPageComplete());
    type("", "", "mM", "2 %");
    assertTrue(dialog.getCurrentPage().getMessage().contains("every measured column"));
    select(Screen.first(page(), Combo.class), "not used");
    assertEquals(0.8, run(finish(Purpose.FIT)).settings().get("decay.k").value(), 1e-5);
  }

  private void choose(Purpose purpose) {
    Screen.all(page(), Button.class).forEach(radio -> radio.setSelection(false));
    press(Screen.all(page(), Button.class).get(purpose.ordinal()));
    next();
  }

  private void next() {
    Screen.click(dialog.getShell(), "Next >");
  }

  private void tick(String... paths) {
    for (String path : paths) {
      Text search = Screen.first(page(), Text.class);
      search.setText(path);
      Event enter = new Event();
      enter.detail = SWT.TRAVERSE_RETURN;
      search.notifyListeners(SWT.Traverse, enter);
    }
  }

  /** Into the first fields of the rows. */
  private void type(String... texts) {
    List<Text> fields = Screen.all(Screen.first(page(), FieldGrid.class), Text.class);
    for (int i = 0; i < texts.length; i++) {
      fields.get(i).setText(texts[i]);
    }
  }

  private static void press(Button button) {
    button.setSelection(true);
    button.notifyListeners(SWT.Selection, new Event());
  }

  private static void select(Combo choice, String item) {
    choice.setText(item);
    choice.notifyListeners(SWT.Selection, new Event());
  }

  private Study finish(Purpose purpose) {
    Screen.click(dialog.getShell(), "Finish");
    return Study.read(folder.resolve("tank-" + purpose.word() + ".yaml"), plant.catalog());
  }

  private Findings run(Study study) {
    return study.run(folder.resolve("out"), Workers.threads(1), StudyListener.SILENT);
  }

  private Control page() {
    return dialog.getCurrentPage().getControl();
  }
}
