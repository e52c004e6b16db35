package org.thiosim.studies.internal.fit.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A least-squares problem whose residuals fall into series, each of which has one weight. */
public final class Problem {
  private final List<FreeParameter> parameters;
  private final Function<double[], Residuals> model;
  private final int[] series;
  private final double accuracy;
  private final double[] weights;

  /**
   * A problem whose weights are 1.
   *
   * @param model gives new residuals for values of the parameters, or throws a {@link ModelFailure}
   * @param series for each residual the number of its series, from 0 and without gaps
   * @param accuracy the relative error with which the model is computed
   */
  public Problem(
      List<FreeParameter> parameters,
      Function<double[], Residuals> model,
      int[] series,
      double accuracy) {
    this(parameters, model, series.clone(), accuracy, ones(series));
  }

  private Problem(
      List<FreeParameter> parameters,
      Function<double[], Residuals> model,
      int[] series,
      double accuracy,
      double[] weights) {
    if (series.length <= parameters.size()) {
      throw new IllegalArgumentException("a fit needs more residuals than parameters");
    }
    this.parameters = List.copyOf(parameters);
    this.model = model;
    this.series = series;
    this.accuracy = accuracy;
    this.weights = weights;
  }

  /** This problem with the residuals of each series multiplied by another weight. */
  public Problem weighted(double[] newWeights) {
    return new Problem(parameters, model, series, accuracy, newWeights.clone());
  }

  public List<FreeParameter> parameters() {
    return parameters;
  }

  public double[] start() {
    return parameters.stream().mapToDouble(FreeParameter::start).toArray();
  }

  public double[] weights() {
    return weights.clone();
  }

  public int size() {
    return series.length;
  }

  public int degreesOfFreedom() {
    return size() - parameters.size();
  }

  /** The weighted residuals, all finite. */
  public Residuals at(double[] values) {
    Residuals residuals = model.apply(values.clone());
    for (int row = 0; row < series.length; row++) {
      double weight = weights[series[row]];
      residuals.values()[row] *= weight;
      for (int column = 0; column < values.length; column++) {
        residuals.jacobian()[row][column] *= weight;
      }
    }
    if (!residuals.isFinite()) {
      throw new ModelFailure("a result or its derivative is not finite");
    }
    return residuals;
  }

  int seriesOf(int residual) {
    return series[residual];
  }

  /** The sum over each series of a term for each residual. */
  double[] bySeries(double[] terms) {
    double[] sums = new double[weights.length];
    for (int row = 0; row < series.length; row++) {
      sums[series[row]] += terms[row];
    }
    return sums;
  }

  double[] squaresBySeries(Residuals residuals) {
    return bySeries(Arrays.stream(residuals.values()).map(value -> value * value).toArray());
  }

  double[] countsBySeries() {
    double[] ones = new double[series.length];
    Arrays.fill(ones, 1);
    return bySeries(ones);
  }

  double accuracy() {
    return accuracy;
  }

  /** The variance of a residual. One that is below the model's own error means nothing. */
  double variance(double sumOfSquares) {
    double error = accuracy * Arrays.stream(weights).max().orElseThrow();
    return Math.max(sumOfSquares / degreesOfFreedom(), error * error);
  }

  private static double[] ones(int[] series) {
    double[] ones = new double[Arrays.stream(series).max().orElse(0) + 1];
    Arrays.fill(ones, 1);
    return ones;
  }
}
