package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;

/** What a plot has drawn, in the places that its tick labels give. */
final class Drawing implements Pen {
  record Fill(List<double[]> outlines, int colour) {
    /** By the shoelace formula. */
    double area() {
      double sum = 0;
      for (double[] points : outlines) {
        for (int i = 0; i < points.length; i += 2) {
          int next = (i + 2) % points.length;
          sum += (points[i] * points[next + 1] - points[next] * points[i + 1]) / 2;
        }
      }
      return Math.abs(sum);
    }
  }

  record Line(double[] points, Stroke stroke) {}

  record Text(String text, double x, double y, Anchor anchor) {}

  final List<Fill> fills = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  final List<Text> texts = new ArrayList<>();

  Drawing(Plot plot) {
    plot.draw(this, 480);
  }

  /** Where the horizontal axis has a label. */
  double x(String label) {
    return text(label, Anchor.MIDDLE).x();
  }

  double y(String label) {
    return text(label, Anchor.END).y() - 4;
  }

  List<String> labels(Anchor anchor) {
    return texts.stream().filter(text -> text.anchor() == anchor).map(Text::text).toList();
  }

  /** The lines of one width, but for the last, which is their key in the legend. */
  List<double[]> linesOf(double width) {
    List<double[]> all =
        lines.stream().filter(line -> line.stroke().width() == width).map(Line::points).toList();
    return all.subList(0, all.size() - 1);
  }

  @Override
  public void stroke(List<double[]> outlines, Stroke stroke) {
    outlines.forEach(points -> lines.add(new Line(points, stroke)));
  }

  @Override
  public void fill(List<double[]> outlines, int colour, double opacity) {
    if (!outlines.isEmpty()) {
      fills.add(new Fill(outlines, colour));
    }
  }

  @Override
  public void text(String text, double x, double y, Anchor anchor, int colour) {
    texts.add(new Text(text, x, y, anchor));
  }

  @Override
  public double width(String text) {
    return 6.0 * text.length();
  }

  private Text text(String label, Anchor anchor) {
    return texts.stream()
        .filter(text -> text.text().equals(label) && text.anchor() == anchor)
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + label + " among " + labels(anchor)));
  }
}
