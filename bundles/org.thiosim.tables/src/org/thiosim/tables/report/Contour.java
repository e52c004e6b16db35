package org.thiosim.tables.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The line along which a grid has one value. */
record Contour(String name, Grid grid, double level) implements Mark {
  private record End(double x, double y) {}

  @Override
  public Layer layer() {
    return Layer.REFERENCE;
  }

  @Override
  public void cover(Extent extent) {
    grid.cover(extent);
  }

  @Override
  public void draw(Pen pen, Frame frame, Style style) {
    // Interpolated as in a map of the same grid, so that the line follows its bands.
    boolean logarithmic = grid.isLogarithmic() && level > 0;
    Grid.Cut cut = grid.cut(frame, z -> logarithmic ? Math.log(z / level) : z - level);
    frame.stroke(pen, join(cut.borders()), stroke(style));
  }

  @Override
  public void drawKey(Pen pen, double x, double y, Style style) {
    pen.stroke(List.of(Mark.keyLine(x, y)), stroke(style));
  }

  private static Pen.Stroke stroke(Style style) {
    return new Pen.Stroke(Style.INK, 2, style.dashes());
  }

  /** Chains pieces, which all have the high side on one hand, so that dashes run on. */
  private static List<double[]> join(List<double[]> pieces) {
    Map<End, List<End>> following = new HashMap<>();
    Set<End> reached = new HashSet<>();
    List<End> starts = new ArrayList<>();
    for (double[] piece : pieces) {
      End from = new End(piece[0], piece[1]);
      End to = new End(piece[2], piece[3]);
      if (!from.equals(to)) {
        following.computeIfAbsent(from, key -> new ArrayList<>()).add(to);
        reached.add(to);
        starts.add(from);
      }
    }
    // Open lines are followed from their first piece; what is left are loops.
    starts.sort(Comparator.comparing(reached::contains));
    List<double[]> lines = new ArrayList<>();
    for (End start : starts) {
      Outline line = new Outline().to(start.x(), start.y());
      List<End> next = following.getOrDefault(start, List.of());
      boolean any = !next.isEmpty();
      while (!next.isEmpty()) {
        End at = next.remove(0);
        line.to(at.x(), at.y());
        next = following.getOrDefault(at, List.of());
      }
      if (any) {
        lines.add(line.points());
      }
    }
    return lines;
  }
}
