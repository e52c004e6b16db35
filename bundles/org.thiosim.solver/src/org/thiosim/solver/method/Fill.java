package org.thiosim.solver.method;

/**
 * Keeps count, through an elimination, of the new entries that each pivot would make. Counting them
 * afresh for each choice would cost more than all the factorisations of a run.
 *
 * <p>A pivot updates each place where a row below it meets a column to its right. Such a place is
 * <em>taken</em> if it has an entry or is on the diagonal.
 */
final class Fill {
  private final IndexSet[] rows;
  private final IndexSet[] columns;
  private final boolean[] eliminated;
  private final long[] taken;
  private IndexSet bystanders = new IndexSet();

  /** Reads, and never writes, the state of the elimination. The columns lack the diagonal. */
  Fill(IndexSet[] rows, IndexSet[] columns, boolean[] eliminated) {
    this.rows = rows;
    this.columns = columns;
    this.eliminated = eliminated;
    taken = new long[rows.length];
  }

  long taken(int pivot) {
    return taken[pivot];
  }

  /** To be called once an entry off the diagonal has been added. */
  void added(int row, int column) {
    int onDiagonal = rows[column].contains(row) ? 1 : 0;
    taken[row] += onDiagonal + meet(columns[row], columns[column], row, column, false);
    taken[column] += onDiagonal + meet(rows[row], rows[column], row, column, false);
    meet(rows[row], columns[column], row, column, true);
  }

  /** To be called before the fill of a pivot is added. */
  void removed(int pivot, int[] below, int[] right) {
    for (int row : below) {
      taken[row] -= (rows[pivot].contains(row) ? 1 : 0) + others(below, columns[row], row);
    }
    for (int column : right) {
      taken[column] -= others(right, rows[column], column);
    }
  }

  /**
   * The pivots whose count an entry outside their row and column has changed since the last call.
   */
  IndexSet drainBystanders() {
    IndexSet drained = bystanders;
    bystanders = new IndexSet();
    return drained;
  }

  /** Counts the pivots in both sets, but for the two of an entry. */
  private int meet(IndexSet one, IndexSet other, int row, int column, boolean gainPlace) {
    IndexSet fewer = one.size() < other.size() ? one : other;
    IndexSet more = one.size() < other.size() ? other : one;
    int count = 0;
    for (int i = 0; i < fewer.size(); i++) {
      int pivot = fewer.get(i);
      if (!eliminated[pivot] && pivot != row && pivot != column && more.contains(pivot)) {
        count++;
        if (gainPlace) {
          taken[pivot]++;
          bystanders.add(pivot);
        }
      }
    }
    return count;
  }

  private static int others(int[] candidates, IndexSet set, int self) {
    int count = 0;
    for (int candidate : candidates) {
      count += candidate != self && set.contains(candidate) ? 1 : 0;
    }
    return count;
  }
}
