package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;

/** The area between two curves. */
final class Band extends Area {
  private static final double OPACITY = 0.22;

  private final double[] xs;
  private final double[] lows;
  private final double[] highs;

  Band(String name, double[] x, double[] low, double[] high) {
    super(name);
    xs = x.clone();
    lows = Mark.copy(low, x.length);
    highs = Mark.copy(high, x.length);
  }

  @Override
  public void cover(Extent extent) {
    for (int i = 0; i < xs.length; i++) {
      extent.point(xs[i], lows[i]);
      extent.point(xs[i], highs[i]);
    }
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    List<double[]> areas = new ArrayList<>();
    int first = 0;
    for (int end = 0; end <= xs.length; end++) {
      if (end == xs.length || !shows(frame, end)) {
        if (end > first) {
          areas.add(area(frame, first, end));
        }
        first = end + 1;
      }
    }
    pen.fill(areas, style.colour(), OPACITY);
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    pen.fill(List.of(Mark.keyBox(x, y)), style.colour(), OPACITY);
  }

  private boolean shows(Frame frame, int i) {
    return Double.isFinite(frame.x(xs[i]) + frame.yOrEdge(lows[i]) + frame.yOrEdge(highs[i]));
  }

  private double[] area(Frame frame, int first, int end) {
    Outline outline = new Outline();
    for (int i = first; i < end; i++) {
      outline.to(frame.xOrEdge(xs[i]), frame.yOrEdge(highs[i]));
    }
    for (int i = end - 1; i >= first; i--) {
      outline.to(frame.xOrEdge(xs[i]), frame.yOrEdge(lows[i]));
    }
    return outline.points();
  }
}
