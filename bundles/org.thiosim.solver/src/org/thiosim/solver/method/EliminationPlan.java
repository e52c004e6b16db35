package org.thiosim.solver.method;

import java.util.Arrays;
import java.util.List;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Sparsity;
import org.thiosim.equations.Unknown;

/**
 * Where the factors L and U of M/(γh) − J have entries. Every pivot is on the diagonal, so rows and
 * columns are renumbered alike: by their position in the order of elimination. The factors share
 * one array, row by row, with the columns of each row ascending.
 */
public final class EliminationPlan {
  private final int[] order;
  private final int[] rowStarts;
  private final int[] columns;
  private final int[] diagonals;
  private final int[] targets;

  private EliminationPlan(Sparsity jacobian, List<Unknown.Kind> kinds) {
    Markowitz elimination = new Markowitz(jacobian, kinds);
    order = elimination.eliminateAll();
    int size = order.length;
    int[] positions = new int[size];
    rowStarts = new int[size + 1];
    for (int position = 0; position < size; position++) {
      positions[order[position]] = position;
      rowStarts[position + 1] = rowStarts[position] + elimination.row(order[position]).size();
    }
    columns = new int[rowStarts[size]];
    diagonals = new int[size];
    targets = new int[jacobian.entryCount()];
    for (int position = 0; position < size; position++) {
      int row = order[position];
      int from = rowStarts[position];
      int to = rowStarts[position + 1];
      for (int entry = from; entry < to; entry++) {
        columns[entry] = positions[elimination.row(row).get(entry - from)];
      }
      Arrays.sort(columns, from, to);
      diagonals[position] = Arrays.binarySearch(columns, from, to, position);
      for (int entry = jacobian.rowStart(row); entry < jacobian.rowStart(row + 1); entry++) {
        targets[entry] = Arrays.binarySearch(columns, from, to, positions[jacobian.column(entry)]);
      }
    }
  }

  public static EliminationPlan of(NumericSystem system) {
    return of(system.jacobian(), system.unknowns().stream().map(Unknown::kind).toList());
  }

  /** The plan for a matrix whose rows beyond {@code kinds} stand for intermediate values. */
  public static EliminationPlan of(Sparsity jacobian, List<Unknown.Kind> kinds) {
    return new EliminationPlan(jacobian, kinds);
  }

  /** The entries of the factors, and the updates that it takes to make them. */
  public long work() {
    long work = columns.length;
    for (int row = 0; row < order.length; row++) {
      for (int entry = rowStarts[row]; entry < diagonals[row]; entry++) {
        work += rowStarts[columns[entry] + 1] - diagonals[columns[entry]] - 1;
      }
    }
    return work;
  }

  /** The row of J at each position. */
  public int[] order() {
    return order.clone();
  }

  /** The first entry of the row at each position, and then the number of entries. */
  public int[] rowStarts() {
    return rowStarts.clone();
  }

  /** The column of each entry, as a position. */
  public int[] columns() {
    return columns.clone();
  }

  /** The entry that is the pivot at each position. L lies before it in its row, and U after it. */
  public int[] diagonals() {
    return diagonals.clone();
  }

  /** The entry of the factors at which each entry of J starts. */
  public int[] targets() {
    return targets.clone();
  }
}
