package org.thiosim.workbench.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.custom.CLabel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.Recovery;
import org.thiosim.workbench.common.Screen;
import org.thiosim.workbench.common.SourceText;
import org.thiosim.workbench.common.TextGrid;
import org.thiosim.workbench.common.TextPlant;
import org.thiosim.workbench.session.Session;

class StudyPanelTest implements PlantKeeper, StudyPanel.Commands {
  private static final String SWEEP =
      """
      format: 1
      plant: tank.yaml
      sweep:
        steady: true
        factors:
          feed.Q: [1 m3/h, 3 m3/h]
          feed.A: [10 mM, 20 mM]
        responses: [left]
      """;

  @TempDir private Path folder;
  private Screen screen;
  private Session session;
  private StudyPanel panel;

  @BeforeEach
  void openPanel() throws IOException {
    screen = new Screen(1200, 800);
    Catalog catalog = TextPlant.tank(folder).catalog();
    Files.writeString(folder.resolve("tank.yaml"), TextPlant.TANK);
    session = new Session(screen.shell().getDisplay(), catalog, new Recovery(folder.resolve("r")));
    panel = new StudyPanel(screen.shell(), session, this, this, folder.resolve("state"));
  }

  @AfterEach
  void close() throws InterruptedException {
    if (screen != null) {
      session.close(true);
      screen.close();
    }
  }

  @Test
  void showsTheTablesAndPlotsOfASweepAndLeaksNothing() throws IOException {
    panel.show(StudyDocument.open(write(SWEEP)));
    screen.settle();
    screen.assertLeaksNothing(
        () -> {
          run();
          // 10 mM Q / (Q + k V), with k V = 1 m3/h.
          assertTrue(
              Screen.all(panel, TextGrid.class).stream()
                  .flatMap(grid -> grid.content().rows().stream())
                  .anyMatch(row -> String.join(" ", row).startsWith("3 10 7.5")));
          assertFalse(Screen.all(panel, PlotCanvas.class).isEmpty());
          screen.settle();
          Screen.first(panel, FindingsView.class).show("");
        });
    assertTrue(Files.exists(folder.resolve("study.results/report.html")));
  }

  @Test
  void writesNothingBesideAnExample() throws IOException {
    panel.show(StudyDocument.ofExample(write(SWEEP)));
    run();
    assertFalse(Files.exists(folder.resolve("study.results")));
    assertTrue(Files.exists(folder.resolve("state/study.results/report.html")));
  }

  @Test
  void marksAMistakeAsItIsTypedAndGoesThereOnARun() throws IOException {
    panel.show(StudyDocument.open(write(SWEEP)));
    SourceText source = Screen.first(panel, SourceText.class);
    source.setText(SWEEP.replace("3 m3/h", "3 m"));
    screen.await(() -> Screen.notices(panel).startsWith("Line 6: "));
    panel.run();
    screen.await(() -> source.getCaretOffset() == SWEEP.indexOf("3 m3/h"));
    source.setText(SWEEP);
    screen.await(() -> Screen.notices(panel).isEmpty());
  }

  @Test
  void stopsALongStudyAndKeepsItsJournal() throws IOException {
    String range = "{from: 1 m3/h, to: 3 m3/h, points: 100000}";
    String endless = SWEEP.replace("[1 m3/h, 3 m3/h]", range).replace("steady: true", "");
    panel.show(StudyDocument.open(write(endless)));
    panel.run();
    screen.await(() -> status().matches(".*: [1-9]\\d* of 200000"));
    Screen.click(panel, "Stop");
    screen.await(() -> status().startsWith("Stopped"));
    assertTrue(Files.exists(folder.resolve("study.results/journal.tsv")));
    assertFalse(Files.exists(folder.resolve("study.results/report.html")));
  }

  @Test
  void appliesTheBestValuesAsOneEditAndSaysWhatItLeaves() throws IOException {
    panel.show(
        StudyDocument.open(
            write(
                """
                format: 1
                plant: tank.yaml
                set: {feed.A: 20 mM}
                optimize:
                  steady: true
                  minimize: left
                  factors:
                    feed.Q: {from: 0.5 m3/h, to: 2 m3/h}
                    tank.volume: {from: 1 m3, to: 4 m3}
                """)));
    run();
    Screen.click(panel, "Apply to plant");
    assertEquals(
        TextPlant.TANK.replace("Q: 1 m3/h", "Q: 0.5 m3/h").replace("volume: 2", "volume: 4"),
        session.text().text());
    assertTrue(Screen.notices(panel).contains("only the study sets: feed.A"));
    session.change(PlantDocument::undo);
    assertEquals(TextPlant.TANK, session.text().text());
  }

  @Test
  void followsAChangeOnDisk() throws IOException {
    panel.show(StudyDocument.open(write(SWEEP)));
    write(SWEEP + "# more\n");
    screen.await(() -> Screen.first(panel, SourceText.class).getText().endsWith("# more\n"));
    assertFalse(panel.document().orElseThrow().isDirty());
  }

  @Override
  public boolean save() {
    throw new AssertionError("the plant has no changes");
  }

  @Override
  public void open(Path file, boolean asCopy) {
    session.open(PlantDocument.open(file, session.catalog()));
  }

  @Override
  public void newStudy() {
    throw new AssertionError("not asked for");
  }

  @Override
  public void openStudy() {
    throw new AssertionError("not asked for");
  }

  private void run() {
    session.tell("");
    Screen.click(panel, "Run study");
    screen.await(() -> !session.status().text().isEmpty() || status().startsWith("The study"));
    assertEquals("", status(), Screen.notices(panel));
  }

  private String status() {
    return Screen.first(panel, CLabel.class).getText();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("study.yaml"), text);
  }
}
