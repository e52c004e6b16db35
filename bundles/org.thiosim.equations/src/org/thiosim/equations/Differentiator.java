package org.thiosim.equations;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Exact sparse derivatives by the forward mode (Griewank and Walther, Evaluating Derivatives, ch.
 * 7).
 *
 * <p>A value that depends on many variables and is used more than once gets a row and a column of
 * its own, as {@link NumericSystem} describes. That bounds the work per node, and keeps a chain of
 * stages banded where its Jacobian would be a full triangle.
 */
final class Differentiator {
  private static final int WIDEST_SHARED_GRADIENT = 8;
  private static final int WIDEST_GRADIENT = 64;

  private final Graph graph;
  private final List<Node> functions;
  private final int[] uses;

  /** Any other node is in a branch, and may be NaN while that is not taken: it must get no row. */
  private final boolean[] alwaysNeeded;

  Differentiator(Graph graph, List<Node> functions) {
    this.graph = graph;
    this.functions = functions;
    this.uses = new int[graph.size()];
    this.alwaysNeeded = new boolean[graph.size()];
    for (Node function : functions) {
      uses[function.id()]++;
      alwaysNeeded[function.id()] = true;
    }
    for (int id = uses.length - 1; id >= 0; id--) {
      Node node = graph.node(id);
      for (int i = 0; uses[id] > 0 && i < node.operandCount(); i++) {
        uses[node.operand(i).id()]++;
        boolean branch = node.operator() == Operator.SELECT && i > 0;
        alwaysNeeded[node.operand(i).id()] |= alwaysNeeded[id] && !branch;
      }
    }
  }

  /** The derivative of each function by one variable. */
  List<Node> by(Node variable) {
    return rows(Map.of(variable, 0)).stream()
        .map(row -> row.size() == 0 ? graph.literal(0) : row.value(0))
        .toList();
  }

  /** A row for each function, and then one for each intermediate value. */
  List<Gradient> rows(Map<Node, Integer> columns) {
    Gradient[] gradients = new Gradient[uses.length];
    List<Gradient> intermediates = new ArrayList<>();
    Node one = graph.literal(1);
    for (int id = 0; id < uses.length; id++) {
      if (uses[id] == 0) {
        continue;
      }
      Node node = graph.node(id);
      Integer column = node.operator() == null ? columns.get(node) : null;
      Gradient gradient = column != null ? Gradient.of(column, one) : chainRule(node, gradients);
      if (alwaysNeeded[id]
          && gradient.size() > (uses[id] > 1 ? WIDEST_SHARED_GRADIENT : WIDEST_GRADIENT)) {
        int own = columns.size() + intermediates.size();
        intermediates.add(gradient.followedBy(own, one.negated()));
        gradient = Gradient.of(own, one);
      }
      gradients[id] = gradient;
    }
    List<Gradient> rows = new ArrayList<>();
    functions.forEach(function -> rows.add(gradients[function.id()]));
    rows.addAll(intermediates);
    return rows;
  }

  private Gradient chainRule(Node node, Gradient[] gradients) {
    Operator operator = node.operator();
    if (operator == null || !node.isVarying()) {
      return Gradient.NONE;
    }
    Gradient[] operands = new Gradient[node.operandCount()];
    for (int i = 0; i < operands.length; i++) {
      operands[i] = gradients[node.operand(i).id()];
    }
    return Gradient.combine(
        operands, graph.literal(0), change -> operator.derivative(node, change));
  }
}
