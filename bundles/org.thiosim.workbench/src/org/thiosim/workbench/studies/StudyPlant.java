package org.thiosim.workbench.studies;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.editing.PlantText;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.session.Session;

/** Keeps the plant in the window and the plant file of a study in step. */
record StudyPlant(Session session, PlantKeeper keeper, Shell shell) {
  /** Whether the open plant has a file that holds all of it, if need be after a question. */
  boolean isSaved() {
    return (session.file().isPresent() && !session.document().isDirty())
        || (ask("A study reads its plant from a file. Save the plant now?", "&Save", "&Cancel") == 0
            && keeper.save());
  }

  /** Whether a study may run although it would miss changes to its plant, or these are saved. */
  boolean isReadyFor(StudyDocument study) {
    if (!isOpen(study) || !session.document().isDirty()) {
      return true;
    }
    if (session.file().isEmpty()) {
      String question =
          "The study reads the example's own file, which lacks your changes to the plant.";
      return ask(question, "&Run without them", "&Cancel") == 0;
    }
    String question = "The study reads the plant's file, which lacks your last changes.";
    int answer = ask(question, "&Save and run", "&Run without them", "&Cancel");
    return answer == 1 || (answer == 0 && keeper.save());
  }

  void open(StudyDocument study) {
    if (!isOpen(study)) {
      study.plantFile().ifPresent(file -> keeper.open(file, study.isExample()));
    }
  }

  /**
   * Writes what a study found into its plant, as one edit.
   *
   * @return what the user should know of it, if anything
   * @throws InputException if the plant takes not all values, in which case it takes none
   */
  String apply(StudyDocument study, Map<String, Quantity> found) {
    open(study);
    if (!isOpen(study)) {
      throw new InputException("The values belong to the study's plant, which is not open.");
    }
    Map<String, Quantity> values = new LinkedHashMap<>(found);
    List<String> own = study.namesIn("parameters").stream().filter(found::containsKey).toList();
    own.forEach(values::remove);
    session.change(plant -> plant.apply("Apply " + study.name(), text -> set(text, values)));
    session.tell("Applied " + String.join(", ", values.keySet()) + ". Undo goes back.");
    List<String> left =
        Stream.concat(study.namesIn("set").stream(), own.stream())
            .filter(path -> !values.containsKey(path))
            .toList();
    return left.isEmpty()
        ? ""
        : "The plant does not get what only the study sets: " + String.join(", ", left) + ".";
  }

  private boolean isOpen(StudyDocument study) {
    Path open = session.text().file().toAbsolutePath().normalize();
    return study.plantFile().filter(open::equals).isPresent();
  }

  private static PlantText set(PlantText plant, Map<String, Quantity> values) {
    PlantText changed = plant;
    for (Map.Entry<String, Quantity> value : values.entrySet()) {
      changed = changed.set(value.getKey(), PlantAccess.written(value.getValue()));
    }
    return changed;
  }

  private int ask(String question, String... answers) {
    return new MessageDialog(
            shell, "Unsaved plant", null, question, MessageDialog.QUESTION, 0, answers)
        .open();
  }
}
