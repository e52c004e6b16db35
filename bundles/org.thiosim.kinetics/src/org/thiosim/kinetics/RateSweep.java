package org.thiosim.kinetics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.thiosim.files.InputException;
import org.thiosim.files.Internal;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;

/**
 * {@link RateSheet}s over a range of one component, of {@code T} or of {@code pH}. From zero, where
 * saturation terms are steepest, the points start close together.
 */
@Internal
public final class RateSweep {
  private final double[] positions;
  private final List<RateSheet> sheets = new ArrayList<>();

  /**
   * Sweeps between two values in the unit that the kinetics declares.
   *
   * @param held changes to the rest of the typical state, as for {@link RateSheet#of}
   * @throws CancellationException once the thread is interrupted
   */
  public RateSweep(
      Kinetics kinetics, String name, double from, double to, int points, List<Yaml.Entry> held) {
    if (!(from < to) || points < 2) {
      throw new InputException("the range of '" + name + "' must end above its start");
    }
    positions =
        IntStream.range(0, points)
            .mapToDouble(i -> Math.pow(i / (points - 1.0), from == 0 ? 2 : 1))
            .map(share -> share == 1 ? to : from + (to - from) * share)
            .toArray();
    for (double position : positions) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      Location place = Location.of(name + " = " + position);
      List<Yaml.Entry> changes = new ArrayList<>(held);
      changes.add(
          new Yaml.Entry(
              new Yaml.Scalar(name, place), new Yaml.Scalar(Double.toString(position), place)));
      sheets.add(RateSheet.of(kinetics, changes));
    }
  }

  public double[] positions() {
    return positions.clone();
  }

  /** The rows at the first position. Every other has the same, with other values. */
  public List<RateSheet.Row> rows() {
    return sheets.get(0).rows();
  }

  /** One of the {@link #rows} at each position. */
  public double[] values(int row) {
    return sheets.stream().mapToDouble(sheet -> sheet.rows().get(row).value()).toArray();
  }

  /** The limits of the kinetics that some part of the range is beyond. */
  public List<String> warnings() {
    return sheets.stream().flatMap(sheet -> sheet.warnings().stream()).distinct().toList();
  }
}
