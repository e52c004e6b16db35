package org.thiosim.tables.report;

import java.util.List;

/** A reference line across the axis of values. */
record Level(String name, double value) implements Mark {
  @Override
  public Layer layer() {
    return Layer.REFERENCE;
  }

  @Override
  public void cover(Extent extent) {
    extent.value(value);
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    boolean upright = !frame.rows().isEmpty();
    double at = upright ? frame.x(value) : frame.y(value);
    if (Double.isFinite(at)) {
      double[] line =
          upright
              ? new double[] {at, frame.top(), at, frame.bottom()}
              : new double[] {frame.left(), at, frame.right(), at};
      frame.stroke(pen, List.of(line), stroke(style));
    }
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    pen.stroke(List.of(Mark.keyLine(x, y)), stroke(style));
  }

  private static Pen.Stroke stroke(Style style) {
    return new Pen.Stroke(Style.INK, 1, new Style(style.index() + 1).dashes());
  }
}
