package org.thiosim.workbench.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.PlantText;
import org.thiosim.flowsheet.editing.Problem;
import org.thiosim.flowsheet.editing.Recovery;
import org.thiosim.workbench.common.PlantAccess;

/** The open plant and what is selected in it. All calls are on the UI thread. */
public final class Session implements PlantAccess {
  private static final int PAUSE_IN_MILLISECONDS = 300;

  private final Display display;
  private final Catalog catalog;
  private final Recovery recovery;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final ExecutorService keeper = Executors.newSingleThreadExecutor();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final List<Runnable> committers = new ArrayList<>();
  private final Runnable afterPause = this::examine;
  private PlantDocument document;
  private List<String> selection = List.of();
  private List<Problem> problems = List.of();
  private String examined = "";
  private Optional<RunSummary> summary = Optional.empty();
  private Status status = new Status("", false);

  /** What the status line says. */
  public record Status(String text, boolean refusal) {}

  public Session(Display display, Catalog catalog, Recovery recovery) {
    this.display = display;
    this.catalog = catalog;
    this.recovery = recovery;
    document = PlantDocument.empty(catalog);
    display.asyncExec(afterPause);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public Optional<Plant> plant() {
    return text().isReadable() && text().outline().units().isEmpty()
        ? Optional.empty()
        : Optional.of(text().plant());
  }

  @Override
  public Optional<Path> file() {
    return document.file();
  }

  @Override
  public Optional<String> selectedUnit() {
    return selection.size() == 1 ? Optional.of(selection.get(0)) : Optional.empty();
  }

  @Override
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  @Override
  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  @Override
  public void setValue(String path, String value) {
    change(open -> open.apply("Set " + path, plant -> plant.set(path, value)));
  }

  /** Refreshes a view now, and while it lives whenever anything here changes. */
  public void watch(Widget view, Runnable refresh) {
    watchers.add(refresh);
    view.addListener(SWT.Dispose, event -> watchers.remove(refresh));
    refresh.run();
  }

  /** Lets a view hand in what is still being typed, before it is saved, run or undone. */
  public void onCommit(Widget view, Runnable committer) {
    committers.add(committer);
    view.addListener(SWT.Dispose, event -> committers.remove(committer));
  }

  public void commit() {
    List.copyOf(committers).forEach(Runnable::run);
  }

  public PlantDocument document() {
    return document;
  }

  public PlantText text() {
    return document.current();
  }

  public void open(PlantDocument other) {
    document = other;
    selection = List.of();
    problems = List.of();
    examined = "";
    summary = Optional.empty();
    change(open -> {});
  }

  /** Makes an edit, or shows why it cannot be made and returns false. */
  public boolean edit(String label, UnaryOperator<PlantText> edit) {
    try {
      change(open -> open.apply(label, edit));
      return true;
    } catch (InputException refusal) {
      refuse(refusal.problem());
      return false;
    }
  }

  /** Renames a unit, which stays selected. */
  public void rename(String unit, String name) {
    edit(
        "Rename " + unit,
        plant -> {
          PlantText renamed = plant.rename(unit, name);
          selection = List.of(name);
          return renamed;
        });
  }

  /** Does something to the document, and tells the views. */
  public void change(Consumer<PlantDocument> action) {
    String before = substance();
    action.accept(document);
    if (!substance().equals(before)) {
      summary = Optional.empty();
    }
    if (text().isReadable()) {
      selection = selection.stream().filter(text().outline().units()::containsKey).toList();
    }
    status = new Status("", false);
    display.timerExec(PAUSE_IN_MILLISECONDS, afterPause);
    tellAll();
  }

  public List<String> selection() {
    return selection;
  }

  public void select(Collection<String> units) {
    if (!selection.equals(List.copyOf(units))) {
      selection = List.copyOf(units);
      tellAll();
    }
  }

  /** Those of the plant as it was last examined. */
  public List<Problem> problems() {
    return problems;
  }

  /** Whether {@link #problems} are those of the plant as it stands. */
  public boolean isExamined() {
    return examined.equals(substance());
  }

  /** The end of the run that was last shown, unless the plant has changed since. */
  public Optional<RunSummary> summary() {
    return summary;
  }

  public void showSummary(RunSummary end) {
    summary = Optional.of(end);
    watchers.forEach(Runnable::run);
  }

  public Status status() {
    return status;
  }

  public void tell(String text) {
    status = new Status(text, false);
    watchers.forEach(Runnable::run);
  }

  public void refuse(String reason) {
    status = new Status(Look.sentence(reason), true);
    watchers.forEach(Runnable::run);
  }

  /** Computes in the background, and takes the result on the UI thread. */
  public <T> void compute(Supplier<T> task, Consumer<T> then) {
    worker.execute(
        () -> {
          try {
            T result = task.get();
            onDisplay(() -> then.accept(result));
          } catch (InputException mistake) {
            onDisplay(() -> refuse(String.valueOf(mistake.getMessage())));
          } catch (RuntimeException | LinkageError fault) {
            // Work that outlasts the window can load no class, since the bundles have stopped.
            onDisplay(() -> refuse("a fault in Thiosim or in a vendor's bundle: " + fault));
          }
        });
  }

  /** Ends the background work, and keeps what is unsaved unless the user has given it up. */
  public void close(boolean givenUp) throws InterruptedException {
    worker.shutdownNow();
    keep(!givenUp && document.isDirty());
    keeper.shutdown();
    keeper.awaitTermination(10, TimeUnit.SECONDS);
  }

  private void examine() {
    // The pause after a last edit can end after the session has.
    if (worker.isShutdown()) {
      return;
    }
    keep(document.isDirty());
    PlantText plant = text();
    String substance = substance();
    if (!isExamined()) {
      compute(
          plant::problems,
          found -> {
            if (substance.equals(substance())) {
              problems = found;
              examined = substance;
              watchers.forEach(Runnable::run);
            }
          });
    }
  }

  private void keep(boolean unsaved) {
    PlantText plant = text();
    boolean hasFile = file().isPresent();
    keeper.execute(
        () -> {
          try {
            if (unsaved) {
              recovery.keep(plant, hasFile);
            } else {
              recovery.clear();
            }
          } catch (InputException failure) {
            onDisplay(
                () -> refuse("unsaved work would not survive a crash: " + failure.getMessage()));
          }
        });
  }

  /** The plant without the positions of its units, which change no result. */
  private String substance() {
    return text().file()
        + text().text().replaceFirst("\nlayout:\n(?: +\\w+: \\[[-\\d, ]+]\n)*+", "");
  }

  private void onDisplay(Runnable action) {
    if (!worker.isShutdown() && !display.isDisposed()) {
      display.asyncExec(action);
    }
  }

  private void tellAll() {
    watchers.forEach(Runnable::run);
    listeners.forEach(Runnable::run);
  }
}
