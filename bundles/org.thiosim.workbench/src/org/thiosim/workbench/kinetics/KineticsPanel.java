package org.thiosim.workbench.kinetics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.InputException;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.RateSheet;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.common.SourceText;
import org.thiosim.workbench.common.TextGrid;
import org.thiosim.workbench.common.Widgets;

/** Shows a kinetics, and edits copies of it, which are checked as they are typed. */
public final class KineticsPanel extends Composite {
  private static final int TYPING_MILLISECONDS = 300;
  private static final Pattern NAMED = Pattern.compile("\\b(?:kinetics|from):\\s*([\\w-]+)");

  private record Checked(KineticsTables tables, List<RateSheet.Row> typical) {}

  private final PlantAccess access;
  private final Background background = new Background(this);
  private final Runnable check = this::check;
  private final List<Draft> drafts = new ArrayList<>();
  private final Combo choice;
  private final Button save;
  private final CLabel status;
  private final Notice notice;
  private final CTabFolder pages;
  private final TextGrid matrix;
  private final TextGrid conservation;
  private final RatePage rates;
  private final TextGrid parameters;
  private final SourceText source;
  private Draft draft;
  private @Nullable Checked checked;
  private boolean chosenByUser;

  public KineticsPanel(Composite parent, PlantAccess access) {
    super(parent, SWT.NONE);
    this.access = access;
    Catalog catalog = access.catalog();
    catalog
        .kineticsNames()
        .forEach(name -> drafts.add(Draft.shipped(name, catalog.kineticsText(name))));
    if (drafts.isEmpty()) {
      drafts.add(Draft.shipped("empty", "format: " + Kinetics.FORMAT + "\ncomponents: {}\n"));
    }
    draft = drafts.get(0);
    Widgets.columns(this, 1);
    Composite bar = Widgets.bar(this, 5);
    choice = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(230, SWT.DEFAULT).applyTo(choice);
    choice.addListener(SWT.Selection, event -> choose(drafts.get(choice.getSelectionIndex())));
    Widgets.button(bar, "Edit a copy", "Starts a kinetics of your own from this one", this::copy);
    Widgets.button(bar, "Open…", "Opens a kinetics file", this::askWhatToOpen);
    save =
        Widgets.button(bar, "Save", "Saves it as a file that a plant can name", () -> save(draft));
    status = Widgets.wide(new CLabel(bar, SWT.NONE));

    SashForm sash = Widgets.filling(new SashForm(this, SWT.VERTICAL));
    pages = Widgets.tabs(sash);
    matrix = Widgets.tab("Petersen matrix", new TextGrid(pages));

    parameters = Widgets.tab("Parameters", new TextGrid(pages));
    source = Widgets.tab("Source", new SourceText(pages, this::edited));
    pages.addListener(SWT.Selection, event -> showStatus());
    // The notice takes its room from the lower half, so the text stays put while it is typed.
    Composite lower = new Composite(sash, SWT.NONE);
    Widgets.columns(lower, 1);
    notice = new Notice(lower);
    CTabFolder outcomes = Widgets.filling(Widgets.tabs(lower));
    rates = Widgets.tab("Rate curves", new RatePage(outcomes));
    conservation = Widgets.tab("Conservation", new TextGrid(outcomes));
    sash.setWeights(48, 52);

    Runnable watcher = this::followPlant;
    access.addListener(watcher);
    addDisposeListener(event -> access.removeListener(watcher));
    show(usedByPlant().orElse(draft));
  }

  /** Whether a copy or a file has changes that are not saved. */
  public boolean isDirty() {
    return drafts.stream().anyMatch(Draft::isDirty);
  }

  /** Saves all that has changes, and asks for the names of copies. Returns whether all is saved. */
  public boolean save() {
    return List.copyOf(drafts).stream().filter(Draft::isDirty).allMatch(this::save);
  }

  /** Shows a kinetics file, which can then be edited. */
  public void open(Path file) {
    Optional<Draft> known =
        drafts.stream().filter(each -> each.file().equals(Optional.of(file))).findFirst();
    try {
      choose(known.orElseGet(() -> Draft.opened(file, TextFile.read(file))));
    } catch (InputException mistake) {
      notice.error(Background.inWords(mistake));
    }
  }

  private void askWhatToOpen() {
    Widgets.askWhatToOpen(this, access.file(), ".yaml").ifPresent(this::open);
  }

  private void copy() {
    choose(draft.copy());
    pages.setSelection(pages.getItemCount() - 1);
    source.setFocus();
  }

  private boolean save(Draft saved) {
    if (saved.hasChangedOnDisk() && !Widgets.mayOverwrite(this, saved.name())) {
      return false;
    }
    Optional<Path> file =
        saved.file().or(() -> Widgets.askWhereToSave(this, access.file(), saved.name()));
    try {
      file.ifPresent(
          target -> {
            AtomicFile.write(target, saved.text().getBytes(UTF_8));
            saved.savedTo(target, saved.text());
            listDrafts();
            status.setText("Saved. A unit uses it with 'kinetics: " + saved.name() + "'.");
          });
    } catch (InputException mistake) {
      notice.error(Background.inWords(mistake));
    }
    return !saved.isDirty();
  }

  private void followPlant() {
    if (!chosenByUser) {
      usedByPlant().filter(used -> !used.equals(draft)).ifPresent(this::show);
    }
  }

  /** Looks at the text only, since a plant that is being drawn is seldom whole. */
  private Optional<Draft> usedByPlant() {
    String text;
    try {
      text = access.plant().map(Plant::text).orElse("");
    } catch (InputException unreadable) {
      return Optional.empty();
    }
    return NAMED
        .matcher(text)
        .results()
        .flatMap(name -> drafts.stream().filter(each -> each.title().equals(name.group(1))))
        .findFirst();
  }

  private void choose(Draft next) {
    chosenByUser = true;
    show(next);
  }

  private void show(Draft next) {
    if (!drafts.contains(next)) {
      drafts.add(next);
    }
    draft = next;
    checked = null;
    source.open(next.text(), !next.isShipped());
    listDrafts();
    showChecked();
    check();
  }

  private void listDrafts() {
    choice.setItems(drafts.stream().map(Draft::title).toArray(String[]::new));
    choice.select(drafts.indexOf(draft));
    save.setEnabled(draft.isDirty());
  }

  private void edited(String text) {
    if (!text.equals(draft.text())) {
      boolean wasDirty = draft.isDirty();
      draft.edit(text);
      if (draft.isDirty() != wasDirty) {
        listDrafts();
      }
      background.abandon();
      getDisplay().timerExec(TYPING_MILLISECONDS, check);
    }
  }

  private void check() {
    if (isDisposed()) {
      return;
    }
    String name = draft.name();
    String text = draft.text();
    Path file =
        draft
            .file()
            .or(() -> access.file().map(at -> at.resolveSibling(name)))
            .orElse(Path.of(name));
    Catalog catalog = access.catalog();
    status.setText("Checking");
    background.start(
        () -> load(Kinetics.inFile(file, Yaml.parse(name, text), catalog::kineticsText)),
        this::passed,
        this::refused);
  }

  private static Checked load(Kinetics kinetics) {
    return new Checked(KineticsTables.of(kinetics), RateSheet.typicalState(kinetics));
  }

  private void passed(Checked next) {
    checked = next;
    notice.clear();
    source.mark(Optional.empty());
    showChecked();
  }

  private void refused(Throwable failure) {
    notice.error(Background.inWords(failure));
    source.mark(
        failure instanceof InputException mistake
            ? mistake.location().filter(place -> place.source().equals(draft.name()))
            : Optional.empty());
    checked = null;
    showChecked();
    status.setText("It has a mistake.");
  }

  private void showChecked() {
    Optional<KineticsTables> tables = Optional.ofNullable(checked).map(Checked::tables);
    matrix.show(tables.map(KineticsTables::matrix).orElse(TextGrid.EMPTY));
    conservation.show(tables.map(KineticsTables::conservation).orElse(TextGrid.EMPTY));
    parameters.show(tables.map(KineticsTables::parameters).orElse(TextGrid.EMPTY));
    if (checked == null) {
      rates.clear();
    } else {
      rates.show(checked.tables().kinetics(), checked.typical());
    }
    showStatus();
  }

  private void showStatus() {
    Control page = pages.getSelection().getControl();
    String remark = "";
    if (page.equals(matrix)) {
      remark = " " + KineticsTables.SOLVED + " marks what is solved from that.";
    } else if (page.equals(source) && draft.isShipped()) {
      remark = " To change it, edit a copy.";
    }
    if (checked != null) {
      status.setText(checked.tables().verdict() + remark);
    }
  }
}
