package org.thiosim.workbench.studies;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Study;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.SourceText;
import org.thiosim.workbench.common.Widgets;

/** The text of a study, which is checked against its plant as it is typed. */
final class StudyEditor extends Composite {
  private static final int TYPING_MILLISECONDS = 400;
  private static final int WATCH_MILLISECONDS = 1500;
  private static final int WRAP_INDENT = 48;

  private final Catalog catalog;
  private final Runnable onChange;
  private final Background background = new Background(this);
  private final Runnable check = this::check;
  private final SourceText source;
  private final Notice notice;
  private @Nullable StudyDocument document;

  StudyEditor(Composite parent, Catalog catalog, Runnable onChange) {
    super(parent, SWT.NONE);
    this.catalog = catalog;
    this.onChange = onChange;
    Widgets.columns(this, 1);
    source = Widgets.filling(new SourceText(this, this::edited));
    source.setWordWrap(true);
    source.setWrapIndent(WRAP_INDENT);
    notice = new Notice(this);
    watchDisk();
  }

  Optional<StudyDocument> document() {
    return Optional.ofNullable(document);
  }

  void show(StudyDocument next) {
    document = next;
    source.open(next.text(), true);
    notice.clear();
    check();
    onChange.run();
  }

  /** Whether it is saved. An example is saved beside the given file, or where the user says. */
  boolean save(StudyDocument study, Optional<Path> beside) {
    if (study.hasChangedOnDisk() && !Widgets.mayOverwrite(this, study.name())) {
      return false;
    }
    Optional<Path> file =
        study.isExample()
            ? Widgets.askWhereToSave(this, beside, study.name())
            : Optional.of(study.file());
    try {
      file.ifPresent(study::saveAs);
    } catch (InputException failure) {
      notice.error(Background.inWords(failure));
      return false;
    }
    if (!source.getText().equals(study.text())) {
      show(study);
    }
    onChange.run();
    return file.isPresent();
  }

  /** Checks the text after a pause, as when its plant may have changed. */
  void checkSoon() {
    background.abandon();
    getDisplay().timerExec(TYPING_MILLISECONDS, check);
  }

  /** Shows a mistake, and puts the caret there if it lies in this text. */
  void goTo(Throwable failure) {
    refused(failure);
    placeOf(failure).ifPresent(source::goTo);
  }

  private void edited(String text) {
    if (document != null && !text.equals(document.text())) {
      document.edit(text);
      checkSoon();
      onChange.run();
    }
  }

  private void check() {
    if (document != null && !isDisposed()) {
      Path file = document.file();
      String text = document.text();
      background.start(() -> Study.parse(file, text, catalog), study -> passed(), this::refused);
    }
  }

  private void passed() {
    notice.clear();
    source.mark(Optional.empty());
  }

  private void refused(Throwable failure) {
    Optional<Location> place = placeOf(failure);
    notice.error(
        failure instanceof InputException mistake && place.isPresent()
            ? "Line " + place.get().line() + ": " + mistake.problem()
            : Background.inWords(failure));
    source.mark(place);
  }

  private Optional<Location> placeOf(Throwable failure) {
    String own = document().map(study -> study.file().toString()).orElse("");
    return failure instanceof InputException mistake
        ? mistake.location().filter(place -> place.source().equals(own) && place.line() > 0)
        : Optional.empty();
  }

  private void watchDisk() {
    if (isDisposed()) {
      return;
    }
    StudyDocument study = document;
    if (study != null && !study.isDirty() && study.hasChangedOnDisk()) {
      try {
        study.reload();
        show(study);
      } catch (InputException failure) {
        refused(failure);
      }
    }
    getDisplay().timerExec(WATCH_MILLISECONDS, this::watchDisk);
  }
}
