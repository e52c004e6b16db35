package org.thiosim.studies.internal.fit.design;

import java.nio.file.Path;
import java.util.List;
import org.thiosim.equations.units.Unit;

/**
 * Measurements on the plant under one set of changes.
 *
 * @param rowCount the rows within its window, whether they have numbers or not
 * @param timeUnit in which its times are shown
 * @param tolerance of the solver
 * @param notes what was assumed or left out in reading it
 */
public record Experiment(
    String name,
    Path file,
    boolean heldOut,
    Timing timing,
    List<Series> series,
    List<Batch> batches,
    int rowCount,
    Unit timeUnit,
    double tolerance,
    List<String> notes) {

  /** When in a run the rows hold. */
  public enum Timing {
    SERIES,
    ONE_MOMENT,
    STEADY
  }

  /** The numbers of one of its series. */
  public List<Point> measured(int index) {
    return batches.stream()
        .flatMap(batch -> batch.points().stream())
        .filter(point -> point.series() == index && point.isMeasured())
        .toList();
  }
}
