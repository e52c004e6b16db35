package org.thiosim.workbench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.e4.ui.workbench.modeling.IWindowCloseHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.editing.Recovery;
import org.thiosim.workbench.diagram.Diagram;
import org.thiosim.workbench.kinetics.KineticsPanel;
import org.thiosim.workbench.results.RunPanel;
import org.thiosim.workbench.session.RecentFiles;
import org.thiosim.workbench.session.Session;

/** The one window, with its plant, files, views and actions. Parts get it as a service. */
public final class Workbench {
  private static final String FMU = "fmu";
  private static final int PAGE_TAB_HEIGHT = 26;

  private final Session session;
  private final Views views;
  private final PlantFiles files;
  private final StudyFiles studies;
  private final Actions actions;
  private final Consumer<Workbench> first;
  private @Nullable MWindow window;
  private boolean closedByUser;

  /** The last argument shows what the command line named, once there is a window. */
  Workbench(Display display, Catalog catalog, Consumer<Workbench> first) {
    this.first = first;
    Path state = stateFolder();
    Recovery recovery = new Recovery(state.resolve("recovery"));
    session = new Session(display, catalog, recovery);
    views = new Views(this, session);
    files =
        new PlantFiles(
            session,
            this::shell,
            new RecentFiles(state.resolve("recent.txt")),
            recovery,
            this::opened);
    studies = new StudyFiles(session, views, files, state.resolve("studies"));
    actions = new Actions(session, views, files, studies, this::shell);
  }

  /** Called once e4 has made the window, and before it makes any part. */
  void attach(MWindow model) {
    window = model;
    Shell shell = shell();
    session.watch(shell, () -> model.setLabel(title()));
    shell
        .getDisplay()
        .asyncExec(
            () -> {
              model.getContext().set(IWindowCloseHandler.class, closing -> mayClose());
              Rectangle screen = shell.getMonitor().getClientArea();
              if (shell.getSize().x > screen.width || shell.getSize().y > screen.height) {
                shell.setMaximized(true);
              }
              if (element("pages").getWidget() instanceof CTabFolder pages) {
                pages.setTabHeight(PAGE_TAB_HEIGHT);
              }
              first.accept(this);
              files.watchDisk();
            });
  }

  void end() throws InterruptedException {
    session.close(closedByUser);
  }

  Session session() {
    return session;
  }

  Views views() {
    return views;
  }

  PlantFiles files() {
    return files;
  }

  StudyFiles studies() {
    return studies;
  }

  Actions actions() {
    return actions;
  }

  MUIElement element(String identifier) {
    MWindow model = Objects.requireNonNull(window);
    return model.getContext().get(EModelService.class).find(identifier, model);
  }

  /** Gives the diagram its menu, and lets it take files that are dropped on it. */
  Diagram equip(Diagram diagram) {
    Menu menu = new Menu(diagram);
    Bars.fill(menu, actions.onDiagram(), false);
    diagram.setMenu(menu);
    diagram.addListener(
        SWT.MouseDoubleClick,
        event -> session.selectedUnit().ifPresent(unit -> views.properties().focusName()));
    DropTarget target = new DropTarget(diagram, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragOver(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names && names.length > 0) {
              Point at = diagram.toControl(event.x, event.y);
              diagram.getDisplay().asyncExec(() -> take(Path.of(names[0]), at));
            }
          }
        });
    return diagram;
  }

  private void take(Path file, Point at) {
    String name = String.valueOf(file.getFileName());
    if (Catalog.isFile(name)) {
      studies.open(file);
    } else if (name.endsWith("." + FMU) && session.catalog().findType(FMU).isPresent()) {
      Path folder = session.file().map(Path::getParent).filter(file::startsWith).orElse(null);
      Path written = folder == null ? file : folder.relativize(file);
      views
          .diagram()
          .add(FMU, name.replaceFirst("\\.fmu$", ""), Map.of("file", written.toString()), at);
    } else {
      session.refuse("nothing can be made of '" + name + "' here");
    }
  }

  private void opened() {
    views.existing(RunPanel.class).ifPresent(RunPanel::clear);
    views.diagram().setFocus();
  }

  private boolean mayClose() {
    closedByUser =
        files.mayDiscard()
            && studies.mayDiscard()
            && views
                .existing(KineticsPanel.class)
                .filter(KineticsPanel::isDirty)
                .map(kinetics -> files.askToSave("the kinetics", kinetics::save))
                .orElse(true);
    return closedByUser;
  }

  private String title() {
    return (session.document().isDirty() ? "*" : "") + files.name() + " - Thiosim";
  }

  private Shell shell() {
    return (Shell) Objects.requireNonNull(window).getWidget();
  }

  private static Path stateFolder() {
    String state = System.getenv().getOrDefault("XDG_STATE_HOME", "");
    return state.isEmpty()
        ? Path.of(System.getProperty("user.home"), ".local", "state", "thiosim")
        : Path.of(state, "thiosim");
  }
}
