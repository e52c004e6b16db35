package org.thiosim.equations;

import java.util.List;
import org.thiosim.files.Internal;

/** A list of instructions with no branch or loop, in which each value is assigned once. */
@Internal
public record Program(List<Instruction> instructions) {
  static final Program EMPTY = new Program(List.of());

  public Program {
    instructions = List.copyOf(instructions);
  }

  /** The length that an array must have for this program. */
  public int extent(Bank bank) {
    int extent = 0;
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Store store && store.bank() == bank) {
        extent = Math.max(extent, store.slot() + 1);
      } else if (instruction instanceof Instruction.Load load && load.bank() == bank) {
        extent = Math.max(extent, load.slot() + 1);
      }
    }
    return extent;
  }

  /**
   * Cuts this into programs that, run in order, do the same. Compilers give up on long methods, or
   * take a time that grows faster than the length.
   *
   * @param longest the most instructions in one part
   */
  public List<Program> split(int longest) {
    return new ProgramSplitter(instructions, longest).split();
  }

  /** Interprets the instructions. This defines what compiled code must do, and is slow. */
  public void run(double[] unknowns, double[] known, double[] output, double[] scratch) {
    double[][] banks = {unknowns, known, output, scratch};
    double[] values = new double[instructions.size()];
    for (int i = 0; i < values.length; i++) {
      Instruction instruction = instructions.get(i);
      if (instruction instanceof Instruction.Literal literal) {
        values[i] = literal.value();
      } else if (instruction instanceof Instruction.Load load) {
        values[i] = arrayOf(load.bank(), banks)[load.slot()];
      } else if (instruction instanceof Instruction.Apply apply) {
        values[i] =
            apply
                .operator()
                .apply(values[apply.first()], values[apply.second()], values[apply.third()]);
      } else if (instruction instanceof Instruction.Store store) {
        arrayOf(store.bank(), banks)[store.slot()] = values[store.value()];
      }
    }
  }

  private static double[] arrayOf(Bank bank, double[][] banks) {
    return switch (bank) {
      case UNKNOWN -> banks[0];
      case KNOWN -> banks[1];
      case OUTPUT -> banks[2];
      case SCRATCH -> banks[3];
    };
  }
}
