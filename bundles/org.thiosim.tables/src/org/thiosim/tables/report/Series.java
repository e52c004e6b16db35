package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;

/** One line or one set of markers. */
final class Series implements Mark {
  private static final double MARKER_OPACITY = 0.6;

  private final String name;
  private final boolean line;
  private final double[] xs;
  private final double[] ys;

  Series(String name, boolean line, double[] x, double[] y) {
    this.name = name;
    this.line = line;
    xs = x.clone();
    ys = Mark.copy(y, x.length);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Layer layer() {
    return line ? Layer.LINE : Layer.MARKERS;
  }

  @Override
  public void cover(Extent extent) {
    for (int i = 0; i < xs.length; i++) {
      extent.point(xs[i], ys[i]);
    }
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    List<double[]> lines = new ArrayList<>();
    List<double[]> markers = new ArrayList<>();
    Outline stretch = new Outline();
    for (int i = 0; i <= xs.length; i++) {
      double x = i < xs.length ? frame.x(xs[i]) : Double.NaN;
      double y = i < xs.length ? frame.y(ys[i]) : Double.NaN;
      boolean shown = Double.isFinite(x + y);
      if (shown) {
        stretch.to(x, y);
      }
      if (!shown || !line) {
        double[] points = stretch.points();
        // A line through a lone point would not show.
        if (points.length == 2) {
          markers.add(style.marker(points[0], points[1]));
        } else if (points.length > 2) {
          lines.add(points);
        }
        stretch = new Outline();
      }
    }
    frame.stroke(pen, lines, style.line());
    style.drawMarkers(pen, markers, frame.coloured() ? 1 : MARKER_OPACITY);
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    if (line) {
      pen.stroke(List.of(Mark.keyLine(x, y)), style.line());
    } else {
      style.drawMarkers(pen, List.of(style.marker(x + KEY_WIDTH / 2.0, y)), MARKER_OPACITY);
    }
  }
}
