package org.thiosim.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.PlantDocument;
import org.thiosim.flowsheet.editing.Recovery;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.RecentFiles;
import org.thiosim.workbench.session.Session;
import org.thiosim.workbench.studies.PlantKeeper;

/** Opens and saves plants, and asks before any work is lost. */
final class PlantFiles implements PlantKeeper {
  private static final int WATCH_IN_MILLISECONDS = 1500;

  private final Session session;
  private final Supplier<Shell> shell;
  private final RecentFiles recent;
  private final Recovery recovery;
  private final Runnable opened;

  PlantFiles(
      Session session,
      Supplier<Shell> shell,
      RecentFiles recent,
      Recovery recovery,
      Runnable opened) {
    this.session = session;
    this.shell = shell;
    this.recent = recent;
    this.recovery = recovery;
    this.opened = opened;
  }

  String name() {
    String name = String.valueOf(session.text().file().getFileName());
    return session.file().isPresent() ? name : name.replaceFirst("(?i)\\.ya?ml$", "");
  }

  List<Path> recent() {
    return quietly(recent::list).orElse(List.of());
  }

  List<Recovery.Draft> drafts() {
    return quietly(recovery::drafts).orElse(List.of());
  }

  void create() {
    replace(() -> PlantDocument.empty(session.catalog()));
  }

  Optional<Path> askWhatToOpen() {
    return Optional.ofNullable(dialog(SWT.OPEN, "Open a plant or study").open()).map(Path::of);
  }

  @Override
  public void open(Path file, boolean asCopy) {
    Catalog catalog = session.catalog();
    replace(() -> asCopy ? PlantDocument.copyOf(file, catalog) : PlantDocument.open(file, catalog));
  }

  void recover(Recovery.Draft draft) {
    if (replace(() -> draft.open(session.catalog()))) {
      attempt(
          () -> {
            recovery.keep(session.text(), session.file().isPresent());
            draft.discard();
          });
      session.tell("The unsaved work is back. Save it to keep it.");
    }
  }

  void discard(Recovery.Draft draft) {
    if (ask(
            "Discard unsaved work",
            "Discard the unsaved work on " + draft.file().getFileName() + "?",
            "&Cancel",
            "&Discard")
        == 1) {
      attempt(draft::discard);
      session.tell("");
    }
  }

  void show(PlantDocument document) {
    document.file().ifPresent(this::remember);
    session.open(document);
    opened.run();
  }

  @Override
  public boolean save() {
    Optional<Path> file = session.file();
    if (file.isEmpty()) {
      return saveAs();
    }
    if (quietly(session.document()::changeOnDisk).flatMap(change -> change).isPresent()
        && !Widgets.mayOverwrite(shell.get(), name())) {
      return false;
    }
    return write(file.get());
  }

  boolean saveAs() {
    FileDialog dialog = dialog(SWT.SAVE, "Save the plant");
    dialog.setFileName(String.valueOf(session.text().file().getFileName()));
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen == null) {
      return false;
    }
    Path file = Path.of(Catalog.isFile(chosen) ? chosen : chosen + ".yaml");
    // The dialog has asked only about the name as it was typed.
    boolean unasked = !Catalog.isFile(chosen) && Files.exists(file);
    return (!unasked
            || ask("Replace a file", file + " exists. Replace it?", "&Cancel", "&Replace") == 1)
        && write(file);
  }

  boolean mayDiscard() {
    session.commit();
    return !session.document().isDirty() || askToSave(name(), this::save);
  }

  /** Whether the user has saved something, or has given it up. */
  boolean askToSave(String what, BooleanSupplier save) {
    int answer =
        ask(
            "Unsaved changes",
            "Save the changes to " + what + "?",
            "&Save",
            "&Don't save",
            "&Cancel");
    return answer == 1 || (answer == 0 && save.getAsBoolean());
  }

  /** From now on, follows changes that other programs make to the file. */
  void watchDisk() {
    Shell window = shell.get();
    if (window == null || window.isDisposed()) {
      return;
    }
    boolean undisturbed = Stream.of(window.getShells()).noneMatch(Shell::isVisible);
    if (undisturbed) {
      quietly(session.document()::changeOnDisk)
          .flatMap(change -> change)
          .ifPresent(this::changedOnDisk);
    }
    window.getDisplay().timerExec(WATCH_IN_MILLISECONDS, this::watchDisk);
  }

  private void changedOnDisk(String text) {
    session.commit();
    String question =
        name() + " has been changed by another program, and has unsaved changes here.";
    boolean adopt =
        !session.document().isDirty()
            || ask("Changed on disk", question, "&Keep mine", "&Reload") == 1;
    session.change(document -> document.acknowledge(text, adopt));
    session.tell(
        adopt ? "Reloaded " + name() + ", which had changed on disk. Undo goes back." : "");
  }

  private boolean write(Path file) {
    boolean written = attempt(() -> session.change(document -> document.saveAs(file)));
    if (written) {
      session.file().ifPresent(this::remember);
      session.tell("Saved " + file);
    }
    return written;
  }

  void remember(Path file) {
    try {
      recent.add(file);
    } catch (InputException failure) {
      System.err.println("thiosim: warning: " + failure.getMessage());
    }
  }

  private boolean replace(Supplier<PlantDocument> other) {
    return mayDiscard() && attempt(() -> show(other.get()));
  }

  /** Whether it went well. A mistake is shown. */
  boolean attempt(Runnable action) {
    try {
      action.run();
      return true;
    } catch (InputException failure) {
      MessageDialog.openError(shell.get(), "Thiosim", failure.getMessage());
      return false;
    }
  }

  /** For what nobody has asked for, and that may well work the next time. */
  private static <T> Optional<T> quietly(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private int ask(String title, String question, String... answers) {
    return new MessageDialog(shell.get(), title, null, question, MessageDialog.QUESTION, 0, answers)
        .open();
  }

  private FileDialog dialog(int style, String title) {
    FileDialog dialog = new FileDialog(shell.get(), style);
    dialog.setText(title);
    dialog.setFilterNames(new String[] {"YAML files", "All files"});
    dialog.setFilterExtensions(new String[] {"*.yaml;*.yml", "*"});
    dialog.setFilterPath(
        session.file().map(Path::getParent).orElse(Path.of("")).toAbsolutePath().toString());
    return dialog;
  }
}
