package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Horizontal bars, each in its share of the row that has its label. */
final class Bars extends Area {
  private static final double FILLED_SHARE = 0.76;
  private static final double THICKEST = 24;

  /** Which of how many sets of bars this is. More sets may yet be added. */
  record Slot(int index, IntSupplier count) {}

  private final List<String> labels;
  private final double[] values;
  private final double[] lows;
  private final double[] highs;
  private final Slot slot;

  Bars(String name, List<String> labels, double[] values, double[] low, double[] high, Slot slot) {
    super(name);
    this.labels = List.copyOf(labels);
    this.values = Mark.copy(values, labels.size());
    lows = Mark.copy(low, labels.size());
    highs = Mark.copy(high, labels.size());
    this.slot = slot;
  }

  List<String> labels() {
    return labels;
  }

  @Override
  public void cover(Extent extent) {
    for (int i = 0; i < values.length; i++) {
      if (Double.isFinite(values[i])) {
        extent.value(0);
        extent.value(values[i]);
        extent.value(lows[i]);
        extent.value(highs[i]);
      }
    }
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    int sets = slot.count().getAsInt();
    double row = (frame.bottom() - frame.top()) / frame.rows().size();
    double thickness = Math.min(THICKEST, FILLED_SHARE * row / sets);
    double cap = Math.min(3, thickness / 3);
    List<double[]> bars = new ArrayList<>();
    List<double[]> whiskers = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      double end = frame.x(values[i]);
      if (!Double.isFinite(end)) {
        continue;
      }
      double middle = frame.y(frame.rows().indexOf(labels.get(i)));
      double top = middle + (slot.index() - sets / 2.0) * thickness;
      bars.add(Outline.rectangle(frame.xOrEdge(0), top, end, top + thickness));
      double low = frame.xOrEdge(lows[i]);
      double high = frame.xOrEdge(highs[i]);
      if (Double.isFinite(low + high)) {
        double y = top + thickness / 2;
        whiskers.add(new double[] {low, y, high, y});
        whiskers.add(new double[] {low, y - cap, low, y + cap});
        whiskers.add(new double[] {high, y - cap, high, y + cap});
      }
    }
    pen.fill(bars, style.colour(), opacity(style));
    pen.stroke(whiskers, new Pen.Stroke(Style.INK, 1.1));
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    pen.fill(List.of(Mark.keyBox(x, y)), style.colour(), opacity(style));
  }

  /** Neighbours differ in lightness, for grey print. */
  private static double opacity(Style style) {
    return style.index() % 2 == 0 ? 0.85 : 0.55;
  }
}
