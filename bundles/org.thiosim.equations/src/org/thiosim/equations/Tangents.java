package org.thiosim.equations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.files.Internal;

/** Derivatives in one direction, of the inputs and the algebraic unknowns, with the states held. */
@Internal
public final class Tangents {
  private final NumericSystem system;
  private final Graph graph = new Graph();
  private final Node zero = graph.literal(0);
  private final Map<Node, Node> changes = new HashMap<>();

  private Tangents(NumericSystem system) {
    this.system = system;
  }

  /**
   * A program whose {@link Bank#UNKNOWN} array holds the unknowns, their changes, and the changes
   * of the inputs. It writes the change of each equation and then of each result. That of a state's
   * equation, and that of a detail, is given as 0.
   */
  public static Program of(NumericSystem system) {
    return new Tangents(system).program();
  }

  private Program program() {
    int count = system.unknowns().size();
    for (int i = 0; i < count; i++) {
      if (isAlgebraic(i)) {
        changes.put(load(Bank.UNKNOWN, i), load(Bank.UNKNOWN, count + i));
      }
    }
    for (int i = 0; i < system.inputs().size(); i++) {
      changes.put(load(Bank.KNOWN, system.inputSlot(i)), load(Bank.UNKNOWN, 2 * count + i));
    }
    Node[] equations = outputsOf(Routine.EQUATIONS);
    Node[] results = outputsOf(Routine.RESULTS);
    graph.propagate(changes);

    List<Node> outputs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      outputs.add(isAlgebraic(i) ? changeOf(equations[i]) : zero);
    }
    for (int i = 0; i < results.length; i++) {
      boolean detail = system.results().get(i).rank() == Result.Rank.DETAIL;
      outputs.add(detail ? zero : changeOf(results[i]));
    }
    return new Scheduler(system.knownCount()).program(outputs);
  }

  private Node[] outputsOf(Routine routine) {
    return Replay.of(system.program(routine), graph, load -> load(load.bank(), load.slot()))
        .values()
        .toArray(Node[]::new);
  }

  private Node changeOf(Node node) {
    return changes.getOrDefault(node, zero);
  }

  /** Each counts as varying, so that nothing is left for a preparation. */
  private Node load(Bank bank, int slot) {
    return graph.load(bank, slot, true);
  }

  private boolean isAlgebraic(int unknown) {
    return system.unknowns().get(unknown).kind() == Unknown.Kind.ALGEBRAIC;
  }
}
