package org.thiosim.workbench.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import org.eclipse.swt.graphics.Rectangle;
import org.thiosim.files.Numbers;
import org.thiosim.tables.report.Axis;
import org.thiosim.tables.report.Curve;
import org.thiosim.tables.report.Scale;

/** A chart that is laid out in an area, for a stretch of its horizontal axis. */
final class ChartPane {
  static final int PAPER = 0xffffff;
  static final int FAINT_INK = 0x5f6b76;

  /** After Okabe and Ito, whose colours stay apart for the colour-blind; without their yellow. */
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x444444
  };

  private static final int INK = 0x1c2730;
  private static final int GRID = 0xe6eaee;
  private static final int RULE = 0x9aa5af;
  private static final int GAP = 6;
  private static final int KEY_WIDTH = 16;
  private static final int MOST_LEGEND_ROWS = 2;
  private static final int PIXELS_PER_X_TICK = 48;
  private static final int PIXELS_PER_Y_TICK = 32;

  /** How wide a text is, and how high its line. */
  record Metrics(ToIntFunction<String> widths, int height) {
    int width(String text) {
      return widths.applyAsInt(text);
    }

    String shortened(String text, int room) {
      String shown = text;
      for (int kept = text.length() - 1; kept > 0 && width(shown) > room; kept--) {
        shown = text.substring(0, kept) + "…";
      }
      return shown;
    }
  }

  private record Key(String name, Chart.Line line, int x, int row) {}

  private final Chart chart;
  private final Rectangle area;
  private final Metrics metrics;
  private final List<Key> legend = new ArrayList<>();
  private final List<Curve> outlines;
  private final Axis horizontal;
  private final Scale vertical;
  private final Rectangle frame;
  private final double from;
  private final double to;

  ChartPane(
      Chart chart, Rectangle area, double from, double to, boolean logarithmic, Metrics metrics) {
    this.chart = chart;
    this.area = area;
    this.metrics = metrics;
    int intervals = Math.max(2, (area.width - PIXELS_PER_X_TICK) / PIXELS_PER_X_TICK);
    int parts = (int) Math.max(1, to - from);
    horizontal =
        new Axis(from, to, chart.counted() ? Math.min(intervals, parts) : intervals, false);
    this.from = horizontal.low();
    this.to = horizontal.high();
    outlines =
        chart.lines().stream()
            .map(line -> line.curve().outline(from, to, Math.max(1, area.width)))
            .toList();
    int top = area.y + 2 * GAP + metrics.height() * (1 + layOutLegend());
    int height = Math.max(1, area.y + area.height - top - 2 * metrics.height() - GAP);
    vertical = verticalAxis(Math.max(2, height / PIXELS_PER_Y_TICK), logarithmic);
    int labels =
        vertical.ticks().stream().mapToInt(tick -> metrics.width(tick.label())).max().orElse(0);
    int left = labels + 2 * GAP;
    frame = new Rectangle(area.x + left, top, Math.max(1, area.width - left - 3 * GAP), height);
  }

  Rectangle area() {
    return area;
  }

  Rectangle frame() {
    return frame;
  }

  /** The value of the horizontal axis under a pixel, or at its nearer end. */
  double valueAt(int x) {
    return from + (to - from) * Math.max(0, Math.min(1, (x - frame.x) / (double) frame.width));
  }

  void draw(Surface surface) {
    String title = metrics.shortened(chart.title(), area.width - 2 * GAP);
    surface.text(title, area.x + GAP, area.y + GAP / 2, INK);
    for (Key key : legend) {
      int y = area.y + GAP / 2 + metrics.height() * (1 + key.row());
      float middle = y + metrics.height() / 2f;
      float[] stroke = {key.x(), middle, key.x() + KEY_WIDTH - 3, middle};
      surface.line(stroke, colour(key.line()), key.line().dashed(), area);
      surface.text(key.name(), key.x() + KEY_WIDTH, y, FAINT_INK);
    }
    drawAxes(surface);
    Rectangle within = new Rectangle(frame.x, frame.y - 1, frame.width + 1, frame.height + 3);
    for (int i = 0; i < outlines.size(); i++) {
      drawLine(surface, chart.lines().get(i), outlines.get(i), within);
    }
  }

  /** Marks the points that are nearest to a value of the horizontal axis, and reads them out. */
  void drawCursor(Surface surface, double value) {
    List<String> texts = new ArrayList<>();
    List<Integer> colours = new ArrayList<>();
    int x = Math.round(pixelX(value));
    surface.fill(new Rectangle(x, frame.y, 1, frame.height), RULE);
    double named = Double.NaN;
    boolean high = false;
    for (Chart.Line line : chart.lines()) {
      Curve curve = line.curve();
      if (curve.size() > 0 && (chart.counted() || value <= curve.x(curve.size() - 1))) {
        int point = curve.nearest(value);
        if (curve.x(point) != named) {
          named = curve.x(point);
          texts.add(chart.along() + ": " + Numbers.rounded(named, 7));
          colours.add(FAINT_INK);
        }
        if (named >= from && named <= to && Float.isFinite(pixelY(curve.y(point)))) {
          surface.dot(pixelX(named), pixelY(curve.y(point)), colour(line));
        }
        high |= pixelY(curve.y(point)) < frame.y + frame.height / 2f;
        String text = (Numbers.rounded(curve.y(point), 6) + "  " + line.name()).strip();
        texts.add(metrics.shortened(text, frame.width / 2 + 4 * GAP));
        colours.add(colour(line));
      }
    }
    int rows = Math.min(texts.size(), frame.height / metrics.height());
    int width = texts.stream().mapToInt(metrics::width).max().orElse(0) + GAP;
    int left = x + GAP + width > frame.x + frame.width ? x - GAP - width : x + GAP;
    left = Math.max(area.x, left);
    int top = high ? frame.y + frame.height - rows * metrics.height() : frame.y + 1;
    surface.fill(new Rectangle(left, top, width, rows * metrics.height()), 0xf1f4f7);
    for (int i = 0; i < rows; i++) {
      surface.text(texts.get(i), left + GAP / 2, top + i * metrics.height(), colours.get(i));
    }
  }

  /** Returns the number of rows. Keys for which there is no room give way to an ellipsis. */
  private int layOutLegend() {
    int x = GAP;
    int row = 0;
    for (Chart.Line line : chart.lines()) {
      if (line.name().isEmpty()) {
        continue;
      }
      String name = metrics.shortened(line.name(), area.width - KEY_WIDTH - 2 * GAP);
      int width = KEY_WIDTH + metrics.width(name);
      if (x > GAP && x + width > area.width - GAP) {
        if (row + 1 == MOST_LEGEND_ROWS) {
          Key last = legend.remove(legend.size() - 1);
          legend.add(new Key("…", last.line(), last.x(), row));
          break;
        }
        x = GAP;
        row++;
      }
      legend.add(new Key(name, line, area.x + x, row));
      x += width + 2 * GAP;
    }
    return legend.isEmpty() ? 0 : row + 1;
  }

  private Scale verticalAxis(int intervals, boolean logarithmic) {
    DoubleSummaryStatistics seen = new DoubleSummaryStatistics();
    for (Curve outline : outlines) {
      for (int i = 0; i < outline.size(); i++) {
        if (Scale.shows(outline.y(i), logarithmic)) {
          seen.accept(outline.y(i));
        }
      }
    }
    return Scale.over(seen, logarithmic, intervals, true);
  }

  private void drawAxes(Surface surface) {
    int bottom = frame.y + frame.height;
    int lastY = Integer.MAX_VALUE;
    for (Axis.Tick tick : vertical.ticks()) {
      int y = bottom - (int) Math.round(tick.fraction() * frame.height);
      surface.fill(new Rectangle(frame.x, y, frame.width, 1), GRID);
      if (y + metrics.height() <= lastY) {
        int x = frame.x - GAP - metrics.width(tick.label());
        surface.text(tick.label(), x, y - metrics.height() / 2, FAINT_INK);
        lastY = y;
      }
    }
    int free = area.x;
    for (Axis.Tick tick : horizontal.ticks()) {
      int x = frame.x + (int) Math.round(tick.fraction() * frame.width);
      int width = metrics.width(tick.label());
      surface.fill(new Rectangle(x, frame.y, 1, frame.height), GRID);
      if (x - width / 2 >= free && x + width / 2 <= area.x + area.width) {
        surface.text(tick.label(), x - width / 2, bottom + GAP / 2, FAINT_INK);
        free = x + width / 2 + GAP;
      }
    }
    surface.fill(new Rectangle(frame.x, bottom, frame.width + 1, 1), RULE);
    surface.fill(new Rectangle(frame.x, frame.y, 1, frame.height), RULE);
    String along = metrics.shortened(chart.along(), frame.width);
    int left = frame.x + (frame.width - metrics.width(along)) / 2;
    surface.text(along, left, bottom + GAP / 2 + metrics.height(), FAINT_INK);
  }

  private void drawLine(Surface surface, Chart.Line line, Curve outline, Rectangle within) {
    float[] points = new float[2 * outline.size()];
    for (int i = 0; i < outline.size(); i++) {
      points[2 * i] = pixelX(outline.x(i));
      points[2 * i + 1] = pixelY(outline.y(i));
      if ((chart.counted() || outline.size() == 1)
          && Float.isFinite(points[2 * i + 1])
          && within.contains(Math.round(points[2 * i]), Math.round(points[2 * i + 1]))) {
        surface.dot(points[2 * i], points[2 * i + 1], colour(line));
      }
    }
    int last = outline.size() - 1;
    if (last > 0) {
      // Far beyond the frame, a point is out of the range of the screen's coordinates.
      if (outline.x(0) < from) {
        moveAlong(points, 0, from, outline, 0);
      }
      if (outline.x(last) > to) {
        moveAlong(points, last, to, outline, last - 1);
      }
      stretches(points).forEach(each -> surface.line(each, colour(line), line.dashed(), within));
    }
  }

  /** A line breaks where a logarithmic axis cannot show it. */
  private static List<float[]> stretches(float[] points) {
    List<float[]> stretches = new ArrayList<>();
    int first = 0;
    for (int end = 0; end <= points.length; end += 2) {
      if (end == points.length || !Float.isFinite(points[end + 1])) {
        if (end - first > 2) {
          stretches.add(Arrays.copyOfRange(points, first, end));
        }
        first = end + 2;
      }
    }
    return stretches;
  }

  /** Moves a point to an x on the segment that starts at another. */
  private void moveAlong(float[] points, int point, double x, Curve curve, int start) {
    double share = (x - curve.x(start)) / (curve.x(start + 1) - curve.x(start));
    points[2 * point] = pixelX(x);
    float first = pixelY(curve.y(start));
    points[2 * point + 1] = (float) (first + share * (pixelY(curve.y(start + 1)) - first));
  }

  private float pixelX(double value) {
    return (float) (frame.x + frame.width * (value - from) / (to - from));
  }

  private float pixelY(double value) {
    return (float) (frame.y + frame.height * (1 - vertical.fraction(value)));
  }

  private static int colour(Chart.Line line) {
    return COLOURS[line.colour() % COLOURS.length];
  }
}
