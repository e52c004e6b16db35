package org.thiosim.equations;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Turns a program back into the nodes of a graph, from which another program can be derived. */
final class Replay {
  private Replay() {}

  /** What the program stores, by slot. */
  static SortedMap<Integer, Node> of(
      Program program, Graph graph, Function<Instruction.Load, Node> loads) {
    List<Instruction> instructions = program.instructions();
    Node[] values = new Node[instructions.size()];
    SortedMap<Integer, Node> stored = new TreeMap<>();
    for (int i = 0; i < values.length; i++) {
      Instruction instruction = instructions.get(i);
      if (instruction instanceof Instruction.Literal literal) {
        values[i] = graph.literal(literal.value());
      } else if (instruction instanceof Instruction.Load load) {
        values[i] = loads.apply(load);
      } else if (instruction instanceof Instruction.Apply apply) {
        Node[] operands =
            IntStream.of(apply.first(), apply.second(), apply.third())
                .limit(apply.operator().arity())
                .mapToObj(position -> values[position])
                .toArray(Node[]::new);
        values[i] = graph.apply(apply.operator(), operands);
      } else if (instruction instanceof Instruction.Store store) {
        stored.put(store.slot(), values[store.value()]);
      }
    }
    return stored;
  }
}
