package org.thiosim.tables.report;

import java.util.Arrays;

/** Collects the points of a line or polygon for a {@link Pen}. */
final class Outline {
  private double[] points = new double[16];
  private int length;

  static double[] rectangle(double left, double top, double right, double bottom) {
    return new double[] {left, top, right, top, right, bottom, left, bottom, left, top};
  }

  Outline to(double x, double y) {
    if (length == points.length) {
      points = Arrays.copyOf(points, 2 * length);
    }
    points[length++] = x;
    points[length++] = y;
    return this;
  }

  double[] points() {
    return Arrays.copyOf(points, length);
  }
}
