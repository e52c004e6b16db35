package org.thiosim.workbench.common;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Variable;
import org.thiosim.flowsheet.report.TextTable;

/**
 * Variables to tick, under a field that searches their paths and descriptions. Enter there ticks
 * the best match.
 */
public final class VariableList extends Composite {
  private static final int PATH_WIDTH = 250;
  private static final int UNIT_WIDTH = 90;

  private final Text search;
  private final Table table;
  private final Set<String> ticked = new LinkedHashSet<>();
  private List<Variable> all = List.of();
  private List<Variable> found = List.of();

  /** A list that is not wide has the units and descriptions in its tool tips only. */
  public VariableList(Composite parent, boolean wide, Runnable onTick) {
    super(parent, SWT.NONE);
    Widgets.columns(this, 1);
    search = Widgets.wide(new Text(this, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL));
    search.setMessage("Search");
    search.addListener(SWT.Modify, event -> filter());
    search.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN && !search.getText().isBlank()) {
            // A dialog would take the key for its default button.
            event.doit = false;
            event.detail = SWT.TRAVERSE_NONE;
            tickBestMatch();
            onTick.run();
          }
        });
    table = Widgets.filling(new Table(this, SWT.CHECK | SWT.VIRTUAL | SWT.FULL_SELECTION));
    if (wide) {
      for (int width : new int[] {PATH_WIDTH, UNIT_WIDTH, PATH_WIDTH}) {
        new TableColumn(table, SWT.LEFT).setWidth(width);
      }
    }
    Widgets.fillFrom(table, () -> found, this::fill);
    table.addListener(
        SWT.Selection,
        event -> {
          if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
            if (item.getChecked()) {
              ticked.add(item.getText());
            } else {
              ticked.remove(item.getText());
            }
            onTick.run();
          }
        });
    table.addListener(SWT.MouseMove, event -> explain(table.getItem(new Point(event.x, event.y))));
  }

  /** Ticks stay with their paths. */
  public void offer(List<Variable> variables) {
    if (!variables.equals(all)) {
      all = List.copyOf(variables);
      filter();
    }
  }

  /** In the order of the list. */
  public List<Variable> ticked() {
    return all.stream().filter(variable -> ticked.contains(variable.path())).toList();
  }

  /** Ticks these and no others. */
  public void tick(Collection<String> paths) {
    ticked.clear();
    ticked.addAll(paths);
    table.clearAll();
  }

  /** Ticks or clears all that the search has found. */
  public void tickFound(boolean tick) {
    found.stream().map(Variable::path).forEach(tick ? ticked::add : ticked::remove);
    table.clearAll();
  }

  private void tickBestMatch() {
    found.stream()
        .map(Variable::path)
        .min(Comparator.comparing(path -> !path.equalsIgnoreCase(search.getText().strip())))
        .ifPresent(
            path -> {
              ticked.add(path);
              search.setText("");
            });
  }

  private void filter() {
    List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).split(" ", -1));
    found = all.stream().filter(variable -> matches(variable, words)).toList();
    table.setItemCount(found.size());
    table.clearAll();
  }

  private static boolean matches(Variable variable, List<String> words) {
    String text = (variable.path() + " " + variable.description()).toLowerCase(Locale.ROOT);
    return words.stream().allMatch(text::contains);
  }

  private void fill(TableItem item, Variable variable) {
    item.setText(
        new String[] {variable.path(), TextTable.cell(variable.unit()), variable.description()});
    item.setChecked(ticked.contains(variable.path()));
  }

  private void explain(@Nullable TableItem item) {
    String tip = "";
    if (item != null) {
      Variable variable = found.get(table.indexOf(item));
      tip = (Chart.titleOf(variable) + "\n" + variable.description()).strip();
    }
    if (!tip.equals(table.getToolTipText())) {
      table.setToolTipText(tip);
    }
  }
}
