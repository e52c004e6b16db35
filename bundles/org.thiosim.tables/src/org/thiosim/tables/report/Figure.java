package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thiosim.tables.report.Axis.Tick;
import org.thiosim.tables.report.Mark.Layer;
import org.thiosim.tables.report.Pen.Anchor;

/** Lays out the axes of a plot, and draws them and the marks between them with any pen. */
record Figure(
    List<Mark> marks, Extent extent, Legend legend, String horizontalTitle, String verticalTitle) {
  private static final double USUAL_HEIGHT = 280;
  private static final double ABOVE = 10;
  private static final double BELOW = 44;
  private static final double LEAST_LEFT = 60;
  private static final double RIGHT = 24;
  private static final double BESIDE_LABELS = 38;
  private static final double WIDEST_LABELS = 0.42;
  private static final int INTERVALS = 6;

  /** Bars make a figure as high as they need. */
  double preferredHeight() {
    long sets = marks.stream().filter(Bars.class::isInstance).count();
    return Math.max(USUAL_HEIGHT, ABOVE + BELOW + extent.rows().size() * (7 + 9.0 * sets));
  }

  void draw(Pen pen, double top, double width, double height) {
    Frame frame = frame(pen, top, width, height);
    if (extent.isEmpty()) {
      pen.text("no data", frame.across(0.5), frame.up(0.5), Anchor.MIDDLE, Style.FAINT_INK);
    } else {
      drawTicks(pen, frame, width);
    }
    double[] axes = {
      frame.left(), frame.top(), frame.left(), frame.bottom(), frame.right(), frame.bottom()
    };
    pen.stroke(List.of(axes), Style.AXIS);
    double middle = Math.min(frame.across(0.5), width - pen.width(horizontalTitle) / 2);
    pen.text(horizontalTitle, middle, top + height - 6, Anchor.MIDDLE, Style.INK);
    pen.text(verticalTitle, 14, frame.up(0.5), Anchor.UPRIGHT, Style.INK);
    if (!extent.isEmpty()) {
      marks.stream()
          .sorted(Comparator.comparing(Mark::layer))
          .forEachOrdered(mark -> mark.draw(pen, frame, legend.style(mark)));
    }
  }

  private Frame frame(Pen pen, double top, double width, double height) {
    boolean coloured = has(Layer.MAP);
    boolean gridded = coloured || marks.stream().anyMatch(Contour.class::isInstance);
    Scale vertical = extent.vertical(INTERVALS, !gridded);
    double labels = Math.min(vertical.widestLabel(pen), WIDEST_LABELS * width);
    double left = Math.max(LEAST_LEFT, BESIDE_LABELS + labels);
    double right = width - RIGHT;
    for (Mark mark : marks) {
      if (mark instanceof ColourMap map) {
        right = width - map.margin(pen);
      }
    }
    boolean roomy =
        !gridded
            && (has(Layer.MARKERS) || has(Layer.CROWD) || has(Layer.LABEL) || extent.hasRows());
    Scale fine = extent.horizontal(INTERVALS + 2, roomy);
    boolean crowded = fine.ticks().size() * (fine.widestLabel(pen) + 14) > right - left;
    Scale horizontal = crowded ? extent.horizontal(INTERVALS - 2, roomy) : fine;
    double bottom = top + height - BELOW;
    return new Frame(
        left, top + ABOVE, right, bottom, horizontal, vertical, extent.rows(), coloured);
  }

  private boolean has(Layer layer) {
    return marks.stream().anyMatch(mark -> mark.layer() == layer);
  }

  private void drawTicks(Pen pen, Frame frame, double width) {
    List<double[]> grid = new ArrayList<>();
    for (Tick tick : frame.vertical().ticks()) {
      double y = frame.up(tick.fraction());
      grid.add(
          new double[] {frame.left() - 4, y, extent.hasRows() ? frame.left() : frame.right(), y});
      String label = shortened(pen, tick.label(), WIDEST_LABELS * width);
      pen.text(label, frame.left() - 7, y + 4, Anchor.END, Style.FAINT_INK);
    }
    for (Tick tick : frame.horizontal().ticks()) {
      double x = frame.across(tick.fraction());
      grid.add(new double[] {x, frame.top(), x, frame.bottom() + 4});
      double inside = Math.min(x, width - pen.width(tick.label()) / 2);
      pen.text(tick.label(), inside, frame.bottom() + 18, Anchor.MIDDLE, Style.FAINT_INK);
    }
    pen.stroke(grid, frame.coloured() ? Style.AXIS : Style.GRID);
  }

  /** Paths differ at their ends, so the start is what goes. */
  private static String shortened(Pen pen, String label, double room) {
    String shown = label;
    for (int cut = 1; cut < label.length() && pen.width(shown) > room; cut++) {
      shown = "…" + label.substring(cut);
    }
    return shown;
  }
}
