package org.thiosim.studies.internal.control;

import java.util.List;
import java.util.function.Function;
import org.thiosim.equations.units.Unit;

/**
 * A kind of controller, with the settings that tuning chooses.
 *
 * @param key one word, for files
 * @param maker makes a new controller of a value for each knob
 */
record Scheme(String key, String name, List<Knob> knobs, Function<double[], Controller> maker) {
  /** A setting that keeps the sign of its start, which is not 0. */
  record Knob(String name, Unit unit, double start) {}

  double[] starts() {
    return knobs.stream().mapToDouble(Knob::start).toArray();
  }
}
