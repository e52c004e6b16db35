package org.thiosim.tables.report;

import java.util.List;

/**
 * The rectangle between the axes, and where values lie in it.
 *
 * @param rows the labels of the bars, if there are any
 * @param coloured whether a map fills the frame
 */
record Frame(
    double left,
    double top,
    double right,
    double bottom,
    Scale horizontal,
    Scale vertical,
    List<String> rows,
    boolean coloured) {

  /** Not finite where the axis cannot show the value. */
  double x(double value) {
    return across(horizontal.fraction(value));
  }

  double y(double value) {
    return up(vertical.fraction(value));
  }

  double across(double fraction) {
    return left + fraction * (right - left);
  }

  double up(double fraction) {
    return bottom - fraction * (bottom - top);
  }

  /** The end of a range, at the edge of the frame if it lies beyond. NaN stays NaN. */
  double xOrEdge(double value) {
    return across(fractionOrEdge(horizontal, value));
  }

  double yOrEdge(double value) {
    return up(fractionOrEdge(vertical, value));
  }

  /** Draws lines, with a white edge where a map would swallow them. */
  void stroke(Pen pen, List<double[]> lines, Pen.Stroke stroke) {
    if (coloured) {
      pen.stroke(lines, new Pen.Stroke(Style.PAPER, stroke.width() + 2.4));
    }
    pen.stroke(lines, stroke);
  }

  private static double fractionOrEdge(Scale scale, double value) {
    double fraction = scale.fraction(value);
    if (Double.isFinite(fraction)) {
      return Math.max(0, Math.min(1, fraction));
    }
    return Double.isNaN(value) ? Double.NaN : value > 0 ? 1 : 0;
  }
}
