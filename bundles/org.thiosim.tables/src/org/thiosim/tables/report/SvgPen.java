package org.thiosim.tables.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws by appending SVG elements. */
record SvgPen(StringBuilder svg) implements Pen {
  /** The browser chooses the font, so this is a wide one's mean. */
  private static final double LETTER_WIDTH = 7;

  @Override
  public void stroke(List<double[]> outlines, Stroke stroke) {
    String dashes = stroke.dashes().stream().map(String::valueOf).collect(Collectors.joining(" "));
    path(
        outlines,
        attribute("stroke", colour(stroke.colour()))
            + attribute("stroke-width", tenths(stroke.width()))
            + (dashes.isEmpty() ? "" : attribute("stroke-dasharray", dashes)));
  }

  @Override
  public void fill(List<double[]> outlines, int colour, double opacity) {
    path(
        outlines,
        attribute("fill", colour(colour))
            + (opacity < 1 ? attribute("fill-opacity", Double.toString(opacity)) : ""));
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, int colour) {
    boolean upright = anchor == Anchor.UPRIGHT;
    svg.append("<text")
        .append(attribute("x", tenths(upright ? -y : x)))
        .append(attribute("y", tenths(upright ? x : y)))
        .append(attribute("fill", colour(colour)))
        .append(
            attribute("text-anchor", upright ? "middle" : anchor.name().toLowerCase(Locale.ROOT)))
        .append(upright ? attribute("transform", "rotate(-90)") : "")
        .append('>')
        .append(Html.escape(text))
        .append("</text>\n");
  }

  @Override
  public double width(String text) {
    return LETTER_WIDTH * text.length();
  }

  private void path(List<double[]> outlines, String attributes) {
    if (outlines.isEmpty()) {
      return;
    }
    svg.append("<path").append(attributes).append(" d=\"");
    for (double[] outline : outlines) {
      String previous = "";
      for (int i = 0; i < outline.length; i += 2) {
        String point = tenths(outline[i]) + " " + tenths(outline[i + 1]);
        if (!point.equals(previous)) {
          svg.append(i == 0 ? 'M' : 'L').append(point);
        }
        previous = point;
      }
    }
    svg.append("\"/>\n");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String colour(int colour) {
    return String.format(Locale.ROOT, "#%06x", colour);
  }

  private static String tenths(double length) {
    long tenths = Math.round(length * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }
}
