package org.thiosim.studies.internal.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.studies.internal.trial.Subject;

/**
 * The uncertain values of a parameter set. A Gaussian copula gives them their correlations, and
 * leaves each its own distribution.
 */
final class FittedValues {
  /** Correlations that were rounded in the file can leave an eigenvalue this far under zero. */
  private static final double ROUNDING = 1e-3;

  private static final double NEAREST_TO_AN_END = 1e-15;
  private static final NormalDistribution STANDARD = new NormalDistribution();

  private final List<Distribution> distributions = new ArrayList<>();
  private final List<String> held = new ArrayList<>();
  private final RealMatrix mixing;

  FittedValues(ParameterSet set, Subject subject) {
    List<Integer> drawn = new ArrayList<>();
    for (int i = 0; i < set.values().size(); i++) {
      ParameterSet.Value value = set.values().get(i);
      if (value.identifiable() && value.deviation().orElse(0) > 0) {
        drawn.add(i);
        distributions.add(Distribution.of(value, subject));
      } else {
        held.add(value.path());
      }
    }
    Location file = Location.of(set.file().toString());
    if (drawn.isEmpty()) {
      throw new InputException(file, "has no identifiable value with a deviation to draw");
    }
    EigenDecompositionSymmetric modes =
        new EigenDecompositionSymmetric(
            MatrixUtils.createRealMatrix(
                drawn.stream()
                    .map(i -> drawn.stream().mapToDouble(j -> set.correlation(i, j)).toArray())
                    .toArray(double[][]::new)));
    mixing = modes.getV().copy();
    for (int mode = 0; mode < drawn.size(); mode++) {
      double variance = modes.getEigenvalue(mode);
      if (variance < -ROUNDING) {
        throw new InputException(file, "its correlations contradict each other");
      }
      mixing.setColumnVector(
          mode, mixing.getColumnVector(mode).mapMultiply(Math.sqrt(Math.max(0, variance))));
    }
  }

  List<Distribution> distributions() {
    return distributions;
  }

  /** The paths of the values that are not drawn. */
  List<String> held() {
    return held;
  }

  /** A point of the unit cube with its first coordinates, which are these values', correlated. */
  double[] correlated(double[] shares) {
    double[] mixed =
        mixing.operate(
            IntStream.range(0, distributions.size())
                .mapToDouble(i -> STANDARD.inverseCumulativeProbability(shares[i]))
                .toArray());
    double[] point = shares.clone();
    for (int i = 0; i < mixed.length; i++) {
      double share = STANDARD.cumulativeProbability(mixed[i]);
      point[i] = Math.max(NEAREST_TO_AN_END, Math.min(1 - NEAREST_TO_AN_END, share));
    }
    return point;
  }
}
