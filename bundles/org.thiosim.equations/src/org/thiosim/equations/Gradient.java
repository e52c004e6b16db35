package org.thiosim.equations;

import java.util.Arrays;
import java.util.function.Function;

/** The derivatives of one value that are not zero, by ascending column. */
final class Gradient {
  static final Gradient NONE = new Gradient(new int[0], new Node[0]);

  private final int[] columns;
  private final Node[] values;

  private Gradient(int[] columns, Node[] values) {
    this.columns = columns;
    this.values = values;
  }

  static Gradient of(int column, Node value) {
    return new Gradient(new int[] {column}, new Node[] {value});
  }

  /** Applies a rule, column by column, to the derivatives of some operands. */
  static Gradient combine(Gradient[] operands, Node zero, Function<Node[], Node> rule) {
    int most = 0;
    for (Gradient operand : operands) {
      most += operand.size();
    }
    if (most == 0) {
      return NONE;
    }
    int[] columns = new int[most];
    Node[] values = new Node[most];
    int[] next = new int[operands.length];
    Node[] change = new Node[operands.length];
    int count = 0;
    for (int column = lowest(operands, next); column >= 0; column = lowest(operands, next)) {
      for (int i = 0; i < operands.length; i++) {
        boolean present = next[i] < operands[i].size() && operands[i].columns[next[i]] == column;
        change[i] = present ? operands[i].values[next[i]++] : zero;
      }
      Node value = rule.apply(change);
      if (value != zero) {
        columns[count] = column;
        values[count++] = value;
      }
    }
    return count == most
        ? new Gradient(columns, values)
        : new Gradient(Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
  }

  private static int lowest(Gradient[] operands, int[] next) {
    int lowest = -1;
    for (int i = 0; i < operands.length; i++) {
      if (next[i] < operands[i].size() && (lowest < 0 || operands[i].columns[next[i]] < lowest)) {
        lowest = operands[i].columns[next[i]];
      }
    }
    return lowest;
  }

  int size() {
    return columns.length;
  }

  int[] columns() {
    return columns.clone();
  }

  Node value(int index) {
    return values[index];
  }

  /** This with one more entry, whose column is beyond all others. */
  Gradient followedBy(int column, Node value) {
    Gradient longer =
        new Gradient(Arrays.copyOf(columns, size() + 1), Arrays.copyOf(values, size() + 1));
    longer.columns[size()] = column;
    longer.values[size()] = value;
    return longer;
  }
}
