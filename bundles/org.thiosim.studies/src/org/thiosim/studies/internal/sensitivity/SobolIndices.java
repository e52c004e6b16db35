package org.thiosim.studies.internal.sensitivity;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The Sobol indices of one response, from sums that need no memory of the runs. The estimators are
 * (b) and (f) of table 2 in Saltelli et al. (2010).
 *
 * <p>The samples of an even sequence are not independent, so a bootstrap over them would overstate
 * the error. The intervals come from a jackknife over independently shifted replicates.
 */
final class SobolIndices {
  private static final int COUNT = 0;
  private static final int SUM = 1;
  private static final int SQUARES = 2;
  private static final int FIRST_OF_FACTORS = 3;

  // For each factor, with d the change when it alone is taken from B.
  private static final int CHANGE = 0;
  private static final int CHANGE_TIMES_B = 1;
  private static final int CHANGE_SQUARED = 2;
  private static final int PER_FACTOR = 3;

  private final double[][] replicates;

  /** Taken off every value, so that a large mean does not swamp a small variance. */
  private double origin = Double.NaN;

  SobolIndices(int factors, int replicateCount) {
    replicates = new double[replicateCount][FIRST_OF_FACTORS + PER_FACTOR * factors];
  }

  /** Adds a sample in the order of {@link SaltelliDesign}, unless one of its runs failed. */
  void add(int replicate, double[] sample) {
    if (Arrays.stream(sample).anyMatch(Double::isNaN)) {
      return;
    }
    if (Double.isNaN(origin)) {
      origin = sample[0];
    }
    double a = sample[0] - origin;
    double b = sample[1] - origin;
    double[] sums = replicates[replicate];
    sums[COUNT]++;
    sums[SUM] += (a + b) / 2;
    sums[SQUARES] += (a * a + b * b) / 2;
    for (int factor = 0; factor < sample.length - 2; factor++) {
      double change = sample[factor + 2] - sample[0];
      sums[place(factor, CHANGE)] += change;
      sums[place(factor, CHANGE_TIMES_B)] += change * b;
      sums[place(factor, CHANGE_SQUARED)] += change * change;
    }
  }

  /** Whether the response varied by more than rounding, without which it has no indices. */
  boolean varies() {
    return relativeSpread() > 1e-12;
  }

  /** The standard deviation as a part of one of the values; NaN if there are none, or all are 0. */
  double relativeSpread() {
    return Math.sqrt(variance(sumsWithout(-1))) / Math.abs(origin);
  }

  Estimate firstOrder(int factor) {
    return jackknife(
        sums ->
            (mean(sums, place(factor, CHANGE_TIMES_B))
                    - mean(sums, SUM) * mean(sums, place(factor, CHANGE)))
                / variance(sums));
  }

  Estimate total(int factor) {
    return jackknife(sums -> mean(sums, place(factor, CHANGE_SQUARED)) / 2 / variance(sums));
  }

  private Estimate jackknife(ToDoubleFunction<double[]> index) {
    Moments without = new Moments();
    for (int replicate = 0; replicate < replicates.length; replicate++) {
      without.add(index.applyAsDouble(sumsWithout(replicate)));
    }
    int count = replicates.length;
    double error = without.standardDeviation() * (count - 1) / Math.sqrt(count);
    return Estimate.of(index.applyAsDouble(sumsWithout(-1)), error, count);
  }

  private double[] sumsWithout(int leftOut) {
    double[] sums = new double[replicates[0].length];
    for (int replicate = 0; replicate < replicates.length; replicate++) {
      for (int i = 0; i < sums.length && replicate != leftOut; i++) {
        sums[i] += replicates[replicate][i];
      }
    }
    return sums;
  }

  private static double variance(double[] sums) {
    return mean(sums, SQUARES) - mean(sums, SUM) * mean(sums, SUM);
  }

  private static double mean(double[] sums, int place) {
    return sums[place] / sums[COUNT];
  }

  private static int place(int factor, int sum) {
    return FIRST_OF_FACTORS + PER_FACTOR * factor + sum;
  }
}
