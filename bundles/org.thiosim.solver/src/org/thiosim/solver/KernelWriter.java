package org.thiosim.solver;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Instruction;
import org.thiosim.equations.Operator;
import org.thiosim.equations.Program;

/**
 * Writes a short program as the class file of a {@link Kernel}. A value that is used once is
 * computed where it is used, on the stack. That halves the bytecode, which a first run interprets
 * and the JIT has to get through.
 */
final class KernelWriter {
  /** HotSpot only interprets a method of more than 8,000 bytes. */
  private static final int MOST_BYTES = 8000;

  /** So many instructions of a part always fit. */
  static final int SAFE_LENGTH = 420;

  private static final String KERNEL = Type.getInternalName(Kernel.class);
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final int FIRST_FREE_LOCAL = 5;
  private static final int NO_LOCAL = 0;

  private final List<Instruction> instructions;
  private final MethodVisitor code;

  /** For each value, the uses that are still to be written. */
  private final int[] uses;

  private final int[] locals;
  private final Deque<Integer> freeLocals = new ArrayDeque<>();
  private int nextLocal = FIRST_FREE_LOCAL;

  private KernelWriter(Program program, MethodVisitor code) {
    this.instructions = program.instructions();
    this.code = code;
    uses = new int[instructions.size()];
    locals = new int[uses.length];
    for (Instruction instruction : instructions) {
      if (instruction instanceof Instruction.Apply apply) {
        for (int operand = 0; operand < apply.operator().arity(); operand++) {
          uses[operand(apply, operand)]++;
        }
      } else if (instruction instanceof Instruction.Store store) {
        uses[store.value()]++;
      }
    }
  }

  /** Empty where the method would be too long for the JIT. */
  static Optional<byte[]> classFile(Program program) {
    ClassWriter file = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    int access = Opcodes.ACC_FINAL | Opcodes.ACC_SUPER;
    file.visit(Opcodes.V17, access, KERNEL + "Code", null, OBJECT, new String[] {KERNEL});
    MethodVisitor constructor = file.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitCode();
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    finish(constructor);
    MethodVisitor run = file.visitMethod(Opcodes.ACC_PUBLIC, "run", "([D[D[D[D)V", null, null);
    run.visitCode();
    new KernelWriter(program, run).writeInstructions();
    Label end = new Label();
    run.visitLabel(end);
    finish(run);
    file.visitEnd();
    return end.getOffset() < MOST_BYTES ? Optional.of(file.toByteArray()) : Optional.empty();
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
    method.visitEnd();
  }

  /** A load can thus come after later stores. No program overwrites what it has yet to use. */
  private void writeInstructions() {
    for (int i = 0; i < instructions.size(); i++) {
      Instruction instruction = instructions.get(i);
      if (instruction instanceof Instruction.Store store) {
        pushElement(store.bank(), store.slot());
        push(store.value());
        code.visitInsn(Opcodes.DASTORE);
      } else if (uses[i] > 1 && !(instruction instanceof Instruction.Literal)) {
        compute(instruction);
        keep(i);
      }
    }
  }

  private void compute(Instruction instruction) {
    if (instruction instanceof Instruction.Literal literal) {
      code.visitLdcInsn(literal.value());
    } else if (instruction instanceof Instruction.Load load) {
      pushElement(load.bank(), load.slot());
      code.visitInsn(Opcodes.DALOAD);
    } else if (instruction instanceof Instruction.Apply apply) {
      for (int operand = 0; operand < apply.operator().arity(); operand++) {
        push(operand(apply, operand));
      }
      apply(apply.operator());
    }
  }

  private static int operand(Instruction.Apply apply, int index) {
    return index == 0 ? apply.first() : index == 1 ? apply.second() : apply.third();
  }

  private void apply(Operator operator) {
    switch (operator) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case ABS, SQRT, EXP, LOG, TANH, SIN, COS -> call(Math.class, operator);
      case MIN, MAX, POWER, LESS, SELECT -> call(Kernel.class, operator);
    }
  }

  private void call(Class<?> owner, Operator operator) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(owner),
        operator.name().toLowerCase(Locale.ROOT),
        "(" + "D".repeat(operator.arity()) + ")D",
        owner.isInterface());
  }

  /** Locals are used again, since the JIT's work grows with their number. */
  private void keep(int value) {
    if (freeLocals.isEmpty()) {
      freeLocals.push(nextLocal);
      nextLocal += 2;
    }
    locals[value] = freeLocals.pop();
    code.visitVarInsn(Opcodes.DSTORE, locals[value]);
  }

  private void push(int value) {
    if (locals[value] == NO_LOCAL) {
      compute(instructions.get(value));
      return;
    }
    code.visitVarInsn(Opcodes.DLOAD, locals[value]);
    if (--uses[value] == 0) {
      freeLocals.push(locals[value]);
    }
  }

  private void pushElement(Bank bank, int slot) {
    int argument =
        switch (bank) {
          case UNKNOWN -> 1;
          case KNOWN -> 2;
          case OUTPUT -> 3;
          case SCRATCH -> 4;
        };
    code.visitVarInsn(Opcodes.ALOAD, argument);
    if (slot <= Short.MAX_VALUE) {
      code.visitIntInsn(Opcodes.SIPUSH, slot);
    } else {
      code.visitLdcInsn(slot);
    }
  }
}
