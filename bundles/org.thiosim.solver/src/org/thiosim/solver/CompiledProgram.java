package org.thiosim.solver;

import java.lang.invoke.MethodHandles;
import java.util.List;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Program;

/**
 * A program as bytecode. Each part is a hidden class of its own, so that no constant pool
 * overflows, and the classes are unloaded with this object.
 */
final class CompiledProgram {
  /** Parts of so many instructions nearly always fit, and pass little through the scratch array. */
  private static final int USUAL_LENGTH = 1200;

  private final Kernel[] parts;
  private final int scratchLength;

  /** For each part, one more than the highest output that it writes. */
  private final int[] outputExtents;

  CompiledProgram(Program program) {
    List<Program> pieces = program.split(USUAL_LENGTH);
    List<byte[]> files = classFiles(pieces);
    if (files.size() < pieces.size()) {
      pieces = program.split(KernelWriter.SAFE_LENGTH);
      files = classFiles(pieces);
    }
    parts = files.stream().map(CompiledProgram::load).toArray(Kernel[]::new);
    scratchLength = pieces.stream().mapToInt(piece -> piece.extent(Bank.SCRATCH)).max().orElse(0);
    outputExtents = pieces.stream().mapToInt(piece -> piece.extent(Bank.OUTPUT)).toArray();
  }

  int scratchLength() {
    return scratchLength;
  }

  void run(double[] unknowns, double[] known, double[] output, double[] scratch) {
    for (Kernel part : parts) {
      part.run(unknowns, known, output, scratch);
    }
  }

  /** Stops once the first outputs are written, of a program that writes them in order. */
  void runFor(int outputs, double[] unknowns, double[] known, double[] output, double[] scratch) {
    for (int i = 0; i < parts.length && (i == 0 || outputExtents[i - 1] < outputs); i++) {
      parts[i].run(unknowns, known, output, scratch);
    }
  }

  private static List<byte[]> classFiles(List<Program> pieces) {
    return pieces.stream().flatMap(piece -> KernelWriter.classFile(piece).stream()).toList();
  }

  private static Kernel load(byte[] classFile) {
    try {
      return MethodHandles.lookup()
          .defineHiddenClass(classFile, true)
          .lookupClass()
          .asSubclass(Kernel.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the compiled equations cannot be loaded", e);
    }
  }
}
