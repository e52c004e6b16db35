package org.thiosim.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes {@link Node}s, simplified, and each only once, so that common subexpressions are shared.
 */
final class Graph {
  private static final int BANKS = Bank.values().length;

  private final List<Node> nodes = new ArrayList<>();
  private final Map<Long, Node> literals = new HashMap<>();
  private final Map<Long, Node> loads = new HashMap<>();
  private final OperationTable operations = new OperationTable();

  /** Every derivative asks for it. */
  private @Nullable Node zero;

  int size() {
    return nodes.size();
  }

  Node node(int id) {
    return nodes.get(id);
  }

  Node literal(double value) {
    if (value == 0) {
      zero = zero == null ? source(new Instruction.Literal(0), false) : zero;
      return zero;
    }
    return literals.computeIfAbsent(
        Double.doubleToLongBits(value), key -> source(new Instruction.Literal(value), false));
  }

  @SuppressWarnings("EnumOrdinal") // Only as a part of a key.
  Node load(Bank bank, int slot, boolean varying) {
    return loads.computeIfAbsent(
        (long) slot * BANKS + bank.ordinal(),
        key -> source(new Instruction.Load(bank, slot), varying));
  }

  Node apply(Operator operator, Node... operands) {
    Node first = operands[0];
    Node second = operands[Math.min(1, operands.length - 1)];
    Node last = operands[operands.length - 1];
    if (first.isLiteral() && second.isLiteral() && last.isLiteral()) {
      return literal(operator.apply(first.literal(), second.literal(), last.literal()));
    }
    Node simpler = Simplifier.simplify(operator, first, second, last);
    if (simpler != null) {
      return simpler;
    }
    int id = operations.putIfAbsent(operator, first.id(), second.id(), last.id(), nodes.size());
    return id < nodes.size() ? nodes.get(id) : added(new Node(this, id, operator, operands));
  }

  /** Adds, by the chain rule, the change of each node that depends on one of the given ones. */
  void propagate(Map<Node, Node> changes) {
    Node none = literal(0);
    for (Node node : List.copyOf(nodes)) {
      Operator operator = node.operator();
      Node[] ofOperands = new Node[node.operandCount()];
      Arrays.setAll(ofOperands, i -> changes.getOrDefault(node.operand(i), none));
      if (operator != null && Arrays.stream(ofOperands).anyMatch(change -> change != none)) {
        changes.put(node, operator.derivative(node, ofOperands));
      }
    }
  }

  private Node source(Instruction instruction, boolean varying) {
    return added(new Node(this, nodes.size(), instruction, varying));
  }

  private Node added(Node node) {
    nodes.add(node);
    return node;
  }
}
