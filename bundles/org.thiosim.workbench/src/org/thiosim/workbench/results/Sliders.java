package org.thiosim.workbench.results;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.PlantAccess;
import org.thiosim.workbench.common.VariableList;
import org.thiosim.workbench.common.Widgets;

/** Sliders on chosen parameters of the model that was last run. */
final class Sliders extends Composite {
  private static final int FIRST_CHOICE = 3;

  private final PlantAccess access;
  private final Notice notice;
  private final Runnable onChange;
  private final ScrolledComposite scroller;
  private final Composite stack;
  private final Button choose;
  private final Button reset;
  private final Button apply;
  private final List<SliderRow> rows = new ArrayList<>();
  private List<Parameter> offered = List.of();
  private List<String> chosen = List.of();

  Sliders(Composite parent, PlantAccess access, Notice notice, Runnable onChange) {
    super(parent, SWT.NONE);
    this.access = access;
    this.notice = notice;
    this.onChange = onChange;
    Widgets.columns(this, 1);
    scroller = Widgets.filling(new ScrolledComposite(this, SWT.V_SCROLL));
    stack = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(stack);
    scroller.setContent(stack);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    Composite bar = Widgets.bar(this, 3);
    choose = Widgets.button(bar, "Choose…", "Chooses the parameters", () -> new Choice().open());
    reset = Widgets.button(bar, "Reset", "Goes back to the values of the run", this::reset);
    apply = Widgets.button(bar, "Apply", "Writes these values into the plant", this::apply);
    choose(List.of());
  }

  /** Starts again from the values of a model. */
  void offer(PlantModel model) {
    offered =
        Stream.concat(model.system().inputs().stream(), model.system().parameters().stream())
            .filter(parameter -> model.schedule(parameter.variable().path()).isEmpty())
            .toList();
    List<String> paths = offered.stream().map(parameter -> parameter.variable().path()).toList();
    boolean noneLeft = chosen.stream().noneMatch(paths::contains);
    choose(noneLeft ? paths.stream().limit(FIRST_CHOICE).toList() : chosen);
  }

  void clear() {
    offered = List.of();
    choose(List.of());
  }

  /** The values that differ from those of the model, by path. */
  Map<String, Quantity> changes() {
    Map<String, Quantity> changes = new LinkedHashMap<>();
    rows.stream()
        .filter(SliderRow::isChanged)
        .forEach(row -> changes.put(row.variable().path(), row.value()));
    return changes;
  }

  /** Shows a slider for each of these paths, at the value of the model. */
  void choose(List<String> paths) {
    chosen = paths;
    rows.clear();
    List.of(stack.getChildren()).forEach(Control::dispose);
    offered.stream()
        .filter(parameter -> paths.contains(parameter.variable().path()))
        .forEach(each -> rows.add(Widgets.wide(new SliderRow(stack, each, notice, this::changed))));
    if (rows.isEmpty()) {
      Widgets.wide(new Label(stack, SWT.WRAP))
          .setText(
              (offered.isEmpty() ? "Run the plant, and then choose" : "Choose")
                  + " parameters. Moving one runs the plant again at once.");
    }
    stack.layout();
    scroller.setMinHeight(rows.isEmpty() ? 0 : stack.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    enableButtons();
  }

  private void changed() {
    enableButtons();
    onChange.run();
  }

  private void enableButtons() {
    choose.setEnabled(!offered.isEmpty());
    reset.setEnabled(!changes().isEmpty());
    apply.setEnabled(!changes().isEmpty());
  }

  private void reset() {
    rows.forEach(SliderRow::reset);
    changed();
  }

  private void apply() {
    try {
      changes().forEach((path, value) -> access.setValue(path, PlantAccess.written(value)));
    } catch (InputException mistake) {
      notice.error(String.valueOf(mistake.getMessage()));
    }
  }

  private final class Choice extends Dialog {
    private @Nullable VariableList list;

    Choice() {
      super(Sliders.this.getShell());
    }

    @Override
    protected void configureShell(Shell shell) {
      super.configureShell(shell);
      shell.setText("Parameters to slide");
    }

    @Override
    protected boolean isResizable() {
      return true;
    }

    @Override
    protected Point getInitialSize() {
      return new Point(760, 520);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
      Composite area = (Composite) super.createDialogArea(parent);
      list = Widgets.filling(new VariableList(area, true, () -> {}));
      String selected = access.selectedUnit().orElse("") + ".";
      list.offer(
          offered.stream()
              .map(Parameter::variable)
              .sorted(Comparator.comparing(each -> !each.path().startsWith(selected)))
              .toList());
      list.tick(chosen);
      return area;
    }

    @Override
    protected void okPressed() {
      boolean moved = !changes().isEmpty();
      choose(requireNonNull(list).ticked().stream().map(Variable::path).toList());
      if (moved) {
        changed();
      }
      super.okPressed();
    }
  }
}
