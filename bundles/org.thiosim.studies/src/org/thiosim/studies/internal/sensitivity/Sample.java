package org.thiosim.studies.internal.sensitivity;

import java.util.Arrays;

/** The values that one quantity took in many runs. */
final class Sample {
  /** The shares at which a sample is reported: its median and its middle 95 %. */
  private static final double[] SHARES = {0.025, 0.5, 0.975};

  private final Moments moments = new Moments();
  private double[] values = new double[16];
  private int size;

  /** NaN, which stands for a failed run, is left out. */
  void add(double value) {
    if (!Double.isNaN(value)) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = value;
      moments.add(value);
    }
  }

  Moments moments() {
    return moments;
  }

  /** The quantiles at {@link #SHARES}, with the k-th of n values at the share (k − 1/2)/n. */
  double[] quantiles() {
    Arrays.sort(values, 0, size);
    return Arrays.stream(SHARES).map(this::quantile).toArray();
  }

  /** The edges of so many equal bins, and then the count in each. */
  double[][] histogram(int bins) {
    Arrays.sort(values, 0, size);
    double least = values[0];
    double width = (values[size - 1] - least) / bins;
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, edge -> least + edge * width);
    double[] counts = new double[bins];
    for (int i = 0; i < size; i++) {
      counts[Math.min(bins - 1, (int) ((values[i] - least) / width))]++;
    }
    return new double[][] {edges, counts};
  }

  private double quantile(double share) {
    if (size == 0) {
      return Double.NaN;
    }
    double place = Math.max(0, Math.min(size - 1, share * size - 0.5));
    int below = (int) place;
    return values[below]
        + (place - below) * (values[Math.min(below + 1, size - 1)] - values[below]);
  }
}
