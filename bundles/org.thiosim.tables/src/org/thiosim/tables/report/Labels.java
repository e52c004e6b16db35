package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The labelled points of a plot. Each label goes where it hides least of the others. */
final class Labels implements Mark {
  private static final double HEIGHT = 13;
  private static final double GAP = 6;
  private static final double DOT = 4;
  private static final int FARTHEST_LINE = 4;

  private record Point(String label, double x, double y) {}

  private record Box(double left, double top, double right, double bottom) {
    double overlap(Box other) {
      return Math.max(0, Math.min(right, other.right) - Math.max(left, other.left))
          * Math.max(0, Math.min(bottom, other.bottom) - Math.max(top, other.top));
    }

    double middle() {
      return (top + bottom) / 2;
    }
  }

  private final List<Point> points = new ArrayList<>();

  void add(String label, double x, double y) {
    points.add(new Point(label, x, y));
  }

  boolean isEmpty() {
    return points.isEmpty();
  }

  @Override
  public String name() {
    return "";
  }

  @Override
  public Layer layer() {
    return Layer.LABEL;
  }

  @Override
  public void cover(Extent extent) {
    points.forEach(point -> extent.point(point.x(), point.y()));
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    List<Point> shown =
        points.stream()
            .map(point -> new Point(point.label(), frame.x(point.x()), frame.y(point.y())))
            .filter(point -> Double.isFinite(point.x() + point.y()))
            .toList();
    List<Box> taken = new ArrayList<>();
    shown.forEach(at -> taken.add(new Box(at.x() - DOT, at.y() - DOT, at.x() + DOT, at.y() + DOT)));
    for (Point point : shown) {
      Box box = place(point, pen.width(point.label()), frame, taken);
      taken.add(box);
      write(pen, frame, point, box);
    }
    List<double[]> dots = shown.stream().map(at -> new Style(0).marker(at.x(), at.y())).toList();
    pen.stroke(dots, new Pen.Stroke(Style.PAPER, 3));
    pen.fill(dots, Style.INK, 1);
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    // The labels stand in for a key.
  }

  private static void write(Pen pen, Frame frame, Point point, Box box) {
    boolean after = box.left() > point.x();
    double end = after ? box.left() : box.right();
    if (Math.abs(box.middle() - point.y()) > HEIGHT / 2) {
      pen.stroke(List.of(new double[] {point.x(), point.y(), end, box.middle()}), Style.AXIS);
    }
    if (frame.coloured()) {
      double[] plate = Outline.rectangle(box.left() - 2, box.top(), box.right() + 2, box.bottom());
      pen.fill(List.of(plate), Style.PAPER, 0.85);
    }
    Pen.Anchor anchor = after ? Pen.Anchor.START : Pen.Anchor.END;
    pen.text(point.label(), end, box.middle() + 4, anchor, Style.INK);
  }

  private static Box place(Point point, double width, Frame frame, List<Box> taken) {
    List<Box> candidates = new ArrayList<>();
    for (int step = 0; step <= 2 * FARTHEST_LINE; step++) {
      int lines = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      double top = point.y() + (lines - 0.5) * HEIGHT;
      for (double left : new double[] {point.x() + GAP, point.x() - GAP - width}) {
        candidates.add(new Box(left, top, left + width, top + HEIGHT));
      }
    }
    Box room = new Box(frame.left(), frame.top() - HEIGHT / 2, frame.right(), frame.bottom());
    return candidates.stream()
        .min(Comparator.comparingLong(box -> hidden(box, room, taken)))
        .orElseThrow();
  }

  private static long hidden(Box box, Box room, List<Box> taken) {
    double outside = box.overlap(box) - box.overlap(room);
    return Math.round(2 * outside + taken.stream().mapToDouble(box::overlap).sum());
  }
}
