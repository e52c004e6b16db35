package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Values at the crossings of a rectangular grid, which marching squares cut at any level. */
final class Grid {
  /** The corners of a cell in turn, as steps in i and j. */
  private static final int[] STEP_I = {0, 1, 1, 0};

  private static final int[] STEP_J = {0, 0, 1, 1};

  /** What lies at or above a level, its border, and the cells that lack a corner. */
  record Cut(List<double[]> areas, List<double[]> borders, List<double[]> failed) {}

  private final double[] xs;
  private final double[] ys;
  private final double[][] zs;
  private final double[] sorted;

  Grid(double[] x, double[] y, double[][] z) {
    if (z.length != x.length) {
      throw new IllegalArgumentException(z.length + " rows of z for " + x.length + " x values");
    }
    xs = x.clone();
    ys = y.clone();
    zs = Arrays.stream(z).map(row -> Mark.copy(row, y.length)).toArray(double[][]::new);
    sorted =
        Arrays.stream(zs)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
  }

  void cover(Extent extent) {
    for (double x : xs) {
      for (double y : ys) {
        extent.point(x, y);
      }
    }
  }

  DoubleSummaryStatistics range() {
    return Arrays.stream(sorted).summaryStatistics();
  }

  boolean hasFailed() {
    return sorted.length < xs.length * ys.length;
  }

  /**
   * Whether the values span decades, so that most would share the lowest band of a linear scale.
   */
  boolean isLogarithmic() {
    double most = sorted.length == 0 ? 0 : sorted[sorted.length - 1];
    return most > 0
        && sorted[0] > 0
        && sorted[0] < most / 100
        && sorted[sorted.length / 2] < most / 10;
  }

  /**
   * Cuts the grid in the pixels of a frame.
   *
   * @param height of a value above the level; it is interpolated along the edges of cells
   */
  Cut cut(Frame frame, DoubleUnaryOperator height) {
    double[] across = Arrays.stream(xs).map(frame::x).toArray();
    double[] up = Arrays.stream(ys).map(frame::y).toArray();
    double[][] heights = new double[xs.length][];
    Arrays.setAll(
        heights,
        i ->
            Arrays.stream(zs[i])
                .map(z -> Double.isFinite(z) ? height.applyAsDouble(z) : Double.NaN)
                .toArray());
    Cut cut = new Cut(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i + 1 < xs.length; i++) {
      // Whole cells of a column are joined, which keeps a report small.
      double[] whole = null;
      for (int j = 0; j + 1 < ys.length; j++) {
        Cell cell = new Cell(across, up, heights, i, j);
        if (!cell.isWhole()) {
          whole = null;
          cell.addTo(cut);
        } else if (whole == null) {
          whole = cell.rectangle();
          cut.areas().add(whole);
        } else {
          whole[5] = up[j + 1];
          whole[7] = up[j + 1];
        }
      }
    }
    return cut;
  }

  private static final class Cell {
    private final double[] xs = new double[4];
    private final double[] ys = new double[4];
    private final double[] heights = new double[4];

    Cell(double[] across, double[] up, double[][] all, int i, int j) {
      Arrays.setAll(xs, corner -> across[i + STEP_I[corner]]);
      Arrays.setAll(ys, corner -> up[j + STEP_J[corner]]);
      Arrays.setAll(heights, corner -> all[i + STEP_I[corner]][j + STEP_J[corner]]);
    }

    boolean isWhole() {
      return isShown() && Arrays.stream(heights).allMatch(height -> height >= 0);
    }

    double[] rectangle() {
      return Outline.rectangle(xs[0], ys[0], xs[2], ys[2]);
    }

    void addTo(Cut cut) {
      double sum = Arrays.stream(heights).sum();
      if (!isShown()) {
        return;
      }
      if (Double.isNaN(sum)) {
        cut.failed().add(rectangle());
        return;
      }
      // The two high corners of a saddle are joined if its middle is high too.
      boolean joined = sum >= 0 && isHigh(0) == isHigh(2) && isHigh(1) == isHigh(3);
      Outline area = new Outline();
      for (int low = 0; low < 4; low++) {
        if (!isHigh(low) && isHigh(low + 1)) {
          double[] enters = crossing(low);
          area.to(enters[0], enters[1]);
          int high = low;
          while (isHigh(high + 1)) {
            high++;
            area.to(xs[high % 4], ys[high % 4]);
          }
          double[] leaves = crossing(high);
          double[] next = joined ? crossing(high + 1) : enters;
          area.to(leaves[0], leaves[1]);
          cut.borders().add(new double[] {leaves[0], leaves[1], next[0], next[1]});
          if (!joined || low >= 2) {
            cut.areas().add(area.points());
            area = new Outline();
          }
        }
      }
    }

    private boolean isShown() {
      return Double.isFinite(xs[0] + xs[2] + ys[0] + ys[2]);
    }

    private boolean isHigh(int corner) {
      return heights[corner % 4] >= 0;
    }

    /** Where the level crosses the edge from a corner to the next. */
    private double[] crossing(int corner) {
      // Both cells on an edge count from its high end, and so get the very same point.
      int high = (isHigh(corner) ? corner : corner + 1) % 4;
      int low = (isHigh(corner) ? corner + 1 : corner) % 4;
      double share = heights[high] / (heights[high] - heights[low]);
      return new double[] {
        xs[high] + share * (xs[low] - xs[high]), ys[high] + share * (ys[low] - ys[high])
      };
    }
  }
}
