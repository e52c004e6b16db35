package org.thiosim.workbench;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Session;
import org.thiosim.workbench.studies.StudyDocument;
import org.thiosim.workbench.studies.StudyPanel;

/** Starts and opens studies, and asks before the text of one is lost. */
record StudyFiles(Session session, Views views, PlantFiles plants, Path exampleResults)
    implements StudyPanel.Commands {

  StudyPanel createPanel(Composite parent) {
    return new StudyPanel(parent, session, plants, this, exampleResults);
  }

  @Override
  public void newStudy() {
    if (session.text().outline().units().isEmpty()) {
      session.refuse("a study needs a plant; open one first");
    } else if (mayDiscard()) {
      plants.attempt(() -> views.studies().create().ifPresent(this::show));
    }
  }

  @Override
  public void openStudy() {
    Widgets.askWhatToOpen(views.studies(), session.file(), ".yaml").ifPresent(this::open);
  }

  void open() {
    plants.askWhatToOpen().ifPresent(this::open);
  }

  /** Opens a study or a plant, whichever the file holds. */
  void open(Path file) {
    plants.attempt(
        () -> {
          if (StudyDocument.isStudy(file)) {
            replace(() -> StudyDocument.open(file));
          } else {
            plants.open(file, false);
          }
        });
  }

  void openExample(Path file) {
    plants.attempt(
        () -> {
          if (StudyDocument.isStudy(file)) {
            replace(() -> StudyDocument.ofExample(file));
          } else {
            plants.open(file, true);
          }
        });
  }

  void show(StudyDocument study) {
    views.studies().show(study);
    if (!study.isExample()) {
      plants.remember(study.file());
    }
    // Its plant has brought the diagram to the front.
    views.studies().setFocus();
  }

  boolean mayDiscard() {
    Optional<StudyPanel> panel = views.existing(StudyPanel.class);
    return panel
        .flatMap(StudyPanel::document)
        .filter(StudyDocument::isDirty)
        .map(study -> plants.askToSave(study.name(), panel.orElseThrow()::save))
        .orElse(true);
  }

  private void replace(Supplier<StudyDocument> other) {
    if (mayDiscard()) {
      show(other.get());
    }
  }
}
