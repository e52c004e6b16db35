package org.thiosim.equations;

import org.thiosim.files.Internal;

/** One step of a {@link Program}. An operand is the position of an earlier instruction. */
@Internal
public sealed interface Instruction {
  /** Gives a number. */
  record Literal(double value) implements Instruction {}

  /** Gives an element of an array. */
  record Load(Bank bank, int slot) implements Instruction {}

  /** Gives the value of an operator. Operands beyond its arity repeat the first. */
  record Apply(Operator operator, int first, int second, int third) implements Instruction {}

  /** Writes a value to an element of an array, and gives nothing. */
  record Store(Bank bank, int slot, int value) implements Instruction {}
}
