package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;

/** One line or one set of markers. */
final class Series implements Mark {
  private static final double MARKER_OPACITY = 0.6;

  /** More markers would hide a line, so they become dots beneath it. */
  private static final int MOST_MARKERS = 150;

  private static final double DOT = 1.2;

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
    if (line) {
      return Layer.LINE;
    }
    return xs.length > MOST_MARKERS ? Layer.CROWD : Layer.MARKERS;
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
          markers.add(marker(points[0], points[1], style));
        } else if (points.length > 2) {
          lines.add(points);
        }
        stretch = new Outline();
      }
    }
    frame.stroke(pen, lines, style.line());
    drawMarkers(pen, markers, style, frame.coloured() ? 1 : MARKER_OPACITY);
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    if (line) {
      pen.stroke(List.of(Mark.keyLine(x, y)), style.line());
    } else {
      drawMarkers(pen, List.of(marker(x + KEY_WIDTH / 2.0, y, style)), style, MARKER_OPACITY);
    }
  }

  private double[] marker(double x, double y, Style style) {
    return layer() == Layer.CROWD
        ? Outline.rectangle(x - DOT, y - DOT, x + DOT, y + DOT)
        : style.marker(x, y);
  }

  private void drawMarkers(Pen pen, List<double[]> markers, Style style, double opacity) {
    if (layer() == Layer.CROWD) {
      pen.fill(markers, style.colour(), 1);
    } else {
      pen.fill(markers, Style.PAPER, opacity);
      pen.stroke(markers, new Pen.Stroke(style.colour(), 1.3));
    }
  }
}
