package org.thiosim.equations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Cuts a program into parts. A value that a later part needs goes through {@link Bank#SCRATCH}; a
 * literal or a load is repeated instead.
 */
final class ProgramSplitter {
  private static final int NO_SLOT = -1;

  /** An operation can bring three loads and a store with it. */
  private static final int MOST_PER_OPERATION = 5;

  private final List<Instruction> whole;
  private final int longest;
  private final int[] scratchSlots;

  /** For each instruction, the latest part that has its value, and the position there. */
  private final Part[] holders;

  private final int[] positions;
  private final List<Part> parts = new ArrayList<>();
  private int scratchCount;

  ProgramSplitter(List<Instruction> whole, int longest) {
    if (longest < MOST_PER_OPERATION) {
      throw new IllegalArgumentException(
          "a part needs room for " + MOST_PER_OPERATION + " instructions");
    }
    this.whole = whole;
    this.longest = longest;
    this.scratchSlots = new int[whole.size()];
    this.holders = new Part[whole.size()];
    this.positions = new int[whole.size()];
    Arrays.fill(scratchSlots, NO_SLOT);
  }

  List<Program> split() {
    Part part = newPart();
    for (int i = 0; i < whole.size(); i++) {
      if (part.size() + MOST_PER_OPERATION > longest) {
        part = newPart();
      }
      if (whole.get(i) instanceof Instruction.Apply apply) {
        int first = part.position(apply.first());
        int second = part.position(apply.second());
        part.add(
            i,
            new Instruction.Apply(apply.operator(), first, second, part.position(apply.third())));
        part.operations++;
      } else if (whole.get(i) instanceof Instruction.Store store) {
        part.add(
            i, new Instruction.Store(store.bank(), store.slot(), part.position(store.value())));
      }
    }
    return parts.stream().filter(each -> each.size() > 0).map(Part::program).toList();
  }

  private Part newPart() {
    parts.add(new Part());
    return parts.get(parts.size() - 1);
  }

  private final class Part {
    private final List<Instruction> instructions = new ArrayList<>();
    private final int[] originals = new int[Math.min(longest, MOST_PER_OPERATION * whole.size())];
    private int operations;

    /** The length if every operation has to be stored for a later part. */
    int size() {
      return instructions.size() + operations;
    }

    int add(int original, Instruction instruction) {
      holders[original] = this;
      positions[original] = instructions.size();
      originals[instructions.size()] = original;
      instructions.add(instruction);
      return instructions.size() - 1;
    }

    int position(int original) {
      if (holders[original] == this) {
        return positions[original];
      }
      if (!(whole.get(original) instanceof Instruction.Apply)) {
        return add(original, whole.get(original));
      }
      if (scratchSlots[original] == NO_SLOT) {
        scratchSlots[original] = scratchCount++;
      }
      return add(original, new Instruction.Load(Bank.SCRATCH, scratchSlots[original]));
    }

    /** Each store follows its value at once, so that the value need not stay in a register. */
    Program program() {
      List<Instruction> stored = new ArrayList<>();
      int[] moved = new int[instructions.size()];
      for (int i = 0; i < moved.length; i++) {
        moved[i] = stored.size();
        stored.add(renumbered(instructions.get(i), moved));
        int original = originals[i];
        if (instructions.get(i) instanceof Instruction.Apply && scratchSlots[original] != NO_SLOT) {
          stored.add(new Instruction.Store(Bank.SCRATCH, scratchSlots[original], moved[i]));
        }
      }
      return new Program(stored);
    }
  }

  private static Instruction renumbered(Instruction instruction, int[] moved) {
    if (instruction instanceof Instruction.Apply apply) {
      return new Instruction.Apply(
          apply.operator(), moved[apply.first()], moved[apply.second()], moved[apply.third()]);
    }
    if (instruction instanceof Instruction.Store store) {
      return new Instruction.Store(store.bank(), store.slot(), moved[store.value()]);
    }
    return instruction;
  }
}
