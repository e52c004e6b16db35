package org.thiosim.studies.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Minimises g'd + d'Bd/2 subject to c + a'd ≥ 0 for some rows, by Hildreth's ascent on the dual. A
 * row with a finite price may be broken at that price, so there always is a step.
 */
final class QuadraticStep {
  private static final int MOST_SWEEPS = 20_000;
  private static final double SETTLED = 1e-13;

  private final DecompositionSolver curvature;
  private final RealVector step;
  private final List<Row> rows = new ArrayList<>();

  private static final class Row {
    final double value;
    final RealVector slope;
    final RealVector push;
    final double price;
    double multiplier;

    Row(double value, RealVector slope, RealVector push, double price) {
      this.value = value;
      this.slope = slope;
      this.push = push;
      this.price = price;
    }
  }

  /** B is positive definite. */
  QuadraticStep(RealVector gradient, RealMatrix curvature) {
    this.curvature = new QRDecomposition(curvature).getSolver();
    step = this.curvature.solve(gradient).mapMultiply(-1);
  }

  void require(double value, RealVector slope, double price) {
    rows.add(new Row(value, slope, curvature.solve(slope), price));
  }

  void bound(int coordinate, double least, double most) {
    RealVector along = new ArrayRealVector(step.getDimension());
    along.setEntry(coordinate, 1);
    require(-least, along, Double.POSITIVE_INFINITY);
    require(most, along.mapMultiply(-1), Double.POSITIVE_INFINITY);
  }

  RealVector solve() {
    double moved = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > SETTLED; sweep++) {
      moved = 0;
      for (Row row : rows) {
        moved = Math.max(moved, relax(row));
      }
    }
    return step;
  }

  /** Of a row, in the order in which they were given. */
  double multiplier(int row) {
    return rows.get(row).multiplier;
  }

  private double relax(Row row) {
    double stiffness = row.slope.dotProduct(row.push);
    double slack = row.value + row.slope.dotProduct(step);
    if (!(stiffness > 0)) {
      row.multiplier = slack < 0 ? row.price : 0;
      return 0;
    }
    double wanted = Math.max(0, Math.min(row.price, row.multiplier - slack / stiffness));
    double change = wanted - row.multiplier;
    row.multiplier = wanted;
    step.combineToSelf(1, change, row.push);
    return Math.abs(change) * row.push.getLInfNorm();
  }
}
