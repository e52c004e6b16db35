package org.thiosim.fmi.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Instruction;
import org.thiosim.equations.Program;
import org.thiosim.solver.method.UnrolledLu;

/** The programs of a system as C functions, spread over files that compile side by side. */
final class CRoutines {
  /** A compiler's time grows faster than the length of a function. */
  private static final int LONGEST_FUNCTION = 400;

  private static final int INSTRUCTIONS_PER_FILE = 20_000;

  private final List<StringBuilder> files = new ArrayList<>();
  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder cases = new StringBuilder();
  private final StringBuilder unrolled = new StringBuilder();
  private int roomInFile;
  private int scratchCount;

  CRoutines(Map<String, Program> routines, Optional<UnrolledLu> lu) {
    routines.forEach(
        (name, program) ->
            cases
                .append("  case ROUTINE_" + name + ":\n")
                .append(calls(name.toLowerCase(Locale.ROOT), program).indent(4))
                .append("    break;\n"));
    lu.ifPresent(
        programs -> {
          define("unrolled_factor", programs.factor());
          define("unrolled_solve", programs.solve());
        });
  }

  List<String> files() {
    return files.stream().map(StringBuilder::toString).toList();
  }

  /** The length of the scratch array that the functions need. */
  int scratchCount() {
    return scratchCount;
  }

  /**
   * The function {@code run_compiled}, which calls the parts of a routine in order, and any
   * unrolled LU.
   */
  String dispatcher() {
    return declarations.toString()
        + unrolled
        + """

        static void run_compiled(const Model *model, Routine routine, BANKS) {
          (void)model;
          USE_BANKS;
          switch (routine) {
        """
        + cases
        + "  }\n}\n";
  }

  private void define(String name, Program program) {
    unrolled.append("\nstatic void ").append(name).append("(BANKS) {\n  USE_BANKS;\n");
    unrolled.append(calls(name, program).indent(2)).append("}\n");
  }

  /** Adds the parts of a program, and returns the statements that call them. */
  private String calls(String name, Program program) {
    StringBuilder calls = new StringBuilder();
    List<Program> parts = program.split(LONGEST_FUNCTION);
    for (int i = 0; i < parts.size(); i++) {
      add(name + "_" + i, parts.get(i));
      calls.append(name).append('_').append(i).append("(unknown, known, output, scratch);\n");
    }
    return calls.toString();
  }

  boolean unrollsLu() {
    return !unrolled.isEmpty();
  }

  private void add(String name, Program part) {
    if (roomInFile <= 0) {
      files.add(new StringBuilder(CSources.GENERATED + "#include \"compiled.h\"\n"));
      roomInFile = INSTRUCTIONS_PER_FILE;
    }
    List<Instruction> instructions = part.instructions();
    roomInFile -= instructions.size();
    scratchCount = Math.max(scratchCount, part.extent(Bank.SCRATCH));
    declarations.append("PART ").append(name).append("(BANKS);\n");

    StringBuilder file = files.get(files.size() - 1);
    file.append("\nPART ").append(name).append("(BANKS) {\n  USE_BANKS;\n");
    for (int i = 0; i < instructions.size(); i++) {
      file.append("  ").append(statement(instructions.get(i), i)).append(";\n");
    }
    file.append("}\n");
  }

  private static String statement(Instruction instruction, int position) {
    if (instruction instanceof Instruction.Store store) {
      return element(store.bank(), store.slot()) + " = v" + store.value();
    }
    String declaration = "double v" + position + " = ";
    if (instruction instanceof Instruction.Literal literal) {
      return declaration + CText.number(literal.value());
    }
    if (instruction instanceof Instruction.Load load) {
      return declaration + element(load.bank(), load.slot());
    }
    Instruction.Apply apply = (Instruction.Apply) instruction;
    return declaration
        + CText.operation(
            apply.operator(), "v" + apply.first(), "v" + apply.second(), "v" + apply.third());
  }

  private static String element(Bank bank, int slot) {
    return bank.name().toLowerCase(Locale.ROOT) + "[" + slot + "]";
  }
}
