package org.thiosim.studies.internal.sensitivity;

import java.util.function.Supplier;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.util.MathArrays;

/**
 * The points of Morris's design in the unit cube, one after another. A trajectory starts on a grid
 * and moves each factor once, in a random order, by half its range. The grid has the middles of
 * equal shares, so that a distribution without ends can be sampled too.
 */
final class Trajectories implements Supplier<double[]> {
  private final int levels;
  private final RandomGenerator random;
  private final double[] point;
  private final int[] order;
  private int step;

  /** The number of levels is even. */
  Trajectories(int factors, int levels, RandomGenerator random) {
    this.levels = levels;
    this.random = random;
    point = new double[factors];
    order = MathArrays.natural(factors);
    step = factors;
  }

  @Override
  public double[] get() {
    if (step == point.length) {
      step = 0;
      MathArrays.shuffle(order, random);
      for (int i = 0; i < point.length; i++) {
        point[i] = (random.nextInt(levels) + 0.5) / levels;
      }
    } else {
      int moved = order[step++];
      point[moved] += point[moved] < 0.5 ? 0.5 : -0.5;
    }
    return point.clone();
  }

  boolean isAtStart() {
    return step == 0;
  }

  /** The factor by which the last point differs from the one before it. */
  int moved() {
    return order[step - 1];
  }

  /** How far that factor has moved. */
  double move() {
    return point[moved()] > 0.5 ? 0.5 : -0.5;
  }
}
