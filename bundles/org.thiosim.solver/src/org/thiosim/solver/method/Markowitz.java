package org.thiosim.solver.method;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.thiosim.equations.Sparsity;
import org.thiosim.equations.Unknown;

/**
 * Symbolic elimination that always takes the diagonal pivot with the least fill, and of those the
 * one with the fewest updates (Markowitz 1957; Duff, Erisman and Reid, Direct Methods for Sparse
 * Matrices, ch. 7). By updates alone, the factors of a column or a biofilm take twice the work.
 *
 * <p>No values are known yet, so two rules put off the pivots that could vanish. A row with no
 * diagonal in J, such as the integral of a controller, has the pivot 1/(γh) until fill reaches its
 * diagonal. An algebraic row has only a part of its pivot until the intermediate values through
 * which it depends on itself are gone.
 */
final class Markowitz {
  private static final int INDEX_BITS = 24;
  private static final long MOST_FILL = (1 << 22) - 1;
  private static final long MOST_UPDATES = (1 << 14) - 1;
  private static final long PUT_OFF = 1L << 36;
  private static final long PUT_OFF_LONGEST = 1L << 37;

  private final List<Unknown.Kind> kinds;
  private final IndexSet[] rows;
  private final IndexSet[] columns;
  private final int[] rowCounts;
  private final int[] columnCounts;
  private final boolean[] eliminated;
  private final Fill fill;
  private final int[] awaitedCounts;
  private final IndexSet[] waitingFor;

  /** The cost of each candidate in the high bits and its index in the low ones, cheapest first. */
  private final TreeSet<Long> candidates = new TreeSet<>();

  private final long[] keys;

  Markowitz(Sparsity jacobian, List<Unknown.Kind> kinds) {
    this.kinds = kinds;
    int size = jacobian.size();
    rows = emptySets(size);
    columns = emptySets(size);
    waitingFor = emptySets(size);
    rowCounts = new int[size];
    columnCounts = new int[size];
    awaitedCounts = new int[size];
    eliminated = new boolean[size];
    fill = new Fill(rows, columns, eliminated);
    keys = new long[size];
    Arrays.fill(keys, -1);
    for (int row = 0; row < size; row++) {
      for (int entry = jacobian.rowStart(row); entry < jacobian.rowStart(row + 1); entry++) {
        add(row, jacobian.column(entry));
      }
    }
    for (int row = 0; row < size; row++) {
      if (isAlgebraic(row)) {
        awaitIntermediates(row);
      }
      price(row);
    }
  }

  /** Returns the rows in the order of their elimination. */
  int[] eliminateAll() {
    int[] order = new int[rows.length];
    for (int position = 0; position < order.length; position++) {
      order[position] = (int) (candidates.first() & ((1 << INDEX_BITS) - 1));
      eliminate(order[position]);
    }
    return order;
  }

  /** The columns of a row, with its fill. */
  IndexSet row(int row) {
    return rows[row];
  }

  private void eliminate(int pivot) {
    candidates.remove(keys[pivot]);
    eliminated[pivot] = true;
    rows[pivot].add(pivot);
    int[] below = remaining(columns[pivot]);
    int[] right = remaining(rows[pivot]);
    fill.removed(pivot, below, right);
    for (int row : below) {
      rowCounts[row]--;
      for (int column : right) {
        add(row, column);
      }
    }
    for (int column : right) {
      columnCounts[column]--;
      price(column);
    }
    for (int row : below) {
      price(row);
    }
    for (int row : remaining(fill.drainBystanders())) {
      price(row);
    }
    for (int row : remaining(waitingFor[pivot])) {
      awaitedCounts[row]--;
      price(row);
    }
  }

  private void add(int row, int column) {
    if (rows[row].add(column) && row != column) {
      columns[column].add(row);
      rowCounts[row]++;
      columnCounts[column]++;
      fill.added(row, column);
    }
  }

  private void price(int row) {
    long updates = (long) rowCounts[row] * columnCounts[row];
    long cost =
        Math.min(updates - fill.taken(row), MOST_FILL) * (MOST_UPDATES + 1)
            + Math.min(updates, MOST_UPDATES);
    boolean hasDiagonal = rows[row].contains(row);
    if (isAlgebraic(row) && (awaitedCounts[row] > 0 || !hasDiagonal)) {
      cost += PUT_OFF_LONGEST;
    } else if (!hasDiagonal && cost > 0) {
      cost += PUT_OFF;
    }
    long key = cost << INDEX_BITS | row;
    if (key != keys[row]) {
      candidates.remove(keys[row]);
      candidates.add(key);
      keys[row] = key;
    }
  }

  private void awaitIntermediates(int algebraic) {
    IndexSet used = intermediatesFrom(algebraic, rows);
    if (used.size() == 1) {
      return;
    }
    IndexSet using = intermediatesFrom(algebraic, columns);
    for (int i = 1; i < used.size(); i++) {
      if (using.contains(used.get(i))) {
        waitingFor[used.get(i)].add(algebraic);
        awaitedCounts[algebraic]++;
      }
    }
  }

  /** The start, and then the intermediate values that it reaches by way of no unknown. */
  private IndexSet intermediatesFrom(int start, IndexSet[] neighbours) {
    IndexSet reached = new IndexSet();
    reached.add(start);
    for (int i = 0; i < reached.size(); i++) {
      IndexSet next = neighbours[reached.get(i)];
      for (int j = 0; j < next.size(); j++) {
        if (next.get(j) >= kinds.size()) {
          reached.add(next.get(j));
        }
      }
    }
    return reached;
  }

  private int[] remaining(IndexSet set) {
    int[] remaining = new int[set.size()];
    int count = 0;
    for (int i = 0; i < set.size(); i++) {
      if (!eliminated[set.get(i)]) {
        remaining[count++] = set.get(i);
      }
    }
    return Arrays.copyOf(remaining, count);
  }

  private boolean isAlgebraic(int row) {
    return row < kinds.size() && kinds.get(row) == Unknown.Kind.ALGEBRAIC;
  }

  private static IndexSet[] emptySets(int count) {
    return Stream.generate(IndexSet::new).limit(count).toArray(IndexSet[]::new);
  }
}
