package org.thiosim.workbench.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.NativeCodeConsent;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Look;
import org.thiosim.workbench.session.Session;

/** One study: its text at the left, and what its last run found at the right. */
public final class StudyPanel extends Composite {
  private static final String NO_STUDY =
      """
      A study fits the plant to measurements, ranks its parameters, maps its operating window or \
      finds its best operation.

      Start one for the open plant with New study, or open a study file.\
      """;

  private final Session session;
  private final StudyPlant plant;
  private final Path exampleResults;
  private final Background background = new Background(this);
  private final NativeCodeConsent consent = new NativeCodeConsent();
  private final Label name;
  private final Button save;
  private final Button run;
  private final Button stop;
  private final Button report;
  private final Button apply;
  private final ProgressLine progress;
  private final Notice notice;
  private final SashForm sash;
  private final StudyEditor editor;
  private final FindingsView view;
  private @Nullable Outcome outcome;
  private String savedPlant = "";

  /** What the window has to do with files before another study is shown. */
  public interface Commands {
    void newStudy();

    void openStudy();
  }

  private record Ready(Study study, List<Path> programs) {}

  private record Outcome(String text, Findings findings) {}

  /** The results of examples go in a folder of their own, since theirs may be shared. */
  public StudyPanel(
      Composite parent, Session session, PlantKeeper keeper, Commands window, Path exampleResults) {
    super(parent, SWT.NONE);
    this.session = session;
    this.exampleResults = exampleResults;
    plant = new StudyPlant(session, keeper, getShell());
    Widgets.columns(this, 1);
    Composite bar = Widgets.bar(this, 9);
    Widgets.button(bar, "New study…", "Starts a study of the open plant", window::newStudy);
    Widgets.button(bar, "Open…", "Opens a study file, and its plant", window::openStudy);
    save = Widgets.button(bar, "Save", "Saves the text of the study", this::save);
    run = Widgets.button(bar, "Run study", "Runs it on all cores (F7)", this::run);
    stop = Widgets.button(bar, "Stop", "The next run goes on from here", this::cancel);
    name = Widgets.label(bar, "");
    name.setFont(Look.bold());
    progress = Widgets.wide(new ProgressLine(bar));
    report = Widgets.button(bar, "Report", "Opens the report in a browser", this::openReport);
    apply = Widgets.button(bar, "Apply to plant", "Writes the values that it found", this::apply);
    notice = new Notice(this);
    sash = Widgets.filling(new SashForm(this, SWT.HORIZONTAL));
    editor = new StudyEditor(sash, session.catalog(), this::refresh);
    view = new FindingsView(sash);
    sash.setWeights(34, 66);
    view.show(NO_STUDY);
    refresh();
    Runnable recheck = this::plantChanged;
    session.addListener(recheck);
    addDisposeListener(event -> session.removeListener(recheck));
  }

  public Optional<StudyDocument> document() {
    return editor.document();
  }

  /** Shows a study in place of the last, whose run ends, and opens its plant. */
  public void show(StudyDocument study) {
    plant.open(study);
    background.abandon();
    outcome = null;
    notice.clear();
    progress.tell("");
    view.show("Run the study to see what it finds.");
    editor.show(study);
  }

  /** Asks for a new study of the open plant, and writes its file. */
  public Optional<StudyDocument> create() {
    return plant.isSaved()
        ? StudyWizard.open(getShell(), session).map(StudyDocument::open)
        : Optional.empty();
  }

  /** Whether it is saved. */
  public boolean save() {
    return document().map(study -> editor.save(study, session.file())).orElse(true);
  }

  public void run() {
    StudyDocument study = document().orElse(null);
    if (study == null) {
      session.refuse("no study is open");
    } else if (!background.isBusy() && plant.isReadyFor(study)) {
      Path file = study.file();
      String text = study.text();
      Path folder = study.isExample() ? exampleResults : file.resolveSibling("");
      Catalog catalog = session.catalog();
      notice.clear();
      progress.tell("Reading the study");
      background.start(
          () -> ready(Study.parse(file, text, catalog)),
          ready -> start(ready, text, folder.resolve(ready.study().name() + ".results")),
          this::refused);
      refresh();
    }
  }

  public void cancel() {
    if (background.isBusy()) {
      background.interrupt();
      progress.tell("Stopping");
    }
  }

  public void openReport() {
    if (outcome == null) {
      session.refuse("a study has a report once it has run");
    } else if (!Program.launch(outcome.findings().report().toString())) {
      notice.warning("No browser could be started. The report is " + outcome.findings().report());
    }
  }

  /** Writes the fitted or best values into the plant, as one edit. */
  public void apply() {
    if (outcome == null || outcome.findings().settings().isEmpty()) {
      session.refuse("only a fit or an optimisation that has run gives values to apply");
      return;
    }
    try {
      notice.warning(plant.apply(document().orElseThrow(), outcome.findings().settings()));
      // In the text, Ctrl+Z would undo typing and not this.
      view.forceFocus();
    } catch (InputException refusal) {
      notice.error(Background.inWords(refusal));
    }
  }

  private static Ready ready(Study study) {
    Stream<Path> named = study.files().stream().filter(file -> file.toString().endsWith(".fmu"));
    Stream<Path> partners = study.plant().model().partnerFiles().values().stream();
    Background.stopIfInterrupted();
    return new Ready(study, Stream.concat(partners, named).toList());
  }

  private void start(Ready ready, String text, Path folder) {
    if (consent.isGiven(getShell(), ready.programs())) {
      StudyListener listener = progress.follow();
      background.start(
          () -> new Outcome(text, ready.study().run(folder, Workers.allCores(), listener)),
          this::finished,
          this::failed);
    } else {
      progress.tell("");
    }
    refresh();
  }

  private void finished(Outcome next) {
    outcome = next;
    view.show(next.findings());
    progress.tell("");
    session.tell("The tables and the report are in " + next.findings().report().getParent());
    refresh();
  }

  private void refused(Throwable failure) {
    if (failure instanceof InputException) {
      progress.tell("The study has a mistake.");
      editor.goTo(failure);
      refresh();
    } else {
      failed(failure);
    }
  }

  private void failed(Throwable failure) {
    if (failure instanceof CancellationException) {
      progress.tell("Stopped. The next run goes on from here.");
    } else {
      progress.tell("The study failed.");
      notice.error(Background.inWords(failure));
    }
    refresh();
  }

  private void plantChanged() {
    if (!session.document().isDirty() && !session.text().text().equals(savedPlant)) {
      savedPlant = session.text().text();
      editor.checkSoon();
    }
  }

  private void refresh() {
    Optional<StudyDocument> study = document();
    boolean stale = outcome != null && !outcome.text().equals(study.orElseThrow().text());
    if (editor.getVisible()
        != study.isPresent()) { // GTK complains of a scroll bar that has no room for its parts.
      editor.setSize(sash.getSize());
      editor.setVisible(study.isPresent());
      sash.layout();
    }
    String title = study.map(each -> (each.isDirty() ? "*" : "") + each.name()).orElse("");
    name.setText("  " + title.replace("&", "&&") + (stale ? ", changed since its run" : ""));
    name.requestLayout();
    save.setEnabled(study.filter(each -> each.isDirty() || each.isExample()).isPresent());
    run.setEnabled(study.isPresent() && !background.isBusy());
    stop.setEnabled(background.isBusy());
    report.setEnabled(outcome != null);
    apply.setEnabled(outcome != null && !outcome.findings().settings().isEmpty());
  }
}
