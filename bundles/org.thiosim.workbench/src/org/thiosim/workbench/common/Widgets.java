package org.thiosim.workbench.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Short ways to make the widgets that the views have in common. */
public final class Widgets {
  private static final int GAP = 4;

  private Widgets() {}

  /** Lays out the children in columns, without a margin. */
  public static void columns(Composite parent, int count) {
    GridLayoutFactory.fillDefaults().numColumns(count).spacing(GAP, GAP).applyTo(parent);
  }

  /** The body of a dialog: one column, with a margin. */
  public static Composite page(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    return page;
  }

  /** A line of controls across a parent that has one column. */
  public static Composite bar(Composite parent, int count) {
    Composite bar = wide(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(count).spacing(GAP, 0).margins(GAP, 2).applyTo(bar);
    return bar;
  }

  /** Gives a control all the room that is left. */
  public static <T extends Control> T filling(T control) {
    GridDataFactory.fillDefaults().grab(true, true).hint(120, 120).applyTo(control);
    return control;
  }

  /** Gives a control all the width that is left. */
  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  public static Button button(Composite parent, String text, String tip, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static CTabFolder tabs(Composite parent) {
    CTabFolder folder = new CTabFolder(parent, SWT.FLAT | SWT.BORDER);
    folder.setSelectionBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    return folder;
  }

  /** Makes a child of a folder its next tab. The first is selected. */
  public static <T extends Control> T tab(String title, T page) {
    CTabFolder folder = (CTabFolder) page.getParent();
    CTabItem item = new CTabItem(folder, SWT.NONE);
    retitle(item, title);
    item.setControl(page);
    if (folder.getItemCount() == 1) {
      folder.setSelection(item);
    }
    return page;
  }

  /** A tab has next to no padding of its own. */
  public static void retitle(CTabItem tab, String title) {
    tab.setText(" " + title + " ");
  }

  /** Fills the items of a virtual table. GTK also asks for rows that it is just removing. */
  public static <T> void fillFrom(
      Table table, Supplier<List<T>> rows, BiConsumer<TableItem, T> fill) {
    table.addListener(
        SWT.SetData,
        event -> {
          if (event.index >= 0 && event.index < rows.get().size()) {
            fill.accept((TableItem) event.item, rows.get().get(event.index));
          }
        });
  }

  /** Shows a child of a grid, or takes it out of the layout. */
  public static void reveal(Control control, boolean visible) {
    if (control.getLayoutData() instanceof GridData data) {
      data.exclude = !visible;
    }
    control.setVisible(visible);
    control.requestLayout();
  }

  /** Asks whether to save over a file that has changed since it was read. */
  public static boolean mayOverwrite(Control owner, String name) {
    String question = name + " has been changed by another program. Overwrite it?";
    String[] answers = {"&Cancel", "&Overwrite"};
    MessageDialog dialog =
        new MessageDialog(
            owner.getShell(),
            "Changed on disk",
            null,
            question,
            MessageDialog.QUESTION,
            0,
            answers);
    return dialog.open() == 1;
  }

  /** Asks where to save a file, starting beside the plant. The dialog asks before it overwrites. */
  public static Optional<Path> askWhereToSave(Control owner, Optional<Path> beside, String name) {
    FileDialog dialog = fileDialog(owner, SWT.SAVE, beside, name.substring(name.lastIndexOf('.')));
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** Asks for a file with an ending such as {@code .yaml}, starting beside the plant. */
  public static Optional<Path> askWhatToOpen(
      Control owner, Optional<Path> beside, String... endings) {
    return Optional.ofNullable(fileDialog(owner, SWT.OPEN, beside, endings).open()).map(Path::of);
  }

  private static FileDialog fileDialog(
      Control owner, int style, Optional<Path> beside, String... endings) {
    FileDialog dialog = new FileDialog(owner.getShell(), style);
    beside.ifPresent(
        file -> dialog.setFilterPath(file.toAbsolutePath().resolveSibling("").toString()));
    dialog.setFilterExtensions(new String[] {"*" + String.join(";*", endings), "*"});
    return dialog;
  }
}
