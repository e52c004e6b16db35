package org.thiosim.studies.internal.sensitivity;

import org.hipparchus.distribution.continuous.TDistribution;

/** A value with its 95 % confidence interval. */
record Estimate(double value, double low, double high) {
  /** By Student's t, for a standard error from so many independent samples. */
  static Estimate of(double value, double standardError, long samples) {
    double half =
        samples < 2
            ? Double.NaN
            : new TDistribution(samples - 1.0).inverseCumulativeProbability(0.975) * standardError;
    return new Estimate(value, value - half, value + half);
  }

  double[] numbers() {
    return new double[] {value, low, high};
  }
}
