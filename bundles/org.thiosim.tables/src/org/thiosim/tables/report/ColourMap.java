package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.List;
import org.thiosim.tables.report.Axis.Tick;

/** Filled contours, with a bar that gives the value of each colour. */
final class ColourMap implements Mark {
  /** Even steps along viridis, by Smith and van der Walt (CC0), which also reads in grey. */
  private static final List<Integer> VIRIDIS =
      List.of(
          0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
          0xfde725);

  private static final int MOST_BANDS = 12;
  private static final int FAILED = 0xdfe2e6;
  private static final double BAR_GAP = 10;
  private static final double BAR_WIDTH = 12;
  private static final double TITLE_WIDTH = 24;

  private final String title;
  private final Grid grid;
  private final Scale scale;

  /** The bands' ends on the scale, from 0 to 1. */
  private final double[] ends;

  ColourMap(String title, Grid grid) {
    this.title = title;
    this.grid = grid;
    scale = Scale.over(grid.range(), grid.isLogarithmic(), MOST_BANDS, true);
    ends = scale.ticks().stream().mapToDouble(Tick::fraction).toArray();
  }

  @Override
  public String name() {
    return grid.hasFailed() ? "failed" : "";
  }

  @Override
  public Layer layer() {
    return Layer.MAP;
  }

  @Override
  public void cover(Extent extent) {
    grid.cover(extent);
  }

  /** The room that the bar takes at the right of the frame. */
  double margin(Pen pen) {
    return BAR_GAP + BAR_WIDTH + scale.widestLabel(pen) + TITLE_WIDTH;
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    Grid.Cut all = grid.cut(frame, z -> 1);
    pen.fill(all.areas(), colour(0), 1);
    for (int band = 1; band + 1 < ends.length; band++) {
      double level = ends[band];
      pen.fill(grid.cut(frame, z -> scale.fraction(z) - level).areas(), colour(band), 1);
    }
    drawFailed(pen, all.failed());
    if (grid.range().getCount() > 0) {
      drawBar(pen, frame);
    }
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    drawFailed(pen, List.of(Mark.keyBox(x, y)));
  }

  private static void drawFailed(Pen pen, List<double[]> cells) {
    List<double[]> crosses = new ArrayList<>();
    for (double[] cell : cells) {
      crosses.add(new double[] {cell[0], cell[1], cell[4], cell[5]});
      crosses.add(new double[] {cell[2], cell[3], cell[6], cell[7]});
    }
    pen.fill(cells, FAILED, 1);
    pen.stroke(crosses, new Pen.Stroke(Style.AXIS.colour(), 0.6));
  }

  private void drawBar(Pen pen, Frame frame) {
    double left = frame.right() + BAR_GAP;
    for (int band = 0; band + 1 < ends.length; band++) {
      double[] box = Outline.rectangle(left, frame.top(), left + BAR_WIDTH, frame.up(ends[band]));
      pen.fill(List.of(box), colour(band), 1);
    }
    int every = (int) Math.ceil(12.0 * ends.length / Math.max(1, frame.bottom() - frame.top()));
    for (int end = 0; end < ends.length; end += every) {
      String label = scale.ticks().get(end).label();
      double y = frame.up(ends[end]) + 4;
      pen.text(label, left + BAR_WIDTH + 4, y, Pen.Anchor.START, Style.FAINT_INK);
    }
    pen.text(title, frame.right() + margin(pen) - 5, frame.up(0.5), Pen.Anchor.UPRIGHT, Style.INK);
  }

  private int colour(int band) {
    double place = (VIRIDIS.size() - 1.0) * band / Math.max(1, ends.length - 2);
    int below = Math.min((int) place, VIRIDIS.size() - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = (VIRIDIS.get(below) >> shift) & 0xff;
      int to = (VIRIDIS.get(below + 1) >> shift) & 0xff;
      colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return colour;
  }
}
