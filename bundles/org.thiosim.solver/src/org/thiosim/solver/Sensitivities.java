package org.thiosim.solver;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thiosim.equations.ForwardMode;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.NumericSystem.Routine;
import org.thiosim.equations.Parameter;
import org.thiosim.files.Internal;
import org.thiosim.solver.method.StepControl;

/**
 * The derivatives of a compiled system by some of its parameters and constant inputs, as bytecode.
 * It is immutable, and threads can share it.
 */
@Internal
public final class Sensitivities {
  private final CompiledSystem compiled;
  private final int[] slots;
  private final Map<Routine, Compiled> tangents = new EnumMap<>(Routine.class);

  /** A {@link ForwardMode.Tangent} as bytecode. */
  record Compiled(CompiledProgram partials, CompiledProgram changes, int pointLength) {}

  /** One run with its derivatives, for use by one thread. */
  public static final class Run {
    private final Simulation simulation;
    private final SensitivityFollower follower;
    private final double[] unknowns;

    private Run(Model model, SensitivityFollower follower) {
      model.follower = follower;
      this.follower = follower;
      this.simulation = new Simulation(model);
      this.unknowns = new double[model.size];
    }

    /**
     * The run itself. The derivatives do not follow it back to a snapshot, nor through a change of
     * a parameter after its start.
     */
    public Simulation simulation() {
      return simulation;
    }

    /**
     * Fills {@code derivatives[result][parameter]}, in the units of the variables, for as many
     * results as it has rows.
     */
    public void derivatives(double[][] derivatives) {
      simulation.unknowns(unknowns);
      follower.ofResults(simulation.time(), unknowns, derivatives);
    }
  }

  private Sensitivities(CompiledSystem compiled, int[] slots) {
    this.compiled = compiled;
    this.slots = slots;
    ForwardMode forward = new ForwardMode(compiled.system(), slots);
    for (Routine routine : Routine.values()) {
      if (routine != Routine.CHECKS) {
        ForwardMode.Tangent tangent = forward.of(routine);
        tangents.put(
            routine,
            new Compiled(
                new CompiledProgram(tangent.partials()),
                new CompiledProgram(tangent.changes()),
                tangent.pointLength()));
      }
    }
  }

  /** By these parameters and inputs of the system, in this order. */
  public static Sensitivities of(CompiledSystem compiled, List<Parameter> parameters) {
    return new Sensitivities(
        compiled, parameters.stream().mapToInt(each -> slotOf(each, compiled.system())).toArray());
  }

  /** As {@link CompiledSystem#newSimulation(double)}. */
  public Run newRun(double tolerance) {
    StepControl.checkTolerance(tolerance);
    Model model = new Model(compiled, tolerance);
    return new Run(model, new SensitivityFollower(model, new Directions(model, this, slots)));
  }

  Compiled tangent(Routine routine) {
    return Objects.requireNonNull(tangents.get(routine));
  }

  int pointLength() {
    return tangents.values().stream().mapToInt(Compiled::pointLength).max().orElse(0);
  }

  int scratchLength() {
    return tangents.values().stream()
        .mapToInt(each -> Math.max(each.partials().scratchLength(), each.changes().scratchLength()))
        .max()
        .orElse(0);
  }

  private static int slotOf(Parameter parameter, NumericSystem system) {
    int index = (parameter.isInput() ? system.inputs() : system.parameters()).indexOf(parameter);
    if (index < 0) {
      throw new IllegalArgumentException(parameter.variable().path() + " is of another system");
    }
    return parameter.isInput() ? system.inputSlot(index) : system.parameterSlot(index);
  }
}
