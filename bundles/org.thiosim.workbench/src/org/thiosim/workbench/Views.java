package org.thiosim.workbench;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thiosim.flowsheet.editing.Problem;
import org.thiosim.workbench.diagram.Diagram;
import org.thiosim.workbench.diagram.Palette;
import org.thiosim.workbench.editor.ProblemsView;
import org.thiosim.workbench.editor.PropertiesView;
import org.thiosim.workbench.editor.SourceView;
import org.thiosim.workbench.kinetics.KineticsPanel;
import org.thiosim.workbench.results.RunPanel;
import org.thiosim.workbench.session.Session;
import org.thiosim.workbench.studies.StudyPanel;

/** Makes each view when e4 first shows its part, and brings parts to the front. */
final class Views {
  static final String START = "start";
  static final String PALETTE = "palette";
  static final String DIAGRAM = "diagram";
  static final String SOURCE = "source";
  static final String PROPERTIES = "properties";
  static final String RESULTS = "results";
  static final String KINETICS = "kinetics";
  static final String STUDIES = "studies";

  private final Workbench workbench;
  private final Session session;
  private final Map<String, Control> made = new HashMap<>();

  Views(Workbench workbench, Session session) {
    this.workbench = workbench;
    this.session = session;
  }

  Control create(String part, Composite parent) {
    Control view =
        switch (part) {
          case START -> new StartPage(parent, session, workbench.files(), workbench.studies());
          case PALETTE -> new Palette(parent, session.catalog(), this::diagram);
          case DIAGRAM -> workbench.equip(new Diagram(parent, session));
          case SOURCE -> new SourceView(parent, session);
          case PROPERTIES -> new PropertiesView(parent, session);
          case RESULTS -> runPanel(parent);
          case KINETICS -> new KineticsPanel(parent, session);
          case STUDIES -> workbench.studies().createPanel(parent);
          default -> new ProblemsView(parent, session, this::goTo);
        };
    made.put(part, view);
    return view;
  }

  /** Selects a part in each stack that holds it, from the outside in. */
  Control show(String part) {
    select(workbench.element(part));
    return Objects.requireNonNull(made.get(part));
  }

  /** A view, if it has been shown. */
  <T> Optional<T> existing(Class<T> type) {
    return made.values().stream().filter(type::isInstance).map(type::cast).findAny();
  }

  boolean isInFront(String part) {
    return Optional.ofNullable(made.get(part)).filter(Control::isVisible).isPresent();
  }

  Diagram diagram() {
    return (Diagram) show(DIAGRAM);
  }

  PropertiesView properties() {
    return (PropertiesView) show(PROPERTIES);
  }

  RunPanel results() {
    return (RunPanel) show(RESULTS);
  }

  StudyPanel studies() {
    return (StudyPanel) show(STUDIES);
  }

  private RunPanel runPanel(Composite parent) {
    RunPanel panel = new RunPanel(parent, session);
    panel.addSummaryListener(session::showSummary);
    return panel;
  }

  private void goTo(Problem problem) {
    if (problem.unit().isEmpty() && problem.line() == 0) {
      return;
    }
    if (problem.unit().isEmpty()) {
      SourceView source = (SourceView) show(SOURCE);
      source.goTo(problem.line());
      source.setFocus();
    } else {
      diagram().reveal(problem.unit());
      properties().focus(problem.setting());
    }
  }

  private static void select(MUIElement element) {
    if (element.getParent() != null && !"pages".equals(element.getElementId())) {
      select(element.getParent());
      element.getParent().setSelectedElement(element);
    }
  }
}
