package org.thiosim.workbench.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.thiosim.equations.Variable;
import org.thiosim.workbench.common.VariableList;

/** Variables to tick, and below them a row of fields for each, in the order of ticking. */
final class TickedRows<T> extends SashForm {
  private record Made<T>(FieldGrid.Row row, T fields) {}

  private final VariableList list = new VariableList(this, true, this::follow);
  private final FieldGrid grid;
  private final BiFunction<Variable, FieldGrid.Row, T> maker;
  private final Runnable onChange;
  private final Map<Variable, Made<T>> made = new LinkedHashMap<>();

  TickedRows(Composite parent, BiFunction<Variable, FieldGrid.Row, T> maker, Runnable onChange) {
    super(parent, SWT.VERTICAL);
    this.maker = maker;
    this.onChange = onChange;
    grid = new FieldGrid(this, onChange);
    setWeights(56, 44);
  }

  /** Makes the rows anew. The ticks stay. */
  void reset(List<Variable> offered, List<String> headings) {
    made.clear();
    grid.reset(headings);
    list.offer(offered);
    follow();
  }

  List<T> rows() {
    return made.values().stream().map(Made::fields).toList();
  }

  private void follow() {
    List<Variable> ticked = list.ticked();
    for (Variable variable : List.copyOf(made.keySet())) {
      if (!ticked.contains(variable)) {
        made.remove(variable).row().dispose();
      }
    }
    for (Variable variable : ticked) {
      if (!made.containsKey(variable)) {
        FieldGrid.Row row = grid.row();
        row.label(variable.path()).setToolTipText(variable.description());
        made.put(variable, new Made<>(row, maker.apply(variable, row)));
      }
    }
    grid.arrange();
    onChange.run();
  }
}
