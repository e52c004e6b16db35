package org.thiosim.tables.report;

/** One thing that a plot shows. */
interface Mark {
  /** The size of a key in the legend. */
  int KEY_WIDTH = 28;

  int KEY_HEIGHT = 10;

  /** The order of drawing. */
  enum Layer {
    MAP,
    AREA,
    CROWD,
    LINE,
    REFERENCE,
    MARKERS,
    LABEL
  }

  /** Its name in the legend; empty if it has no entry there. */
  String name();

  Layer layer();

  void cover(Extent extent);

  void draw(Pen pen, Frame frame, Style style);

  /** Draws its key in the legend, from a left end at mid-height. */
  void drawKey(Pen pen, double x, double y, Style style);

  static double[] keyBox(double x, double y) {
    return Outline.rectangle(x, y - KEY_HEIGHT / 2.0, x + KEY_WIDTH, y + KEY_HEIGHT / 2.0);
  }

  static double[] keyLine(double x, double y) {
    return new double[] {x, y, x + KEY_WIDTH, y};
  }

  /** A copy of an array that must have so many values. */
  static double[] copy(double[] values, int length) {
    if (values.length != length) {
      throw new IllegalArgumentException(values.length + " values where " + length + " belong");
    }
    return values.clone();
  }
}
