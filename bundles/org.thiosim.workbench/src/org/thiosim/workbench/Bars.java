package org.thiosim.workbench;

import jakarta.annotation.PostConstruct;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.thiosim.workbench.diagram.Figure;
import org.thiosim.workbench.session.Look;
import org.thiosim.workbench.session.Session;

/** The menu bar and the tool bar. */
public final class Bars {
  private static final int ICON = 20;
  private static final String LENS = "O8.5 8.5 5.5 M12.7 12.7 17.5 17.5 M6 8.5 11 8.5";

  /** A tool with the name of its action, and whether that is written beside its icon. */
  private record Tool(String name, boolean named, Color colour, String outline) {}

  private static final List<List<Tool>> TOOLS =
      List.of(
          List.of(
              new Tool(
                  "New",
                  false,
                  Look.INK,
                  "M4.5 2.5 11.5 2.5 15.5 6.5 15.5 17.5 4.5 17.5 Z M11.5 2.5 11.5 6.5 15.5 6.5"),
              new Tool(
                  "Open",
                  false,
                  Look.INK,
                  "M2.5 16 2.5 4 7.5 4 9.5 6 15.5 6 15.5 9 M2.5 16 5.5 9 18.5 9 15.5 16 Z"),
              new Tool(
                  "Save",
                  false,
                  Look.INK,
                  "M3 3 14 3 17 6 17 17 3 17 Z M6.5 3 6.5 7.5 12.5 7.5 12.5 3 M6 17 6 11.5 14 11.5 14 17")),
          List.of(
              new Tool(
                  "Undo",
                  false,
                  Look.INK,
                  "M7 4 3 8 7 12 M3 8 12 8 Q17 8 17 12 Q17 16 12 16 L9 16"),
              new Tool(
                  "Redo",
                  false,
                  Look.INK,
                  "M13 4 17 8 13 12 M17 8 8 8 Q3 8 3 12 Q3 16 8 16 L11 16")),
          List.of(
              new Tool("Zoom in", false, Look.INK, LENS + " M8.5 6 8.5 11"),
              new Tool("Zoom out", false, Look.INK, LENS),
              new Tool(
                  "Fit",
                  false,
                  Look.INK,
                  "M3 7 3 3 7 3 M13 3 17 3 17 7 M17 13 17 17 13 17 M7 17 3 17 3 13 M7.5 7.5 12.5 7.5 12.5 12.5 7.5 12.5 Z"),
              new Tool(
                  "Arrange",
                  true,
                  Look.INK,
                  "M2 7.5 7 7.5 7 12.5 2 12.5 Z M13 2.5 18 2.5 18 7.5 13 7.5 Z M13 12.5 18 12.5 18 17.5 13 17.5 Z M7 10 10 10 M13 5 10 5 10 15 13 15")),
          List.of(
              new Tool("Run", true, Look.GOOD, "M5 3 17 10 5 17 Z"),
              new Tool(
                  "Steady state", true, Look.GOOD, "M2.5 3 2.5 17 18 17 M3 16 Q5 6 11 6 L18 6"),
              new Tool(
                  "New study",
                  true,
                  Look.GOOD,
                  "M2.5 3 2.5 17 18 17 M7 17 7 11 M11 17 11 5 M15 17 15 8")),
          List.of(
              new Tool(
                  "Export FMU",
                  true,
                  Look.LIQUID,
                  "M10 2 17 6 17 14 10 18 3 14 3 6 Z M3 6 10 10 17 6 M10 10 10 18")));

  @PostConstruct
  public void create(Composite parent, MWindow window, Workbench workbench) {
    workbench.attach(window);
    Shell shell = parent.getShell();
    shell.setImage(logo(shell));
    Menu bar = new Menu(shell, SWT.BAR);
    Map<MenuItem, Action> entries = new HashMap<>();
    workbench
        .actions()
        .menus()
        .forEach(
            (label, actions) -> {
              MenuItem item = new MenuItem(bar, SWT.CASCADE);
              item.setText(label);
              item.setMenu(new Menu(item));
              entries.putAll(fill(item.getMenu(), actions, true));
            });
    shell.setMenuBar(bar);

    ToolBar tools = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    Map<ToolItem, BooleanSupplier> buttons = new HashMap<>();
    for (List<Tool> group : TOOLS) {
      if (tools.getItemCount() > 0) {
        new ToolItem(tools, SWT.SEPARATOR).setEnabled(true);
      }
      for (Tool tool : group) {
        Action action = workbench.actions().named(tool.name());
        buttons.put(button(tools, tool, action), enabled(action, workbench.session()));
      }
    }
    workbench
        .session()
        .watch(
            tools,
            () -> {
              buttons.forEach((button, enabled) -> button.setEnabled(enabled.getAsBoolean()));
              entries.forEach((entry, action) -> entry.setEnabled(action.enabled().getAsBoolean()));
            });
  }

  /** Only one menu may hold a key, and the others just name it. */
  static Map<MenuItem, Action> fill(Menu menu, List<Action> actions, boolean holdsKeys) {
    Map<MenuItem, Action> entries = new HashMap<>();
    for (Action action : actions) {
      MenuItem item = new MenuItem(menu, action.label().isEmpty() ? SWT.SEPARATOR : SWT.PUSH);
      if (!action.label().isEmpty()) {
        item.setText(action.label() + (action.key() == 0 ? "" : "\t" + action.keyName()));
        item.setAccelerator(holdsKeys ? action.key() : 0);
        item.addListener(SWT.Selection, event -> action.run().run());
        entries.put(item, action);
      }
    }
    menu.addListener(
        SWT.Show,
        event ->
            entries.forEach((item, action) -> item.setEnabled(action.enabled().getAsBoolean())));
    return entries;
  }

  /** The keys for undo and redo stay alive, since what is being typed is not yet in the history. */
  private static BooleanSupplier enabled(Action action, Session session) {
    return switch (action.name()) {
      case "Undo" -> () -> session.document().undoLabel().isPresent();
      case "Redo" -> () -> session.document().redoLabel().isPresent();
      default -> action.enabled();
    };
  }

  private static ToolItem button(ToolBar tools, Tool tool, Action action) {
    ToolItem button = new ToolItem(tools, SWT.PUSH);
    Figure figure = new Figure(tool.outline());
    button.setImage(
        Look.icon(tools, ICON, graphics -> figure.stroke(graphics, tool.colour(), 1.5f)));
    button.setDisabledImage(
        Look.icon(tools, ICON, graphics -> figure.stroke(graphics, Look.MUTED, 0.8f)));
    button.setText(tool.named() ? tool.name() : "");
    button.setToolTipText(tool.name() + " (" + action.keyName() + ")");
    button.addListener(SWT.Selection, event -> action.run().run());
    return button;
  }

  /** The ring of eight atoms that elemental sulfur forms. */
  private static Image logo(Shell shell) {
    Figure ring = new Figure("M24 12 40 12 52 24 52 40 40 52 24 52 12 40 12 24 Z");
    return Look.icon(shell, 64, graphics -> ring.stroke(graphics, Look.GAS, 9));
  }
}
