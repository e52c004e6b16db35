package org.thiosim.workbench.common;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.thiosim.flowsheet.report.TextTable;

/** Shows a table, with numbers to the right. It can be copied into a spreadsheet. */
public final class TextGrid extends Composite {
  public static final TextTable EMPTY = new TextTable(List.of(), List.of());

  private static final int PADDING = 20;

  private final Table table;
  private TextTable content = EMPTY;

  public TextGrid(Composite parent) {
    super(parent, SWT.NONE);
    setLayout(new FillLayout());
    table = new Table(this, SWT.FULL_SELECTION | SWT.VIRTUAL);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    Widgets.fillFrom(
        table, () -> content.rows(), (item, row) -> item.setText(row.toArray(String[]::new)));

    table.setMenu(new Menu(table));
    MenuItem copy = new MenuItem(table.getMenu(), SWT.PUSH);
    copy.setText("Copy table");
    copy.addListener(SWT.Selection, event -> copy());
  }

  public TextTable content() {
    return content;
  }

  public void show(TextTable next) {
    if (next.equals(content)) {
      return;
    }
    boolean sameColumns = next.headings().equals(content.headings());
    if (!sameColumns) {
      table.setItemCount(0);
      List.of(table.getColumns()).forEach(TableColumn::dispose);
    }
    content = next;
    if (!sameColumns) {
      addColumns();
    }
    table.setItemCount(next.rows().size());
    table.clearAll();
    widenColumns();
  }

  /** The size at which it shows all, or scrolls within a width and so many rows. */
  public Point sizeWithin(int width, int mostRows) {
    int needed = Stream.of(table.getColumns()).mapToInt(TableColumn::getWidth).sum();
    int rows = Math.min(mostRows, content.rows().size());
    int belowLastRow = needed > width ? PADDING : PADDING / 4;
    return new Point(
        Math.min(width, needed),
        table.getHeaderHeight() + rows * table.getItemHeight() + belowLastRow);
  }

  private void addColumns() {
    for (int i = 0; i < content.headings().size(); i++) {
      int column = i;
      boolean numbers =
          content.rows().stream().allMatch(row -> row.get(column).matches("(-?\\d\\S*( \\*)?)?"));
      new TableColumn(table, numbers ? SWT.RIGHT : SWT.LEFT).setText(content.headings().get(i));
    }
    // GTK stretches the last column, which would part numbers from their row.
    new TableColumn(table, SWT.LEFT).setWidth(PADDING);
  }

  private void widenColumns() {
    GC measure = new GC(table);
    try {
      for (int i = 0; i < content.headings().size(); i++) {
        int column = i;
        int widest =
            content.rows().stream()
                .map(row -> row.get(column))
                .sorted((a, b) -> b.length() - a.length())
                .limit(3)
                .mapToInt(cell -> measure.textExtent(cell).x)
                .max()
                .orElse(0);
        int heading = measure.textExtent(content.headings().get(i)).x * 9 / 8;
        int width = Math.max(widest, heading) + PADDING;
        if (width > table.getColumn(i).getWidth()) {
          table.getColumn(i).setWidth(width);
        }
      }
    } finally {
      measure.dispose();
    }
  }

  private void copy() {
    List<List<String>> lines = new ArrayList<>(List.of(content.headings()));
    lines.addAll(content.rows());
    String text =
        lines.stream().map(cells -> String.join("\t", cells) + "\n").collect(Collectors.joining());
    Clipboard clipboard = new Clipboard(getDisplay());
    try {
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }
}
