package org.thiosim.solver;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiosim.solver.method.EliminationPlan;
import org.thiosim.solver.method.UnrolledLu;

/**
 * Compiles the {@link UnrolledLu} of a small system once its runs, all taken together, have gone on
 * for long enough to repay that. No result depends on when it happens.
 */
final class LuKernels {
  /** Unrolling saves some microseconds a step, and costs some tens of milliseconds. */
  static final int FACTORIZATIONS_BEFORE = 10_000;

  record Compiled(CompiledProgram factor, CompiledProgram solve) {}

  private final EliminationPlan plan;
  private final int unknownCount;

  /** Not guarded, since a lost count does no harm. Nor is it written once it is full. */
  private int factorizations;

  private volatile @Nullable Compiled compiled;

  LuKernels(EliminationPlan plan, int unknownCount) {
    this.plan = plan;
    this.unknownCount = unknownCount;
  }

  /** Counts a factorisation, and returns the kernels if there are any yet. */
  @Nullable Compiled request() {
    if (factorizations < FACTORIZATIONS_BEFORE && ++factorizations >= FACTORIZATIONS_BEFORE) {
      Optional<UnrolledLu> unrolled = UnrolledLu.of(plan, unknownCount);
      compiled =
          unrolled
              .map(
                  lu ->
                      new Compiled(
                          new CompiledProgram(lu.factor()), new CompiledProgram(lu.solve())))
              .orElse(null);
    }
    return compiled;
  }
}
