package org.thiosim.equations;

/**
 * Finds the node of an operator and its operands, by open addressing. A large plant has millions,
 * and a map of objects would spend most of its lowering in collecting their keys.
 */
final class OperationTable {
  /** An entry is its kind of operation, three operands and its node. A free one is of kind 0. */
  private static final int WIDTH = 5;

  private static final int NODE = 4;

  private int bits = 10;
  private int[] entries = new int[WIDTH << bits];
  private int size;

  /** The node that this operation already has, or else the given one, which it then keeps. */
  @SuppressWarnings("EnumOrdinal") // Only as a part of a key.
  int putIfAbsent(Operator operator, int first, int second, int third, int node) {
    if (4 * size > 3 << bits) {
      grow();
    }
    return put(operator.ordinal() + 1, first, second, third, node);
  }

  private int put(int kind, int first, int second, int third, int node) {
    // Operands have neighbouring numbers, which small multipliers would make collide.
    int hash = (((first * 0x9E3779B1 + second) * 0x85EBCA6B + third) * 31 + kind) * 0x9E3779B1;
    int at = WIDTH * (hash >>> (Integer.SIZE - bits));
    while (entries[at] != 0) {
      if (entries[at] == kind
          && entries[at + 1] == first
          && entries[at + 2] == second
          && entries[at + 3] == third) {
        return entries[at + NODE];
      }
      at = at + WIDTH == entries.length ? 0 : at + WIDTH;
    }
    entries[at] = kind;
    entries[at + 1] = first;
    entries[at + 2] = second;
    entries[at + 3] = third;
    entries[at + NODE] = node;
    size++;
    return node;
  }

  private void grow() {
    int[] old = entries;
    bits++;
    entries = new int[WIDTH << bits];
    size = 0;
    for (int at = 0; at < old.length; at += WIDTH) {
      if (old[at] != 0) {
        put(old[at], old[at + 1], old[at + 2], old[at + 3], old[at + NODE]);
      }
    }
  }
}
