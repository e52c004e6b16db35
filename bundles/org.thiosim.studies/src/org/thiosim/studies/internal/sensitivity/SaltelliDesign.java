package org.thiosim.studies.internal.sensitivity;

import java.util.Arrays;
import java.util.function.Supplier;
import org.hipparchus.random.RandomGenerator;
import org.thiosim.studies.internal.trial.EvenPoints;

/**
 * The points for Sobol indices, one after another. Each sample gives A, B, and then for each factor
 * A with that factor from B (Saltelli et al. 2010). Each replicate has a shift of its own.
 */
final class SaltelliDesign implements Supplier<double[]> {
  private final int factors;
  private final long samplesPerReplicate;
  private final RandomGenerator random;
  private EvenPoints points;
  private double[] pair = new double[0];
  private long given;

  SaltelliDesign(int factors, long samplesPerReplicate, RandomGenerator random) {
    this.factors = factors;
    this.samplesPerReplicate = samplesPerReplicate;
    this.random = random;
    points = new EvenPoints(2 * factors, random);
  }

  @Override
  public double[] get() {
    int place = (int) (given % (factors + 2));
    if (place == 0) {
      long sample = given / (factors + 2);
      if (sample > 0 && sample % samplesPerReplicate == 0) {
        points = new EvenPoints(2 * factors, random);
      }
      pair = points.get();
    }
    given++;
    int from = place == 1 ? factors : 0;
    double[] point = Arrays.copyOfRange(pair, from, from + factors);
    if (place >= 2) {
      point[place - 2] = pair[factors + place - 2];
    }
    return point;
  }
}
