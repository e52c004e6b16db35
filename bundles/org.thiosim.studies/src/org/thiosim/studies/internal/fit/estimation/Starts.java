package org.thiosim.studies.internal.fit.estimation;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.hipparchus.util.MathArrays;

/** Points from which to search. */
public final class Starts {
  private static final double SPREAD = 10;

  private Starts() {}

  /**
   * The given start, and a Latin hypercube of the others. That spans the bounds; where one is
   * missing, it reaches a factor of ten on a logarithmic scale, and else the size of the start.
   */
  public static List<double[]> of(List<FreeParameter> parameters, int count, long seed) {
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      starts.add(parameters.stream().mapToDouble(FreeParameter::start).toArray());
    }
    RandomGenerator random = new Well19937c(seed);
    for (int column = 0; column < parameters.size() && count > 1; column++) {
      FreeParameter parameter = parameters.get(column);
      double lowest = end(parameter, parameter.lower(), -1);
      double width = end(parameter, parameter.upper(), 1) - lowest;
      int[] strata = MathArrays.natural(count - 1);
      MathArrays.shuffle(strata, random);
      for (int i = 0; i < strata.length; i++) {
        double share = (strata[i] + random.nextDouble()) / strata.length;
        starts.get(i + 1)[column] = parameter.value(lowest + share * width);
      }
    }
    return starts;
  }

  private static double end(FreeParameter parameter, double bound, int side) {
    double end = parameter.coordinate(bound);
    double reach = parameter.logarithmic() ? Math.log(SPREAD) : parameter.size(parameter.start());
    return Double.isFinite(end) ? end : parameter.coordinate(parameter.start()) + side * reach;
  }
}
