package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.objectweb.asm.ClassReader;
import org.thiosim.equations.Bank;
import org.thiosim.equations.Instruction;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Operator;
import org.thiosim.equations.Program;

class CompiledProgramTest {
  private static final int HUGE_METHOD_LIMIT = 8000;
  private static final double[] VALUES = {
    -2.5,
    -0.0,
    0,
    1e-310,
    0.3,
    1,
    700,
    Double.NaN,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY
  };

  @ParameterizedTest
  @EnumSource(Operator.class)
  void eachOperatorEqualsTheInterpreter(Operator operator) {
    List<Instruction> instructions = new ArrayList<>();
    int count = VALUES.length;
    for (int i = 0; i < count; i++) {
      instructions.add(
          i % 2 == 0 ? new Instruction.Literal(VALUES[i]) : new Instruction.Load(Bank.UNKNOWN, i));
    }
    for (int i = 0; i < count * count * count; i++) {
      instructions.add(
          new Instruction.Apply(operator, i % count, i / count % count, i / count / count));
      instructions.add(new Instruction.Store(Bank.OUTPUT, i, instructions.size() - 1));
    }
    assertSameOutput(new Program(instructions), VALUES, new double[0]);
  }

  @Test
  void thousandsOfStatesCompileToMethodsThatTheJitAccepts() {
    NumericSystem system = Cascade.sketch(2000).builder.build().lower();
    Program program = system.program(NumericSystem.Routine.LINEARIZATION);
    assertTrue(program.extent(Bank.OUTPUT) > Short.MAX_VALUE);
    Random random = new Random(1);
    assertSameOutput(
        program,
        random.doubles(system.unknowns().size()).toArray(),
        random.doubles(system.knownCount()).toArray());
    assertShortMethods(program);
  }

  @Test
  void stopsSoonAfterTheOutputsThatAreWanted() {
    int count = 3000;
    List<Instruction> instructions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      instructions.add(new Instruction.Literal(i + 1));
      instructions.add(new Instruction.Store(Bank.OUTPUT, i, 2 * i));
    }
    CompiledProgram compiled = new CompiledProgram(new Program(instructions));
    double[] none = {};
    for (int wanted = 1; wanted < count / 2; wanted++) {
      double[] output = new double[count];
      compiled.runFor(wanted, none, none, output, none);
      assertEquals(wanted, output[wanted - 1]);
      assertEquals(0, output[count - 1]);
    }
  }

  /** Each value is needed again at the end, and so goes through a local and the scratch array. */
  @Test
  void theWidestInstructionsStillFit() {
    List<Instruction> instructions = new ArrayList<>();
    for (int i = 0; i < 300; i++) {
      instructions.add(new Instruction.Load(Bank.UNKNOWN, i));
    }
    for (int i = 0; i < 2000; i++) {
      int last = instructions.size() - 1;
      instructions.add(new Instruction.Apply(Operator.SELECT, i % 300, last, (i + 150) % 300));
    }
    for (int i = 0; i < 2000; i++) {
      instructions.add(new Instruction.Store(Bank.OUTPUT, i, 300 + i));
    }
    Program program = new Program(instructions);
    assertTrue(KernelWriter.classFile(program).isEmpty());
    assertShortMethods(program);
    assertSameOutput(program, new Random(1).doubles(300).toArray(), new double[0]);
  }

  private static void assertShortMethods(Program program) {
    for (Program part : program.split(KernelWriter.SAFE_LENGTH)) {
      byte[] file = KernelWriter.classFile(part).orElseThrow();
      // All that follows the constant pool, which is the method and a few dozen bytes.
      int length = file.length - new ClassReader(file).header;
      assertTrue(length < HUGE_METHOD_LIMIT, length + " bytes");
    }
  }

  private static void assertSameOutput(Program program, double[] unknowns, double[] known) {
    double[] expected = new double[program.extent(Bank.OUTPUT)];
    double[] actual = new double[expected.length];
    program.run(unknowns, known, expected, new double[0]);
    CompiledProgram compiled = new CompiledProgram(program);
    compiled.run(unknowns, known, actual, new double[compiled.scratchLength()]);
    assertArrayEquals(expected, actual);
  }
}
