package org.thiosim.studies.internal.sensitivity;

/** The mean and spread of a stream of numbers, by Welford's updates. */
final class Moments {
  private long count;
  private double mean;
  private double squares;

  /** NaN, which stands for a failed run, is left out. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      double deviation = value - mean;
      mean += deviation / ++count;
      squares += deviation * (value - mean);
    }
  }

  long count() {
    return count;
  }

  double mean() {
    return count == 0 ? Double.NaN : mean;
  }

  double standardDeviation() {
    return count < 2 ? Double.NaN : Math.sqrt(squares / (double) (count - 1));
  }

  Estimate estimateOfMean() {
    return Estimate.of(mean(), standardDeviation() / Math.sqrt((double) count), count);
  }
}
