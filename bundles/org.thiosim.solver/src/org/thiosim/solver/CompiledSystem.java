package org.thiosim.solver;

import java.util.Arrays;
import java.util.List;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.files.InputException;
import org.thiosim.solver.method.EliminationPlan;
import org.thiosim.solver.method.Jumps;
import org.thiosim.solver.method.StepControl;

/** A system as bytecode, with its matrix analysed. It is immutable, and threads can share it. */
public final class CompiledSystem {
  public static final double DEFAULT_TOLERANCE = 1e-6;

  private final NumericSystem system;
  private final List<CompiledProgram> programs;
  private final EliminationPlan plan;
  private final LuKernels luKernels;
  private final boolean jumpsReachConstraints;

  private CompiledSystem(NumericSystem system) {
    this.system = system;
    this.programs =
        Arrays.stream(Routine.values()).map(system::program).map(CompiledProgram::new).toList();
    this.plan = EliminationPlan.of(system);
    this.luKernels = new LuKernels(plan, system.unknowns().size());
    this.jumpsReachConstraints = Jumps.reachConstraints(system);
  }

  public static CompiledSystem of(NumericSystem system) {
    return new CompiledSystem(system);
  }

  public NumericSystem system() {
    return system;
  }

  /** A run at {@link #DEFAULT_TOLERANCE}. */
  public Simulation newSimulation() {
    return newSimulation(DEFAULT_TOLERANCE);
  }

  /**
   * A run with the default parameters and inputs, not yet started.
   *
   * @param tolerance each step keeps the error of every unknown under this × (|value| + resolution)
   * @throws InputException unless the tolerance is from 1e-12 to 0.01
   */
  public Simulation newSimulation(double tolerance) {
    StepControl.checkTolerance(tolerance);
    return new Simulation(new Model(this, tolerance));
  }

  @SuppressWarnings("EnumOrdinal") // The list is made from Routine.values().
  CompiledProgram program(Routine routine) {
    return programs.get(routine.ordinal());
  }

  int scratchLength() {
    return programs.stream().mapToInt(CompiledProgram::scratchLength).max().orElse(0);
  }

  SparseLu newMatrix() {
    return new SparseLu(plan, luKernels);
  }

  boolean jumpsReachConstraints() {
    return jumpsReachConstraints;
  }
}
