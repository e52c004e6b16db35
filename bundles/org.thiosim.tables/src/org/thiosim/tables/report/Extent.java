package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** What the axes of a plot have to cover. */
final class Extent {
  private final boolean logarithmicX;
  private final boolean logarithmicY;
  private final DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
  private final List<String> rows = new ArrayList<>();

  Extent(boolean logarithmicX, boolean logarithmicY) {
    this.logarithmicX = logarithmicX;
    this.logarithmicY = logarithmicY;
  }

  /** Covers a point if both axes can show it. */
  void point(double x, double y) {
    if (Scale.shows(x, logarithmicX) && Scale.shows(y, logarithmicY)) {
      xs.accept(x);
      ys.accept(y);
    }
  }

  /** Covers a value on the axis of values, which is the horizontal one if there are bars. */
  void value(double value) {
    if (Scale.shows(value, hasRows() ? logarithmicX : logarithmicY)) {
      (hasRows() ? xs : ys).accept(value);
    }
  }

  void rows(List<String> labels) {
    labels.stream().filter(label -> !rows.contains(label)).forEachOrdered(rows::add);
  }

  List<String> rows() {
    return rows;
  }

  boolean hasRows() {
    return !rows.isEmpty();
  }

  boolean isEmpty() {
    return xs.getCount() == 0;
  }

  Scale horizontal(int intervals, boolean endOnTicks) {
    return Scale.over(xs, logarithmicX, intervals, endOnTicks);
  }

  Scale vertical(int intervals, boolean endOnTicks) {
    return hasRows() ? Scale.rows(rows) : Scale.over(ys, logarithmicY, intervals, endOnTicks);
  }
}
