package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Series on one pair of axes. Series of the same name share a colour and an entry in the legend.
 * Arrays are copied, and an {@link IllegalArgumentException} is thrown if their lengths disagree.
 */
public final class Plot {
  private static final int REPORT_WIDTH = 480;
  private static final double TITLE_HEIGHT = 22;

  private final String title;
  private final String horizontalTitle;
  private final String verticalTitle;
  private final List<Mark> marks = new ArrayList<>();
  private final Labels labelled = new Labels();
  private int barSets;
  private boolean logarithmicX;
  private boolean logarithmicY;

  /** The titles of the axes carry their units, as in {@code time [h]}. */
  public Plot(String title, String horizontalTitle, String verticalTitle) {
    this.title = title;
    this.horizontalTitle = horizontalTitle;
    this.verticalTitle = verticalTitle;
  }

  public String title() {
    return title;
  }

  /** Makes the horizontal axis logarithmic. Values that are not positive are left out. */
  public Plot logarithmicX() {
    logarithmicX = true;
    return this;
  }

  /** Makes the vertical axis logarithmic. Values that are not positive are left out. */
  public Plot logarithmicY() {
    logarithmicY = true;
    return this;
  }

  /** Adds a line through what the trace holds now. */
  public Plot line(String name, Trace trace) {
    return line(name, trace.x(), trace.y());
  }

  /** Adds a line through every point in turn. It breaks at a point that is not finite. */
  public Plot line(String name, double[] x, double[] y) {
    return add(new Series(name, true, x, y));
  }

  /** Adds a marker at every finite point, or a small dot if there are very many. */
  public Plot points(String name, double[] x, double[] y) {
    return add(new Series(name, false, x, y));
  }

  /** Shades a range. It breaks at NaN, and a bound that the axis cannot show lies on its end. */
  public Plot band(String name, double[] x, double[] low, double[] high) {
    return add(new Band(name, x, low, high));
  }

  /** Adds a horizontal reference line; among bars it stands upright, at that value. */
  public Plot level(String name, double y) {
    return add(new Level(name, y));
  }

  /** Adds a point with its label beside it, and no entry in the legend. */
  public Plot labelledPoint(String label, double x, double y) {
    if (labelled.isEmpty()) {
      add(labelled);
    }
    labelled.add(label, x, y);
    return this;
  }

  /**
   * Adds horizontal bars, the first at the top, whose values have the horizontal title. The bars of
   * several calls are grouped by their labels.
   */
  public Plot bars(String name, List<String> labels, double[] values) {
    double[] none = new double[values.length];
    Arrays.fill(none, Double.NaN);
    return bars(name, labels, values, none, none);
  }

  /** Adds bars with a whisker from low to high, where neither is NaN. */
  public Plot bars(String name, List<String> labels, double[] values, double[] low, double[] high) {
    add(new Bars(name, labels, values, low, high, new Bars.Slot(barSets, () -> barSets)));
    barSets++;
    return this;
  }

  /** Adds a column for each count, between its edge and the next. */
  public Plot histogram(String name, double[] edges, double[] counts) {
    return add(new Histogram(name, edges, counts));
  }

  /**
   * Adds filled contours of {@code z[i][j]} at {@code x[i]}, {@code y[j]}, under all else. A cell
   * with a corner that is not finite is shown as failed. The colours are logarithmic if the values
   * are positive, span two decades, and mostly lie below a tenth of the largest.
   *
   * @param name the title of the colour bar, with its unit
   * @throws IllegalStateException if the plot has a map already
   */
  public Plot map(String name, double[] x, double[] y, double[][] z) {
    if (marks.stream().anyMatch(ColourMap.class::isInstance)) {
      throw new IllegalStateException("a plot has room for one map");
    }
    return add(new ColourMap(name, new Grid(x, y, z)));
  }

  /** Adds the line along which a grid, as in {@link #map}, has one value, such as a limit. */
  public Plot contour(String name, double[] x, double[] y, double[][] z, double level) {
    return add(new Contour(name, new Grid(x, y, z), level));
  }

  /** The height that {@link #draw} takes at a width. */
  public double height(Pen pen, double width) {
    Figure figure = figure();
    return TITLE_HEIGHT + figure.preferredHeight() + figure.legend().height(pen, width);
  }

  /** Draws the title, the axes and the legend, from the origin down, as a report shows them. */
  public void draw(Pen pen, double width) {
    Figure figure = figure();
    pen.text(title, 4, 15, Pen.Anchor.START, Style.INK);
    figure.draw(pen, TITLE_HEIGHT, width, figure.preferredHeight());
    figure.legend().draw(pen, TITLE_HEIGHT + figure.preferredHeight(), width);
  }

  /** The title and the legend are HTML, so that long names wrap. */
  String html() {
    Figure figure = figure();
    long height = Math.round(figure.preferredHeight());
    String caption = Html.escape(title);
    StringBuilder html = new StringBuilder("<figure><figcaption>" + caption + "</figcaption>\n");
    html.append("<svg viewBox=\"0 0 " + REPORT_WIDTH + " " + height + "\" fill=\"none\"");
    html.append(" role=\"img\" aria-label=\"" + caption + "\">\n");
    figure.draw(new SvgPen(html), 0, REPORT_WIDTH, (double) height);
    return html + "</svg>\n" + figure.legend().html() + "</figure>\n";
  }

  private Figure figure() {
    Extent extent = new Extent(logarithmicX, logarithmicY);
    for (Mark mark : marks) {
      if (mark instanceof Bars bars) {
        extent.rows(bars.labels());
      }
    }
    marks.forEach(mark -> mark.cover(extent));
    Legend legend = new Legend(marks, List.of(title, horizontalTitle, verticalTitle));
    return new Figure(marks, extent, legend, horizontalTitle, verticalTitle);
  }

  private Plot add(Mark mark) {
    marks.add(mark);
    return this;
  }
}
