package org.thiosim.workbench.studies;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.session.Look;

/** Rows of fields under headings. A row has one control for each heading. */
final class FieldGrid extends ScrolledComposite {
  private static final int FIELD_WIDTH = 130;

  private final Composite grid = new Composite(this, SWT.NONE);
  private final Runnable onChange;

  FieldGrid(Composite parent, Runnable onChange) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    this.onChange = onChange;
    setContent(grid);
    setShowFocusedControl(true);
  }

  /** Removes all rows. */
  void reset(List<String> headings) {
    List.of(grid.getChildren()).forEach(Control::dispose);
    GridLayoutFactory.swtDefaults().numColumns(headings.size()).spacing(12, 3).applyTo(grid);
    headings.forEach(heading -> Widgets.label(grid, heading).setFont(Look.bold()));
  }

  /** To be called after rows have come or gone. */
  void arrange() {
    grid.pack();
    grid.layout();
  }

  Row row() {
    return new Row();
  }

  /** Makes the controls of a row, from left to right. */
  final class Row {
    private final List<Control> controls = new ArrayList<>();

    Label label(String text) {
      return kept(Widgets.label(grid, text.replace("&", "&&")));
    }

    /** A field that shows a hint while it is empty. */
    Text text(String text, String hint) {
      Text field = kept(new Text(grid, SWT.BORDER));
      GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
      field.setText(text);
      field.setMessage(hint);
      field.addListener(SWT.FocusIn, event -> field.selectAll());
      field.addListener(SWT.Modify, event -> onChange.run());
      return field;
    }

    Combo choice(List<String> items) {
      Combo choice = kept(new Combo(grid, SWT.READ_ONLY));
      choice.setItems(items.toArray(String[]::new));
      choice.select(0);
      choice.addListener(SWT.Selection, event -> onChange.run());
      return choice;
    }

    Button tick() {
      Button tick = kept(new Button(grid, SWT.CHECK));
      tick.addListener(SWT.Selection, event -> onChange.run());
      return tick;
    }

    void dispose() {
      controls.forEach(Control::dispose);
    }

    private <T extends Control> T kept(T control) {
      controls.add(control);
      return control;
    }
  }
}
