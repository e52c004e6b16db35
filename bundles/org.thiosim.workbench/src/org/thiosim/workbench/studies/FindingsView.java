package org.thiosim.workbench.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.thiosim.studies.Findings;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.TextGrid;
import org.thiosim.workbench.session.Look;

/** What a study found, on one page that reads like its report. */
final class FindingsView extends ScrolledComposite {
  private static final int MARGIN = 16;
  private static final int GAP = 10;
  private static final int WIDEST_PLOT = 600;
  private static final int MOST_ROWS = 14;

  private final Composite page = new Composite(this, SWT.NONE);

  /** The controls of each part. Those of one part stand side by side. */
  private final List<List<? extends Control>> parts = new ArrayList<>();

  FindingsView(Composite parent) {
    super(parent, SWT.V_SCROLL);
    setBackground(Look.PAPER);
    page.setBackground(Look.PAPER);
    setContent(page);
    addListener(SWT.Resize, event -> arrange());
    addListener(SWT.KeyDown, event -> scroll(event.keyCode));
    page.addListener(SWT.MouseDown, event -> forceFocus());
  }

  void show(Findings findings) {
    clear();
    Stream.concat(findings.summary().stream(), findings.details().stream())
        .forEach(part -> parts.add(controls(part)));
    arrange();
  }

  /** Says something in place of findings. */
  void show(String hint) {
    clear();
    parts.add(List.of(label(hint, Look.MUTED)));
    arrange();
  }

  private void clear() {
    parts.clear();
    List.of(page.getChildren()).forEach(Control::dispose);
    setOrigin(0, 0);
  }

  private List<? extends Control> controls(Findings.Part part) {
    if (part instanceof Findings.Heading heading) {
      Label label = label(heading.text(), Look.LIQUID);
      label.setFont(Look.font(12, SWT.BOLD));
      return List.of(label);
    }
    if (part instanceof Findings.Paragraph paragraph) {
      return List.of(label(paragraph.text(), Look.INK));
    }
    if (part instanceof Findings.Warning warning) {
      Notice notice = new Notice(page);
      notice.warning(Look.sentence(warning.text()));
      return List.of(notice);
    }
    if (part instanceof Findings.Table table) {
      TextGrid grid = new TextGrid(page);
      // GTK complains of a scroll bar that has no room for its parts.
      grid.setSize(getSize());
      grid.show(table.table());
      return List.of(grid);
    }
    return ((Findings.Plots) part)
        .plots().stream().map(plot -> new PlotCanvas(page, plot)).toList();
  }

  private Label label(String text, Color colour) {
    Label label = new Label(page, SWT.WRAP);
    label.setText(text.replace("&", "&&"));
    label.setBackground(Look.PAPER);
    label.setForeground(colour);
    return label;
  }

  private void arrange() {
    int room = Math.max(PlotCanvas.LEAST_WIDTH / 2, getClientArea().width - 2 * MARGIN);
    int top = MARGIN;
    for (List<? extends Control> part : parts) {
      int columns = Math.max(1, Math.min(part.size(), room / PlotCanvas.LEAST_WIDTH));
      int cell = (room + GAP) / columns - GAP;
      int bottom = top;
      for (int i = 0; i < part.size(); i++) {
        Point size = size(part.get(i), cell);
        part.get(i).setBounds(MARGIN + i % columns * (size.x + GAP), top, size.x, size.y);
        bottom = Math.max(bottom, top + size.y + GAP);
        top = (i + 1) % columns == 0 ? bottom : top;
      }
      top = bottom;
    }
    page.setSize(room + 2 * MARGIN, top + MARGIN);
  }

  private static Point size(Control control, int room) {
    if (control instanceof TextGrid grid) {
      return grid.sizeWithin(room, MOST_ROWS);
    }
    int width = control instanceof PlotCanvas ? Math.min(room, WIDEST_PLOT) : room;
    return new Point(width, control.computeSize(width, SWT.DEFAULT).y);
  }

  private void scroll(int key) {
    int pixels =
        switch (key) {
          case SWT.ARROW_DOWN -> 4 * GAP;
          case SWT.ARROW_UP -> -4 * GAP;
          case SWT.PAGE_DOWN -> getClientArea().height - 4 * GAP;
          case SWT.PAGE_UP -> 4 * GAP - getClientArea().height;
          default -> 0;
        };
    setOrigin(0, getOrigin().y + pixels);
  }
}
