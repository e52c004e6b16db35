package org.thiosim.studies.internal.fit.estimation;

import java.util.Arrays;

/** What is minimised, in terms of the sums of squares of the series. */
public enum Weighting {
  /** The total of the sums: the residuals are already divided by their standard deviations. */
  GIVEN,
  /** The likelihood of normal noise with an unknown variance in each series. */
  ESTIMATED,
  /**
   * Equations 10 and 11 of Mora et al. (2016): the total of the norms of the series, each over its
   * number of points. The residuals are already divided by the means of their series.
   */
  MORA;

  /** Lower is better. For {@link #ESTIMATED} it is the weighted geometric mean of the variances. */
  double objective(double[] squares, double[] counts) {
    double total = 0;
    for (int i = 0; i < squares.length; i++) {
      total +=
          switch (this) {
            case GIVEN -> squares[i];
            case ESTIMATED -> counts[i] * Math.log(squares[i] / counts[i]);
            case MORA -> Math.sqrt(squares[i]) / counts[i];
          };
    }
    return this == ESTIMATED ? Math.exp(total / Arrays.stream(counts).sum()) : total;
  }

  /**
   * The weight under which a sum of squares has the gradient of the objective. Both are concave in
   * the sums, so each round of weighting and fitting lowers them.
   */
  double weight(double squares, double count) {
    return switch (this) {
      case GIVEN -> 1;
      case ESTIMATED -> Math.sqrt(count / squares);
      case MORA -> 1 / Math.sqrt(count * Math.sqrt(squares));
    };
  }
}
