package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;

/** Counts between edges, as columns that let others show through. */
final class Histogram extends Area {
  private static final double OPACITY = 0.4;

  private final double[] edges;
  private final double[] counts;

  Histogram(String name, double[] edges, double[] counts) {
    super(name);
    this.edges = Mark.copy(edges, counts.length + 1);
    this.counts = counts.clone();
  }

  @Override
  public void cover(Extent extent) {
    for (int i = 0; i < counts.length; i++) {
      extent.point(edges[i], counts[i]);
      extent.point(edges[i + 1], counts[i]);
    }
    extent.value(0);
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    List<double[]> columns = new ArrayList<>();
    for (int i = 0; i < counts.length; i++) {
      double left = frame.x(edges[i]);
      double right = frame.x(edges[i + 1]);
      double top = frame.y(counts[i]);
      if (Double.isFinite(left + right + top) && counts[i] != 0) {
        columns.add(Outline.rectangle(left, top, right, frame.yOrEdge(0)));
      }
    }
    paint(pen, columns, style);
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    paint(pen, List.of(Mark.keyBox(x, y)), style);
  }

  private static void paint(Pen pen, List<double[]> columns, Style style) {
    pen.fill(columns, style.colour(), OPACITY);
    pen.stroke(columns, new Pen.Stroke(style.colour(), 0.8));
  }
}
