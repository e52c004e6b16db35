package org.thiosim.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Turns expressions into the nodes of a graph, and loops of links into algebraic unknowns. It keeps
 * its own stack, since a column of a thousand stages is deeper than Java's.
 */
final class Translator {
  private final Graph graph;
  private final List<Unknown> unknowns = new ArrayList<>();
  private final IdentityHashMap<Expression, Node> nodes = new IdentityHashMap<>();
  private final Deque<Expression> path = new ArrayDeque<>();
  private final Set<Link> linksOnPath = Collections.newSetFromMap(new IdentityHashMap<>());

  Translator(Graph graph) {
    this.graph = graph;
  }

  void bind(Expression symbol, Node node) {
    if (nodes.put(symbol, node) != null) {
      throw new IllegalStateException("a parameter or an unknown was added to the system twice");
    }
  }

  Node add(Unknown unknown) {
    Node node = graph.load(Bank.UNKNOWN, unknowns.size(), true);
    unknowns.add(unknown);
    bind(unknown.value(), node);
    return node;
  }

  /** The unknowns so far; translating can add more. */
  List<Unknown> unknowns() {
    return Collections.unmodifiableList(unknowns);
  }

  Node translate(Expression root) {
    if (!nodes.containsKey(root)) {
      enter(root);
    }
    while (!path.isEmpty()) {
      Expression current = path.element();
      List<Expression> parts = partsOf(current);
      Node[] operands = new Node[parts.size()];
      int found = findNodes(parts, operands);
      if (found == operands.length) {
        nodes.put(current, assemble(current, operands));
        leave();
      } else if (!enter(parts.get(found))) {
        tearNearestLink();
      }
    }
    return Objects.requireNonNull(nodes.get(root));
  }

  /** Returns how many parts have a node, up to the first that has none. */
  private int findNodes(List<Expression> parts, Node[] operands) {
    for (int i = 0; i < operands.length; i++) {
      Node node = nodes.get(parts.get(i));
      if (node == null) {
        return i;
      }
      operands[i] = node;
    }
    return operands.length;
  }

  /** Returns false if that would close a loop, which only a link can. */
  private boolean enter(Expression expression) {
    if (expression instanceof Link link && !linksOnPath.add(link)) {
      return false;
    }
    path.push(expression);
    return true;
  }

  private Expression leave() {
    Expression left = path.pop();
    if (left instanceof Link link) {
      linksOnPath.remove(link);
    }
    return left;
  }

  /** The link nearest the end of the path lies on the loop that was found. */
  private void tearNearestLink() {
    while (!(path.element() instanceof Link)) {
      leave();
    }
    Link link = (Link) leave();
    bind(link, add(link.tear()));
  }

  private static List<Expression> partsOf(Expression expression) {
    if (expression instanceof Operation operation) {
      return operation.operands();
    }
    return expression instanceof Link link ? List.of(link.definition()) : List.of();
  }

  private Node assemble(Expression expression, Node[] operands) {
    if (expression instanceof Operation operation) {
      return graph.apply(operation.operator(), operands);
    }
    if (expression instanceof Constant) {
      return graph.literal(expression.knownValue().getAsDouble());
    }
    if (expression instanceof Link) {
      return operands[0];
    }
    throw new IllegalStateException(
        "a parameter or an unknown is used but was not added to the system");
  }
}
