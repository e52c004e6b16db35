package org.thiosim.solver.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Instruction;
import org.thiosim.equations.Operator;
import org.thiosim.equations.Program;

/**
 * The elimination of a small matrix as programs with no loop and no index. They do the arithmetic
 * of the loops in {@code SparseLu} and {@code lu.c}, in the same order, and so give the same
 * values.
 *
 * @param factor reads a linearization as its unknowns and the diagonal as its knowns, and writes
 *     the factors
 * @param solve reads b as its unknowns and the factors as its knowns, and writes x, which may
 *     replace b
 */
public record UnrolledLu(Program factor, Program solve) {
  /** Entries and updates. Longer code would cost more to compile than it saves. */
  private static final int MOST_WORK = 3000;

  private static final int ZERO = -1;

  /** Empty for a matrix that is too large. */
  public static Optional<UnrolledLu> of(EliminationPlan plan, int unknownCount) {
    return plan.work() > MOST_WORK
        ? Optional.empty()
        : Optional.of(
            new UnrolledLu(
                new Writer(plan, unknownCount).factor(), new Writer(plan, unknownCount).solve()));
  }

  /** Where the loops have a number, this has the position of the instruction that gives it. */
  private static final class Writer {
    private final List<Instruction> instructions = new ArrayList<>();
    private final int unknownCount;
    private final int[] order;
    private final int[] rowStarts;
    private final int[] columns;
    private final int[] diagonals;
    private final int[] targets;
    private final int[] work;

    Writer(EliminationPlan plan, int unknownCount) {
      this.unknownCount = unknownCount;
      order = plan.order();
      rowStarts = plan.rowStarts();
      columns = plan.columns();
      diagonals = plan.diagonals();
      targets = plan.targets();
      work = new int[order.length];
    }

    Program factor() {
      int[] factors = new int[columns.length];
      Arrays.fill(factors, ZERO);
      for (int entry = 0; entry < targets.length; entry++) {
        factors[targets[entry]] = load(Bank.UNKNOWN, 2 * unknownCount + entry);
      }
      int one = add(new Instruction.Literal(1));
      for (int row = 0; row < order.length; row++) {
        for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
          work[columns[entry]] = factors[entry];
        }
        for (int entry = rowStarts[row]; entry < diagonals[row]; entry++) {
          int above = columns[entry];
          work[above] = apply(Operator.MULTIPLY, work[above], factors[diagonals[above]]);
          for (int upper = diagonals[above] + 1; upper < rowStarts[above + 1]; upper++) {
            work[columns[upper]] = plusProduct(work[columns[upper]], work[above], factors[upper]);
          }
        }
        int pivot = apply(Operator.SUBTRACT, load(Bank.KNOWN, order[row]), work[row]);
        work[row] = apply(Operator.DIVIDE, one, pivot);
        for (int entry = rowStarts[row]; entry < rowStarts[row + 1]; entry++) {
          factors[entry] = work[columns[entry]];
          add(new Instruction.Store(Bank.OUTPUT, entry, factors[entry]));
        }
      }
      return new Program(instructions);
    }

    Program solve() {
      for (int row = 0; row < order.length; row++) {
        work[row] = order[row] < unknownCount ? load(Bank.UNKNOWN, order[row]) : ZERO;
        for (int entry = rowStarts[row]; entry < diagonals[row]; entry++) {
          work[row] = plusProduct(work[row], load(Bank.KNOWN, entry), work[columns[entry]]);
        }
      }
      for (int row = order.length - 1; row >= 0; row--) {
        for (int entry = rowStarts[row + 1] - 1; entry > diagonals[row]; entry--) {
          work[row] = plusProduct(work[row], load(Bank.KNOWN, entry), work[columns[entry]]);
        }
        work[row] = apply(Operator.MULTIPLY, work[row], load(Bank.KNOWN, diagonals[row]));
        if (order[row] < unknownCount) {
          add(new Instruction.Store(Bank.OUTPUT, order[row], work[row]));
        }
      }
      return new Program(instructions);
    }

    private int plusProduct(int sum, int first, int second) {
      int product = apply(Operator.MULTIPLY, first, second);
      return sum == ZERO ? product : apply(Operator.ADD, sum, product);
    }

    private int apply(Operator operator, int first, int second) {
      int left = first == ZERO ? add(new Instruction.Literal(0)) : first;
      int right = second == ZERO ? add(new Instruction.Literal(0)) : second;
      return add(new Instruction.Apply(operator, left, right, left));
    }

    private int load(Bank bank, int slot) {
      return add(new Instruction.Load(bank, slot));
    }

    private int add(Instruction instruction) {
      instructions.add(instruction);
      return instructions.size() - 1;
    }
  }
}
