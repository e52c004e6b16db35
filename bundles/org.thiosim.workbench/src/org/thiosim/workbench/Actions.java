package org.thiosim.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.workbench.common.SourceText;
import org.thiosim.workbench.diagram.Diagram;
import org.thiosim.workbench.export.ExportWizard;
import org.thiosim.workbench.kinetics.KineticsPanel;
import org.thiosim.workbench.results.RunPanel;
import org.thiosim.workbench.session.Session;
import org.thiosim.workbench.studies.StudyDocument;
import org.thiosim.workbench.studies.StudyPanel;

/** All that the menus, the tools and the keys do. */
final class Actions {
  private static final int CONTROL = SWT.MOD1;
  private static final double ZOOM_STEP = 1.25;
  private static final String GESTURES =
      """
      Add a unit: drag it from the palette, or find it there and press Enter.
      Connect: drag from a port to another port, or to a unit.
      Select: click, Ctrl+click, or drag a frame.
      Move: drag, or press the arrow keys.
      Delete a unit or a line: select it and press Delete.
      Scroll: the wheel, Shift+wheel, or drag with the middle button.
      Zoom: Ctrl+wheel.
      See a stream's values: after a run, rest the pointer on its line.\
      """;

  private final Session session;
  private final Views views;
  private final Supplier<Shell> shell;
  private final Map<String, List<Action>> menus = new LinkedHashMap<>();

  Actions(
      Session session, Views views, PlantFiles files, StudyFiles studies, Supplier<Shell> shell) {
    this.session = session;
    this.views = views;
    this.shell = shell;
    menus.put(
        "&File",
        List.of(
            always("&New", CONTROL | 'N', files::create),
            always("&Open…", CONTROL | 'O', studies::open),
            always("&Save", CONTROL | 'S', () -> save(files)),
            always("Save &as…", CONTROL | SWT.SHIFT | 'S', files::saveAs),
            Action.SEPARATOR,
            withUnits("&Export FMU…", CONTROL | 'E', () -> ExportWizard.open(shell.get(), session)),
            Action.SEPARATOR,
            always("&Quit", CONTROL | 'Q', () -> shell.get().close())));
    menus.put("&Edit", editing());
    menus.put(
        "&View",
        List.of(
            page("&Start", '1', Views.START),
            page("&Diagram", '2', Views.DIAGRAM),
            page("S&ource", '3', Views.SOURCE),
            page("&Results", '4', Views.RESULTS),
            page("&Kinetics", '5', Views.KINETICS),
            page("S&tudies", '6', Views.STUDIES),
            Action.SEPARATOR,
            withUnits("Zoom &in", CONTROL | '=', () -> views.diagram().zoomBy(ZOOM_STEP)),
            withUnits("Zoom o&ut", CONTROL | '-', () -> views.diagram().zoomBy(1 / ZOOM_STEP)),
            withUnits("&Fit", CONTROL | '0', () -> views.diagram().fit())));
    menus.put(
        "&Simulate",
        List.of(
            withUnits("&Run", SWT.F5, () -> views.results().runDynamic()),
            withUnits("Steady &state", SWT.F6, () -> views.results().runSteady()),
            always("S&top", SWT.SHIFT | SWT.F5, this::stop)));
    menus.put(
        "S&tudy",
        List.of(
            withUnits("&New study…", CONTROL | 'T', studies::newStudy),
            always("&Open study…", 0, studies::openStudy),
            Action.SEPARATOR,
            always("&Run study", SWT.F7, () -> views.studies().run()),
            always("Open re&port", 0, () -> views.studies().openReport()),
            always("&Apply to plant", SWT.F8, () -> views.studies().apply())));
    menus.put(
        "&Help",
        List.of(
            always(
                "&Mouse and keys",
                SWT.F1,
                () -> MessageDialog.openInformation(shell.get(), "Mouse and keys", GESTURES))));
  }

  Map<String, List<Action>> menus() {
    return menus;
  }

  Action named(String name) {
    return menus.values().stream()
        .flatMap(List::stream)
        .filter(action -> action.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  List<Action> onDiagram() {
    return Stream.of("Rename", "Cut", "Copy", "Paste", "Delete", "", "Arrange", "Fit")
        .map(this::named)
        .toList();
  }

  private List<Action> editing() {
    return List.of(
        always(
            "&Undo",
            CONTROL | 'Z',
            () ->
                step(
                    "Undone: ",
                    session.document().undoLabel(),
                    PlantDocument::undo,
                    SourceText::undo)),
        always(
            "&Redo",
            CONTROL | 'Y',
            () ->
                step(
                    "Redone: ",
                    session.document().redoLabel(),
                    PlantDocument::redo,
                    SourceText::redo)),
        Action.SEPARATOR,
        inFocus("Cu&t", CONTROL | 'X', Text::cut, StyledText::cut, Combo::cut, Actions::cut),
        inFocus("&Copy", CONTROL | 'C', Text::copy, StyledText::copy, Combo::copy, Diagram::copy),
        inFocus(
            "&Paste", CONTROL | 'V', Text::paste, StyledText::paste, Combo::paste, Diagram::paste),
        // Its key is left to the diagram, since every text needs it too.
        withUnits("&Delete", 0, () -> views.diagram().delete()),
        inFocus(
            "Select &all",
            CONTROL | 'A',
            Text::selectAll,
            StyledText::selectAll,
            combo -> combo.setSelection(new Point(0, combo.getText().length())),
            Diagram::selectAll),
        Action.SEPARATOR,
        always("&Find equipment", CONTROL | 'F', () -> views.show(Views.PALETTE).setFocus()),
        committing(
            "Re&name",
            SWT.F2,
            () -> session.selectedUnit().isPresent(),
            () -> views.properties().focusName()),
        withUnits("Arran&ge", CONTROL | 'L', () -> views.diagram().arrange()));
  }

  /** A kinetics or a study that is being typed has a history of its own. */
  private void step(
      String verb,
      Optional<String> label,
      Consumer<PlantDocument> step,
      Consumer<SourceText> inText) {
    if (shell.get().getDisplay().getFocusControl() instanceof SourceText text) {
      inText.accept(text);
    } else if (views.isInFront(Views.KINETICS)) {
      session.refuse("to undo or redo in a kinetics, go to its source");
    } else if (label.isPresent()) {
      session.change(step);
      session.tell(verb + label.get());
    }
  }

  private void stop() {
    views.existing(RunPanel.class).ifPresent(RunPanel::cancel);
    views.existing(StudyPanel.class).ifPresent(StudyPanel::cancel);
  }

  /** With a changed kinetics or study in front, that is what the user means. */
  private void save(PlantFiles files) {
    if (views.isInFront(Views.STUDIES)
        && views.studies().document().filter(StudyDocument::isDirty).isPresent()) {
      views.studies().save();
      return;
    }
    views
        .existing(KineticsPanel.class)
        .filter(panel -> panel.isVisible() && panel.isDirty())
        .ifPresentOrElse(KineticsPanel::save, files::save);
  }

  private static void cut(Diagram diagram) {
    diagram.copy();
    diagram.delete();
  }

  private Action inFocus(
      String label,
      int key,
      Consumer<Text> inText,
      Consumer<StyledText> inSource,
      Consumer<Combo> inList,
      Consumer<Diagram> inDiagram) {
    return new Action(
        label,
        key,
        () -> true,
        () -> {
          Control focus = shell.get().getDisplay().getFocusControl();
          if (focus instanceof Text text) {
            inText.accept(text);
          } else if (focus instanceof StyledText source) {
            inSource.accept(source);
          } else if (focus instanceof Combo list) {
            inList.accept(list);
          } else if (views.isInFront(Views.DIAGRAM)) {
            inDiagram.accept(views.diagram());
          } else if (focus != null) {
            // The menu has taken the key, which a table may have a use for.
            Event stroke = new Event();
            stroke.stateMask = CONTROL;
            stroke.keyCode = Character.toLowerCase(key & SWT.KEY_MASK);
            focus.notifyListeners(SWT.KeyDown, stroke);
          }
        });
  }

  private Action page(String label, char digit, String part) {
    return always(label, CONTROL | digit, () -> views.show(part).setFocus());
  }

  private Action withUnits(String label, int key, Runnable run) {
    return committing(label, key, () -> !session.text().outline().units().isEmpty(), run);
  }

  private Action always(String label, int key, Runnable run) {
    return committing(label, key, () -> true, run);
  }

  private Action committing(String label, int key, BooleanSupplier enabled, Runnable run) {
    return new Action(
        label,
        key,
        enabled,
        () -> {
          session.commit();
          run.run();
        });
  }
}
