package org.thiosim.studies.internal.fit.design;

import java.util.List;
import java.util.Map;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.SensitivityModel;

/**
 * The rows of an experiment that have the same conditions, and so are one run of the plant.
 *
 * @param points in order of time; at least one
 */
public record Batch(SensitivityModel model, Map<String, Quantity> conditions, List<Point> points) {
  public double lastTime() {
    return points.get(points.size() - 1).time();
  }

  public double[] times() {
    return points.stream().mapToDouble(Point::time).toArray();
  }
}
