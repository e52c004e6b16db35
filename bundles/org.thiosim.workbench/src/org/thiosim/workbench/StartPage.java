package org.thiosim.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.Recovery;
import org.thiosim.workbench.session.Look;
import org.thiosim.workbench.session.Session;

/** The first page: a new plant, recent files, work that a crash left, and the examples. */
final class StartPage extends ScrolledComposite {
  private final PlantFiles files;
  private final StudyFiles studies;
  private final Composite page;
  private final Composite own;
  private List<?> shown = List.of();

  StartPage(Composite parent, Session session, PlantFiles files, StudyFiles studies) {
    super(parent, SWT.V_SCROLL);
    this.studies = studies;
    this.files = files;
    setExpandHorizontal(true);
    setExpandVertical(true);
    page = new Composite(this, SWT.NONE);
    page.setBackground(Look.PAPER);
    page.setBackgroundMode(SWT.INHERIT_FORCE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(44, 26).spacing(44, 4).applyTo(page);
    setContent(page);
    GridDataFactory wide = GridDataFactory.fillDefaults().span(2, 1);
    wide.applyTo(label(page, "Thiosim", 24, SWT.BOLD, Look.INK));
    wide.applyTo(
        label(
            page,
            "Draw, simulate and export plants that remove H₂S from gas with bacteria.",
            11,
            SWT.NORMAL,
            Look.MUTED));
    own = column();
    GridDataFactory.fillDefaults().hint(280, SWT.DEFAULT).applyTo(own);
    Composite examples = column();
    GridDataFactory.fillDefaults().grab(true, false).applyTo(examples);
    addListener(SWT.Resize, event -> arrange());
    session.compute(() -> examples("", "units"), found -> list(examples, "Examples", found));
    session.compute(
        () -> examples("studies", "plant"), found -> list(examples, "Example studies", found));
    Runnable refresh = this::refresh;
    session.watch(this, () -> getDisplay().timerExec(shown.isEmpty() ? 0 : 500, refresh));
  }

  private void refresh() {
    if (isDisposed()) {
      return;
    }
    List<Path> recent = files.recent();
    List<Recovery.Draft> drafts = files.drafts();
    if (shown.equals(List.of(recent, drafts))) {
      return;
    }
    shown = List.of(recent, drafts);
    Stream.of(own.getChildren()).forEach(Control::dispose);
    heading(own, "Begin");
    link(own, "New plant", files::create);
    note(own, "Ctrl+N");
    link(own, "Open a plant or study…", studies::open);
    note(own, "Ctrl+O");
    if (!drafts.isEmpty()) {
      heading(own, "Unsaved work").setForeground(Look.BAD);
    }
    for (Recovery.Draft draft : drafts) {
      link(own, "Recover " + draft.file().getFileName(), () -> files.recover(draft));
      link(own, "Discard", () -> files.discard(draft));
    }
    heading(own, "Recent");
    for (Path file : recent) {
      link(own, String.valueOf(file.getFileName()), () -> studies.open(file))
          .setToolTipText(file.toString());
      note(own, String.valueOf(file.resolveSibling("").getFileName()));
    }
    if (recent.isEmpty()) {
      GridDataFactory.fillDefaults().span(2, 1).applyTo(note(own, "Files that you open or save."));
    }
    arrange();
  }

  private void list(Composite column, String title, Map<Path, String> examples) {
    if (!isDisposed()) {
      heading(column, title);
      examples.forEach(
          (file, description) -> {
            link(
                column,
                String.valueOf(file.getFileName()).replace(".yaml", ""),
                () -> studies.openExample(file));
            note(column, description);
          });
      arrange();
    }
  }

  private void arrange() {
    setMinHeight(page.computeSize(getClientArea().width, SWT.DEFAULT).y);
    page.layout(true, true);
  }

  private Composite column() {
    Composite column = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 10).applyTo(column);
    return column;
  }

  private static Label heading(Composite column, String text) {
    Label heading = label(column, text, 12, SWT.BOLD, Look.INK);
    GridDataFactory.fillDefaults().span(2, 1).indent(0, 20).applyTo(heading);
    return heading;
  }

  private static Link link(Composite column, String text, Runnable action) {
    Link link = new Link(column, SWT.NONE);
    link.setText("<a>" + text.replace("&", "&&") + "</a>");
    link.setLinkForeground(Look.LIQUID);
    link.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(link);
    return link;
  }

  private static Label note(Composite column, String text) {
    Label note = label(column, text, 10, SWT.NORMAL, Look.MUTED);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(note);
    return note;
  }

  private static Label label(Composite parent, String text, int points, int style, Color colour) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    label.setFont(Look.font(points, style));
    label.setForeground(colour);
    return label;
  }

  /** The description of each example in a subfolder that has a key, by its file. */
  private static Map<Path, String> examples(String subfolder, String key) {
    String root =
        System.getenv().getOrDefault("THIOSIM_ROOT", System.getProperty("thiosim.home", ""));
    Path folder = Path.of(root, "examples", subfolder);
    Map<Path, String> examples = new TreeMap<>();
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.filter(each -> Catalog.isFile(each.toString())).toList()) {
        if (Yaml.read(file) instanceof Yaml.Mapping example && example.find(key).isPresent()) {
          examples.put(file, example.text("description"));
        }
      }
    } catch (IOException cause) {
      throw FileProblems.reading(folder, cause);
    }
    return examples;
  }
}
