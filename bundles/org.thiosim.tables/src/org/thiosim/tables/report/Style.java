package org.thiosim.tables.report;

import java.util.List;
import org.thiosim.tables.report.Pen.Stroke;

/** The look of the series with this number. Dashes and shapes tell them apart in grey print too. */
record Style(int index) {
  static final int PAPER = 0xffffff;
  static final int INK = 0x1c2530;
  static final int FAINT_INK = 0x4a5563;
  static final Stroke GRID = new Stroke(0xe6e9ee, 1);
  static final Stroke AXIS = new Stroke(0x7b8694, 1);

  /** The colour-blind-safe set of Okabe and Ito, without its yellow, which is faint on white. */
  private static final List<Integer> COLOURS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  private static final List<List<Integer>> DASHES =
      List.of(List.of(), List.of(7, 3), List.of(2, 3), List.of(9, 3, 2, 3));

  /** A regular polygon, whose first corner is so many turns from the top. */
  private record Shape(int corners, double radius, double turns) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(10, 3.1, 0),
          new Shape(4, 3.8, 0.125),
          new Shape(3, 4, 0),
          new Shape(4, 3.8, 0));

  int colour() {
    return COLOURS.get(index % COLOURS.size());
  }

  List<Integer> dashes() {
    return DASHES.get(index % DASHES.size());
  }

  Stroke line() {
    return new Stroke(colour(), 1.6, dashes());
  }

  double[] marker(double x, double y) {
    Shape shape = SHAPES.get(index % SHAPES.size());
    Outline outline = new Outline();
    for (int corner = 0; corner <= shape.corners(); corner++) {
      double angle = 2 * Math.PI * (shape.turns() + (double) corner / shape.corners());
      outline.to(x + shape.radius() * Math.sin(angle), y - shape.radius() * Math.cos(angle));
    }
    return outline.points();
  }
}
