package org.thiosim.benchmarks;

import java.util.SplittableRandom;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;

/**
 * What is drawn for one input of an example, in SI units.
 *
 * @param logarithmic whether the draws between the ends are spread evenly over the top decades
 */
record InputRange(String path, Unit unit, double lowest, double highest, boolean logarithmic) {
  private static final double MOST_TIMES_THE_EXAMPLE = 10;
  private static final double DECADES = 2;
  private static final double POTENTIAL_SWING = 0.1;
  private static final double SHARE_AT_EACH_END = 0.05;

  /** The declared range, with ends around the example's own value where it has none. */
  static InputRange around(String path, Quantity example, Range declared) {
    Unit unit = example.unit();
    double value = example.si();
    if (Double.isFinite(declared.maximum() - declared.minimum())) {
      return new InputRange(path, unit, declared.minimum(), declared.maximum(), false);
    }
    if (unit.dimension().equals(Unit.parse("V").dimension())) {
      return new InputRange(path, unit, value - POTENTIAL_SWING, value + POTENTIAL_SWING, false);
    }
    boolean share = unit.dimension().equals(Dimension.NONE) && unit.scale() < 1;
    double highest = Math.min(MOST_TIMES_THE_EXAMPLE * value, share ? 1 : Double.MAX_VALUE);
    double lowest = declared.contains(0) ? 0 : highest / Math.pow(10, DECADES);
    return new InputRange(path, unit, lowest, highest, true);
  }

  Quantity draw(SplittableRandom random) {
    double end = random.nextDouble();
    double between = random.nextDouble();
    double value;
    if (end < 2 * SHARE_AT_EACH_END) {
      value = end < SHARE_AT_EACH_END ? lowest : highest;
    } else if (logarithmic) {
      value = highest / Math.pow(10, DECADES * between);
    } else {
      value = lowest + between * (highest - lowest);
    }
    // As a user would type it, so that the command which is printed repeats the run.
    return Quantity.parseOrAssume(Numbers.brief(unit.fromSi(value)), unit, path);
  }
}
