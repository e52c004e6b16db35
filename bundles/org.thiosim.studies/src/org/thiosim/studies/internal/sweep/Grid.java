package org.thiosim.studies.internal.sweep;

import java.util.List;
import org.thiosim.studies.internal.trial.Factor;

/** Every combination of the levels of some factors. The last factor changes fastest. */
record Grid(List<Levels> axes) {
  List<Factor> factors() {
    return axes.stream().map(Levels::factor).toList();
  }

  long size() {
    return stride(-1);
  }

  /** By how much the index of a point grows from one level of a factor to the next. */
  long stride(int axis) {
    return axes.stream().skip(axis + 1L).mapToLong(Levels::size).reduce(1, Math::multiplyExact);
  }

  int level(long point, int axis) {
    return (int) (point / stride(axis) % axes.get(axis).size());
  }

  double[] point(long index) {
    double[] values = new double[axes.size()];
    long rest = index;
    for (int axis = values.length - 1; axis >= 0; axis--) {
      Levels levels = axes.get(axis);
      values[axis] = levels.values().get((int) (rest % levels.size()));
      rest /= levels.size();
    }
    return values;
  }
}
