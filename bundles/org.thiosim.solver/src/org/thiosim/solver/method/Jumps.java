package org.thiosim.solver.method;

import java.util.List;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Instruction;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Unknown.Kind;

/** What a jump of an input takes with it. */
public final class Jumps {
  private Jumps() {}

  /**
   * Whether the equation of an algebraic unknown reads an input. The pH of a tank does not, and so
   * need not be solved afresh at each step of a co-simulation.
   */
  public static boolean reachConstraints(NumericSystem system) {
    int firstInput = system.inputSlot(0);
    int beyondInputs = system.slopeSlot(system.inputs().size());
    List<Instruction> instructions = system.program(Routine.EQUATIONS).instructions();
    boolean[] jumps = new boolean[instructions.size()];
    for (int i = 0; i < jumps.length; i++) {
      Instruction instruction = instructions.get(i);
      if (instruction instanceof Instruction.Load load) {
        jumps[i] =
            load.bank() == Bank.KNOWN && load.slot() >= firstInput && load.slot() < beyondInputs;
      } else if (instruction instanceof Instruction.Apply apply) {
        jumps[i] = jumps[apply.first()] || jumps[apply.second()] || jumps[apply.third()];
      } else if (instruction instanceof Instruction.Store store
          && jumps[store.value()]
          && system.unknowns().get(store.slot()).kind() == Kind.ALGEBRAIC) {
        return true;
      }
    }
    return false;
  }
}
