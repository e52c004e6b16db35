package org.thiosim.studies.internal.trial;

import java.util.function.Supplier;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Points that fill the unit cube evenly: Sobol's sequence with a random digital shift, which makes
 * each point uniform and keeps the sequence even. No coordinate is 0 or 1.
 */
public final class EvenPoints implements Supplier<double[]> {
  private static final int BITS = 52;

  private final SobolSequenceGenerator sequence;
  private final long[] shifts;

  public EvenPoints(int dimensions, RandomGenerator random) {
    sequence = new SobolSequenceGenerator(dimensions);
    shifts = new long[dimensions];
    for (int i = 0; i < dimensions; i++) {
      shifts[i] = random.nextLong() >>> (Long.SIZE - BITS);
    }
  }

  @Override
  public double[] get() {
    double[] point = sequence.nextVector();
    for (int i = 0; i < point.length; i++) {
      point[i] = Math.scalb(((long) Math.scalb(point[i], BITS) ^ shifts[i]) + 0.5, -BITS);
    }
    return point;
  }
}
