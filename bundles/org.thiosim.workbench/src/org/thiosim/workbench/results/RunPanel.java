package org.thiosim.workbench.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.report.RecordedRun;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.NativeCodeConsent;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.common.Widgets;

/** Runs the open plant in the background, and shows its results as they come. */
public final class RunPanel extends Composite {
  private static final int REFRESH_MILLISECONDS = 150;
  private static final int SLIDER_MILLISECONDS = 40;
  private static final int PROGRESS_STEPS = 1000;

  private final PlantAccess access;
  private final Background background = new Background(this);
  private final List<Consumer<RunSummary>> listeners = new ArrayList<>();
  private final NativeCodeConsent consent = new NativeCodeConsent();
  private final Runnable refresh = this::refresh;
  private final Runnable trial = this::runTrial;
  private final Button stop;
  private final Button export;
  private final ProgressBar progress;
  private final CLabel status;
  private final Notice notice;
  private final CTabFolder pages;
  private final RunList runs;
  private final Sliders sliders;

  /** The last run of the plant as it is written, whose compiled model the sliders use. */
  private @Nullable RecordedRun base;

  private @Nullable RecordedRun running;

  /** Puts the run that is going on in the list, once it has something to show. */
  private @Nullable Runnable listing;

  private Optional<Path> file;
  private Optional<String> text;

  public RunPanel(Composite parent, PlantAccess access) {
    super(parent, SWT.NONE);
    this.access = access;
    file = access.file();
    text = currentText();
    Widgets.columns(this, 1);
    Composite bar = Widgets.bar(this, 6);
    Widgets.button(bar, "Run", "Simulates the plant over time", this::runDynamic);
    Widgets.button(bar, "Steady state", "Finds the state in which it settles", this::runSteady);
    stop = Widgets.button(bar, "Stop", "Stops, and keeps the results so far", this::cancel);
    progress = new ProgressBar(bar, SWT.SMOOTH);
    progress.setMaximum(PROGRESS_STEPS);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(progress);
    status = Widgets.wide(new CLabel(bar, SWT.NONE));
    export = new Button(bar, SWT.PUSH);
    export.setText("Export…");

    SashForm sash = Widgets.filling(new SashForm(this, SWT.HORIZONTAL));
    Composite main = new Composite(sash, SWT.NONE);
    Widgets.columns(main, 1);
    notice = new Notice(main);
    pages = Widgets.filling(Widgets.tabs(main));
    Widgets.tab("Plots", new CoursePage(pages));
    Widgets.tab("Profiles", new ProfilePage(pages, access));
    Widgets.tab("Summary", TablePage.summary(pages));
    Widgets.tab("Streams", TablePage.streams(pages));
    Widgets.tab("Balances", TablePage.balances(pages));
    pages.addListener(SWT.Selection, event -> showPage());
    SashForm side = new SashForm(sash, SWT.VERTICAL);
    runs = Widgets.tab("Runs", new RunList(Widgets.tabs(side), this::showChosen));
    sliders = Widgets.tab("Sliders", new Sliders(Widgets.tabs(side), access, notice, this::slid));
    side.setWeights(38, 62);
    sash.setWeights(79, 21);

    ResultExport menu = new ResultExport(export, access, notice, status::setText);
    export.addListener(
        SWT.Selection, event -> runs.chosen().ifPresent(shown -> menu.open(shown.run(), page())));
    Runnable watcher = this::plantChanged;
    access.addListener(watcher);
    addDisposeListener(event -> access.removeListener(watcher));
    showChosen();
  }

  /** Simulates the plant as it is written, in place of any run that is going on. */
  public void runDynamic() {
    runPlant(false);
  }

  /** Finds the steady state of the plant as it is written. */
  public void runSteady() {
    runPlant(true);
  }

  /** Stops the run, and keeps its results so far. */
  public void cancel() {
    if (isRunning()) {
      status.setText("Stopping");
      background.interrupt();
    }
  }

  public boolean isRunning() {
    return background.isBusy();
  }

  /** Stops, and forgets all runs. */
  public void clear() {
    abandon();
    base = null;
    runs.clear();
    sliders.clear();
    showChosen();
  }

  /** The listener gets the end, with all details, of each run that is finished or selected. */
  public void addSummaryListener(Consumer<RunSummary> listener) {
    listeners.add(listener);
  }

  private void runPlant(boolean steady) {
    Plant plant;
    try {
      plant = access.plant().orElseThrow(() -> new InputException("No plant is open."));
    } catch (InputException mistake) {
      notice.error(Background.inWords(mistake));
      return;
    }
    notice.clear();
    prepare(
        "Building the equations",
        () -> record(plant, plant.detailedModel(), steady),
        run -> {
          base = run;
          sliders.offer(run.model());
          execute(run, () -> runs.add(run));
        });
  }

  private void slid() {
    getDisplay().timerExec(SLIDER_MILLISECONDS, trial);
  }

  private void runTrial() {
    RecordedRun from = base;
    if (isDisposed() || from == null) {
      return;
    }
    if (from.equals(running)) {
      // The run to compare with is let finish.
      slid();
      return;
    }
    Map<String, Quantity> changes = sliders.changes();
    if (changes.isEmpty()) {
      abandon();
      runs.removeTrial();
      showChosen();
      return;
    }
    String remark =
        changes.entrySet().stream()
            .map(change -> change.getKey() + " = " + PlantAccess.written(change.getValue()))
            .collect(Collectors.joining(", "));
    prepare(
        "Running",
        () -> varied(from, changes),
        run -> execute(run, () -> runs.showTrial(run, remark)));
  }

  private static RecordedRun varied(RecordedRun from, Map<String, Quantity> changes) {
    Plant plant = from.plant();
    for (Map.Entry<String, Quantity> change : changes.entrySet()) {
      plant = plant.with(change.getKey(), PlantAccess.written(change.getValue()));
    }
    PlantModel model = from.model().withValues(changes).orElseGet(plant::detailedModel);
    return record(plant, model, from.isSteady());
  }

  private static RecordedRun record(Plant plant, PlantModel model, boolean steady) {
    Background.stopIfInterrupted();
    return steady ? RecordedRun.steady(plant, model) : RecordedRun.dynamic(plant, model);
  }

  private void prepare(String doing, Supplier<RecordedRun> making, Consumer<RecordedRun> made) {
    abandon();
    background.start(making, made, this::failed);
    status.setText(doing);
    progress.setSelection(0);
    enableButtons();
  }

  private void execute(RecordedRun run, Runnable addToList) {
    // A plant with FMUs has no steady state, and is refused that without loading them.
    if (!run.isSteady() && !consent.isGiven(getShell(), run.model().partnerFiles().values())) {
      failed(new CancellationException());
      return;
    }
    running = run;
    listing = addToList;
    status.setText(run.isSteady() ? "Finding the steady state" : "Starting");
    background.start(
        () -> {
          run.run();
          return run;
        },
        this::ended,
        this::failed);
    getDisplay().timerExec(REFRESH_MILLISECONDS, refresh);
  }

  private void abandon() {
    background.abandon();
    running = null;
    listing = null;
  }

  private void refresh() {
    RecordedRun run = running;
    if (isDisposed() || run == null) {
      return;
    }
    if (run.rowCount() > 0) {
      list();
      progress.setSelection((int) (PROGRESS_STEPS * run.progress()));
      status.setText("Running. " + run.caption());
      showPage();
    }
    getDisplay().timerExec(REFRESH_MILLISECONDS, refresh);
  }

  private void list() {
    if (listing != null) {
      listing.run();
      listing = null;
    }
  }

  private void ended(RecordedRun run) {
    if (run.rowCount() == 0) {
      runs.removeTrial();
      abandon();
      showChosen();
      notice.error("The run gave no results: " + run.failure().orElse("") + ".");
      return;
    }
    list();
    running = null;
    if (run.isSteady() && page() instanceof CoursePage && onlySteady()) {
      pages.setSelection(2);
    }
    showChosen();
  }

  private boolean onlySteady() {
    return runs.shown().stream().allMatch(shown -> shown.run().isSteady());
  }

  private void failed(Throwable failure) {
    abandon();
    showChosen();
    if (failure instanceof CancellationException) {
      status.setText("Stopped");
    } else {
      notice.error(Background.inWords(failure));
    }
  }

  private void showChosen() {
    showPage();
    enableButtons();
    if (isRunning()) {
      return;
    }
    showStatus();
    notice.clear();
    runs.chosen().map(ShownRun::run).ifPresent(this::tellOf);
  }

  private void tellOf(RecordedRun run) {
    Stream<String> failure =
        run.failure().stream()
            .map(reason -> "The run is incomplete: " + reason + ". The results so far are kept.");
    String message =
        Stream.of(failure, run.warnings().stream(), run.notes().stream())
            .flatMap(lines -> lines)
            .collect(Collectors.joining("\n"));
    if (run.failure().isPresent()) {
      notice.error(message);
    } else {
      notice.warning(message);
    }
    run.summary().ifPresent(summary -> listeners.forEach(listener -> listener.accept(summary)));
  }

  private void showStatus() {
    String edited = isEdited() ? ". The plant has been edited since the last run." : "";
    status.setText(
        runs.chosen()
            .map(shown -> shown.name() + ": " + shown.run().caption() + edited)
            .orElse(""));
  }

  private void enableButtons() {
    stop.setEnabled(isRunning());
    Widgets.reveal(progress, isRunning());
    export.setEnabled(!isRunning() && runs.chosen().isPresent());
  }

  private ResultPage page() {
    return (ResultPage) pages.getSelection().getControl();
  }

  private void showPage() {
    page().show(runs.shown());
  }

  private void plantChanged() {
    // Saving under a new name changes the file too, but not the text.
    Optional<String> now = currentText();
    boolean another = !access.file().equals(file) && !now.equals(text);
    file = access.file();
    text = now;
    if (another) {
      clear();
    } else if (!isRunning()) {
      showStatus();
    }
  }

  private boolean isEdited() {
    return base != null && !text.equals(Optional.of(base.plant().text()));
  }

  private Optional<String> currentText() {
    try {
      return access.plant().map(Plant::text);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
