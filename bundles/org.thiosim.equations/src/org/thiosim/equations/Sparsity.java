package org.thiosim.equations;

import java.util.List;
import org.thiosim.files.Internal;

/** Where a square matrix has entries, row by row, with the columns of each row ascending. */
@Internal
public final class Sparsity {
  private final int[] rowStarts;
  private final int[] columns;

  public Sparsity(List<int[]> columnsOfRows) {
    rowStarts = new int[columnsOfRows.size() + 1];
    for (int row = 0; row < columnsOfRows.size(); row++) {
      rowStarts[row + 1] = rowStarts[row] + columnsOfRows.get(row).length;
    }
    columns = new int[rowStarts[columnsOfRows.size()]];
    for (int row = 0; row < columnsOfRows.size(); row++) {
      int[] ofRow = columnsOfRows.get(row);
      System.arraycopy(ofRow, 0, columns, rowStarts[row], ofRow.length);
    }
  }

  /** The number of rows, and of columns. */
  public int size() {
    return rowStarts.length - 1;
  }

  public int entryCount() {
    return columns.length;
  }

  /** The first entry of a row; that of row {@code size()} is the number of entries. */
  public int rowStart(int row) {
    return rowStarts[row];
  }

  public int column(int entry) {
    return columns[entry];
  }
}
