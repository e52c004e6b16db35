package org.thiosim.equations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.files.Internal;

/**
 * Derives, for each routine of a system, how its outputs change with the unknowns and with some
 * parameters or inputs (Griewank and Walther, Evaluating Derivatives, ch. 3).
 *
 * <p>A point is the {@link Bank#KNOWN} array of the system, then the unknowns, and then room for
 * partial derivatives. A direction holds the change of each unknown, and then that of each known
 * value. A change of the time counts in the routines of events only.
 */
@Internal
public final class ForwardMode {
  private final NumericSystem system;
  private final BitSet changingSlots = new BitSet();
  private final Tangent preparation;

  /**
   * The derivative of a routine, in two parts, so that many directions share the costly one. Both
   * take the point as {@link Bank#KNOWN}.
   *
   * @param partials completes the point
   * @param changes is linear in the direction, which it takes as {@link Bank#UNKNOWN}, and writes
   *     the change of each output
   */
  public record Tangent(Program partials, Program changes, int pointLength) {}

  /** For the parameters and inputs in these slots of the {@link Bank#KNOWN} array. */
  public ForwardMode(NumericSystem system, int[] slots) {
    this.system = system;
    Arrays.stream(slots).forEach(changingSlots::set);
    Sweep sweep = new Sweep(false);
    SortedMap<Integer, Node> prepared = sweep.changesOf(Routine.PREPARE);
    List<Node> ofKnowns =
        IntStream.range(0, system.knownCount())
            .mapToObj(slot -> prepared.getOrDefault(slot, sweep.changeOfKnown(slot)))
            .toList();
    for (int slot = 0; slot < ofKnowns.size(); slot++) {
      changingSlots.set(slot, ofKnowns.get(slot).literal() != 0);
    }
    preparation = sweep.write(ofKnowns);
  }

  /** That of {@link Routine#PREPARE} writes the change of every known value. */
  public Tangent of(Routine routine) {
    if (routine == Routine.PREPARE) {
      return preparation;
    }
    Sweep sweep = new Sweep(routine == Routine.TRIGGERS || routine == Routine.CHANGES);
    return sweep.write(List.copyOf(sweep.changesOf(routine).values()));
  }

  /** Only the direction counts as varying, so the scheduler sets apart all that the point fixes. */
  private final class Sweep {
    private final Graph graph = new Graph();
    private final Node zero = graph.literal(0);
    private final Map<Node, Node> changes = new HashMap<>();
    private final boolean timeChanges;

    Sweep(boolean timeChanges) {
      this.timeChanges = timeChanges;
    }

    SortedMap<Integer, Node> changesOf(Routine routine) {
      SortedMap<Integer, Node> outputs = Replay.of(system.program(routine), graph, this::load);
      graph.propagate(changes);
      outputs.replaceAll((slot, output) -> changes.getOrDefault(output, zero));
      return outputs;
    }

    Node changeOfKnown(int slot) {
      return changingSlots.get(slot) || (timeChanges && slot == NumericSystem.TIME_SLOT)
          ? graph.load(Bank.UNKNOWN, system.unknowns().size() + slot, true)
          : zero;
    }

    Tangent write(List<Node> outputs) {
      Scheduler scheduler = new Scheduler(system.knownCount() + system.unknowns().size());
      Program linear = scheduler.program(outputs);
      return new Tangent(scheduler.preparation(), linear, scheduler.knownCount());
    }

    private Node load(Instruction.Load load) {
      boolean known = load.bank() == Bank.KNOWN;
      Node value = graph.load(Bank.KNOWN, load.slot() + (known ? 0 : system.knownCount()), false);
      changes.put(
          value, known ? changeOfKnown(load.slot()) : graph.load(Bank.UNKNOWN, load.slot(), true));
      return value;
    }
  }
}
