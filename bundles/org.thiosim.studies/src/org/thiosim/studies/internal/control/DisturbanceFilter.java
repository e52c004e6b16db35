package org.thiosim.studies.internal.control;

import java.util.Arrays;

/**
 * A Kalman filter that puts all that a plant does beyond its twin down to a disturbance w, which
 * adds to the moved setting and drifts as a random walk. The twin is given the estimate of w, and
 * so follows the plant. What it has missed of w still acts on the plant alone:
 *
 * <pre>
 * x_i ← x_(i+1) + h_(i+1) (w − given)      x_N ← decay × x_(N−1)      measured − twin = x_0 + noise
 * </pre>
 *
 * <p>Here x_i is that effect i samples ahead, and h the response to a pulse. The state is x and w.
 */
final class DisturbanceFilter {
  private final int horizon;
  private final double noise;
  private final double drift;
  private final double[] state;
  private final double[][] covariance;

  /** The last three are standard deviations: of the sensor, of w in a sample, and of w at first. */
  DisturbanceFilter(int horizon, double noise, double drift, double doubt) {
    this.horizon = horizon;
    this.noise = noise;
    this.drift = drift;
    state = new double[horizon + 2];
    covariance = new double[horizon + 2][horizon + 2];
    covariance[horizon + 1][horizon + 1] = doubt * doubt;
  }

  double disturbance() {
    return state[horizon + 1];
  }

  /** By how much the plant will be above the twin, if that is given so much of the disturbance. */
  double excess(int samples, StepResponse response, double given) {
    return state[samples] + response.step(samples) * (disturbance() - given);
  }

  /** Goes on by a sample in which the twin was given so much. */
  void advance(StepResponse response, double given) {
    shift(state, response, given);
    // F P Fᵀ, by rows and then by columns.
    for (int side = 0; side < 2; side++) {
      for (double[] row : covariance) {
        shift(row, response, 0);
      }
      transpose();
    }
    covariance[horizon + 1][horizon + 1] += drift * drift;
  }

  /** Takes in by how much the sensor reads above the twin. */
  void correct(double difference) {
    double[] withOutput = covariance[0].clone();
    double variance = withOutput[0] + noise * noise;
    double surprise = difference - state[0];
    for (int i = 0; i < state.length; i++) {
      state[i] += withOutput[i] / variance * surprise;
      double[] row = covariance[i];
      double own = withOutput[i];
      Arrays.setAll(row, j -> row[j] - own * withOutput[j] / variance);
    }
  }

  private void shift(double[] vector, StepResponse response, double given) {
    double missed = vector[horizon + 1] - given;
    for (int i = 0; i < horizon; i++) {
      vector[i] = vector[i + 1] + response.pulse(i + 1) * missed;
    }
    vector[horizon] = response.decay() * vector[horizon - 1];
  }

  private void transpose() {
    for (int i = 0; i < covariance.length; i++) {
      for (int j = 0; j < i; j++) {
        double above = covariance[j][i];
        covariance[j][i] = covariance[i][j];
        covariance[i][j] = above;
      }
    }
  }
}
