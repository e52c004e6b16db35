package org.thiosim.studies.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thiosim.studies.internal.fit.estimation.Branch;
import org.thiosim.studies.internal.fit.estimation.Minimum;

/** Minima and profiles as the plain numbers that tasks take and give. */
final class Packing {
  private static final int MINIMUM_HEAD = 3;
  private static final int BRANCH_HEAD = 2;

  private Packing() {}

  static double[] pack(Minimum minimum) {
    return join(
        new double[] {minimum.objective(), minimum.evaluations(), minimum.converged() ? 1 : 0},
        minimum.values(),
        minimum.weights());
  }

  static Minimum minimum(double[] packed, int parameters) {
    int split = MINIMUM_HEAD + parameters;
    return new Minimum(
        Arrays.copyOfRange(packed, MINIMUM_HEAD, split),
        Arrays.copyOfRange(packed, split, packed.length),
        packed[0],
        (int) packed[1],
        packed[2] != 0);
  }

  static double[] pack(Branch branch) {
    DoubleStream.Builder packed = DoubleStream.builder();
    packed.add(branch.end()).add(List.of(Branch.Ending.values()).indexOf(branch.ending()));
    for (Branch.Point point : branch.points()) {
      packed.add(point.rise());
      point.values().forEach(packed::add);
    }
    return packed.build().toArray();
  }

  static Branch branch(double[] packed, int parameters) {
    List<Branch.Point> points = new ArrayList<>();
    for (int at = BRANCH_HEAD; at < packed.length; at += 1 + parameters) {
      List<Double> values = Arrays.stream(packed, at + 1, at + 1 + parameters).boxed().toList();
      points.add(new Branch.Point(values, packed[at]));
    }
    return new Branch(points, packed[0], List.of(Branch.Ending.values()).get((int) packed[1]));
  }

  static double[] join(double[]... parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
