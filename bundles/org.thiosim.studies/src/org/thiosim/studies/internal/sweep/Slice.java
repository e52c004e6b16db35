package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.tables.report.Plot;

/**
 * The responses over the first two factors of a sweep, with any others at their middle levels. It
 * keeps no more levels than a plot can show.
 */
final class Slice {
  private static final int MOST_LEVELS = 201;

  /** Up to so many levels of the second factor are drawn as lines too. */
  private static final int MOST_LINES = 6;

  private final Grid grid;
  private final List<Response> responses;
  private final int[] across;
  private final int[] up;

  /** By response, then across, then up. */
  private final double[][][] values;

  Slice(Grid grid, List<Response> responses) {
    this.grid = grid;
    this.responses = responses;
    across = keptLevels(0);
    up = isMap() ? keptLevels(1) : new int[] {0};
    values = new double[responses.size()][across.length][up.length];
  }

  void add(long point, double[] answered) {
    for (int axis = 2; axis < grid.axes().size(); axis++) {
      if (grid.level(point, axis) != middleOf(axis)) {
        return;
      }
    }
    int column = Arrays.binarySearch(across, grid.level(point, 0));
    int row = isMap() ? Arrays.binarySearch(up, grid.level(point, 1)) : 0;
    for (int i = 0; column >= 0 && row >= 0 && i < answered.length; i++) {
      values[i][column][row] = answered[i];
    }
  }

  /** Says where the other factors are, or is empty if there are none. */
  String remark() {
    int count = grid.axes().size();
    if (count <= 2) {
      return "";
    }
    double[] middles =
        IntStream.range(2, count)
            .mapToDouble(axis -> grid.axes().get(axis).values().get(middleOf(axis)))
            .toArray();
    return "The plots are with %s."
        .formatted(RunTable.inWords(grid.factors().subList(2, count), middles));
  }

  /** The map of one response with the lines of the limits, for a sweep of two factors or more. */
  Plot map(int response, List<Limit> limits) {
    Levels second = grid.axes().get(1);
    Plot plot =
        plot(response, second.factor().heading())
            .map(responses.get(response).heading(), first(), second(), values[response]);
    for (Limit limit : limits) {
      plot.contour(limit.toString(), first(), second(), values[limit.place()], limit.bound());
    }
    return second.logarithmic() ? plot.logarithmicY() : plot;
  }

  List<Plot> plots(int count, List<Limit> limits) {
    List<Plot> plots = new ArrayList<>();
    for (int response = 0; response < count; response++) {
      if (isMap()) {
        plots.add(map(response, limits));
      }
      if (up.length <= MOST_LINES) {
        plots.add(lines(response, limits));
      }
    }
    return plots;
  }

  private Plot lines(int response, List<Limit> limits) {
    Plot plot = plot(response, responses.get(response).heading());
    for (int row = 0; row < up.length; row++) {
      int level = row;
      String name =
          isMap()
              ? RunTable.inWords(grid.factors().subList(1, 2), new double[] {second()[row]})
              : responses.get(response).name();
      double[] line =
          Arrays.stream(values[response]).mapToDouble(column -> column[level]).toArray();
      plot.line(name, first(), line);
    }
    limits.stream()
        .filter(limit -> limit.place() == response)
        .forEach(limit -> plot.level(limit.toString(), limit.bound()));
    return plot;
  }

  private Plot plot(int response, String verticalTitle) {
    Levels first = grid.axes().get(0);
    Plot plot = new Plot(responses.get(response).name(), first.factor().heading(), verticalTitle);
    return first.logarithmic() ? plot.logarithmicX() : plot;
  }

  private double[] first() {
    return Arrays.stream(across).mapToDouble(grid.axes().get(0).values()::get).toArray();
  }

  private double[] second() {
    return Arrays.stream(up).mapToDouble(grid.axes().get(1).values()::get).toArray();
  }

  private boolean isMap() {
    return grid.axes().size() > 1;
  }

  private int middleOf(int axis) {
    return grid.axes().get(axis).size() / 2;
  }

  private int[] keptLevels(int axis) {
    long last = grid.axes().get(axis).size() - 1L;
    int kept = (int) Math.min(last + 1, MOST_LEVELS);
    return IntStream.range(0, kept).map(i -> (int) (i * last / (kept - 1))).toArray();
  }
}
