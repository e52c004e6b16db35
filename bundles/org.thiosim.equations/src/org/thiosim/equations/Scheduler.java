package org.thiosim.equations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes nodes out as programs, depth first, so that a value is used soon after it is made. What
 * follows from parameters alone is left to one program that prepares it for all the others.
 */
final class Scheduler {
  private static final int UNWRITTEN = -1;

  private final int firstPreparedSlot;
  private final Map<Node, Integer> preparedSlots = new LinkedHashMap<>();

  Scheduler(int firstPreparedSlot) {
    this.firstPreparedSlot = firstPreparedSlot;
  }

  Program program(List<Node> outputs) {
    return write(outputs, Bank.OUTPUT, 0, this::sourceOrPrepared);
  }

  /** The program that the ones made so far rely on. */
  Program preparation() {
    return write(List.copyOf(preparedSlots.keySet()), Bank.KNOWN, firstPreparedSlot, Node::source);
  }

  int knownCount() {
    return firstPreparedSlot + preparedSlots.size();
  }

  private @Nullable Instruction sourceOrPrepared(Node node) {
    if (node.isVarying() || node.operator() == null) {
      return node.source();
    }
    return new Instruction.Load(
        Bank.KNOWN, preparedSlots.computeIfAbsent(node, key -> knownCount()));
  }

  private static Program write(
      List<Node> outputs, Bank bank, int firstSlot, Function<Node, @Nullable Instruction> sources) {
    List<Instruction> instructions = new ArrayList<>();
    // No node is numbered above the outputs that need it.
    int[] positions = new int[outputs.stream().mapToInt(Node::id).max().orElse(0) + 1];
    Arrays.fill(positions, UNWRITTEN);
    Deque<Node> pending = new ArrayDeque<>();
    for (int i = 0; i < outputs.size(); i++) {
      Node output = outputs.get(i);
      if (positions[output.id()] == UNWRITTEN) {
        pending.push(output);
      }
      while (!pending.isEmpty()) {
        Node node = pending.element();
        Instruction source = sources.apply(node);
        Instruction instruction = source != null ? source : applyOrDefer(node, positions, pending);
        if (instruction != null) {
          positions[pending.pop().id()] = instructions.size();
          instructions.add(instruction);
        }
      }
      instructions.add(new Instruction.Store(bank, firstSlot + i, positions[output.id()]));
    }
    return new Program(instructions);
  }

  /** The node's instruction; or null, with an operand that is still missing put on the stack. */
  private static @Nullable Instruction applyOrDefer(
      Node node, int[] positions, Deque<Node> pending) {
    int[] operands = new int[3];
    for (int i = 0; i < operands.length; i++) {
      Node operand = node.operand(i < node.operandCount() ? i : 0);
      operands[i] = positions[operand.id()];
      if (operands[i] == UNWRITTEN) {
        pending.push(operand);
        return null;
      }
    }
    return new Instruction.Apply(
        Objects.requireNonNull(node.operator()), operands[0], operands[1], operands[2]);
  }
}
