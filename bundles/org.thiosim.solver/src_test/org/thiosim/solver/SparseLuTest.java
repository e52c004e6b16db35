package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.thiosim.equations.Sparsity;
import org.thiosim.equations.Unknown.Kind;
import org.thiosim.solver.method.EliminationPlan;

class SparseLuTest {
  @Test
  void agreesWithDenseEliminationOnRandomMatrices() {
    Random random = new Random(1);
    for (int size = 1; size < 80; size += 3) {
      double[][] jacobian = new double[size][size];
      for (int entry = 0; entry < 3 * size; entry++) {
        jacobian[random.nextInt(size)][random.nextInt(size)] = random.nextDouble() - 0.5;
      }
      assertSolves(jacobian, Collections.nCopies(size, Kind.STATE), 3);
    }
  }

  @Test
  void theIntegralOfAControllerSurvivesAnEndlessStep() {
    double[][] jacobian = {{0, -1, -0.3}, {0.7, -2, 0.1}, {1.1, 1, -3}};
    assertSolves(jacobian, Collections.nCopies(3, Kind.STATE), 1e-18);
  }

  @Test
  void anAlgebraicRowCanDependOnItselfThroughIntermediatesOnly() {
    double[][] jacobian = {{-1, 1, 0, 0}, {1, 0, 0, 2}, {1, 3, -1, 0}, {1, 0, 0.7, -1}};
    assertSolves(jacobian, List.of(Kind.STATE, Kind.ALGEBRAIC), 1e18);
  }

  @Test
  void namesTheRowOfAVanishedPivot() {
    Sparsity sparsity = new Sparsity(List.of(new int[] {0}, new int[] {0, 1}));
    EliminationPlan plan = EliminationPlan.of(sparsity, List.of(Kind.STATE, Kind.ALGEBRAIC));
    for (boolean unrolled : new boolean[] {false, true}) {
      SparseLu lu = matrix(plan, 2, unrolled);
      assertEquals(1, lu.factor(new double[] {1, 0}, new double[] {0, 0, 0, 0, -1, 1, 0}));
    }
  }

  @Test
  void aLongChainWithADenseBorderFillsLittle() {
    int size = 20_000;
    List<int[]> rows = new ArrayList<>();
    rows.add(IntStream.range(0, size).toArray());
    for (int row = 1; row < size; row++) {
      IntStream band = IntStream.range(Math.max(1, row - 5), Math.min(size, row + 6));
      rows.add(IntStream.concat(IntStream.of(0), band).toArray());
    }
    Sparsity sparsity = new Sparsity(rows);
    EliminationPlan plan = EliminationPlan.of(sparsity, Collections.nCopies(size, Kind.STATE));
    assertTrue(plan.columns().length < 1.1 * sparsity.entryCount());
  }

  /** The pipe has the fewest updates, but taking it first would join the two vessels. */
  @Test
  void twoDenseBlocksJoinedByAPipeDoNotFill() {
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < 11; row++) {
      int from = row < 5 ? 0 : row <= 6 ? row - 1 : 6;
      int to = row < 4 ? 4 : row <= 5 ? row + 1 : 10;
      rows.add(IntStream.rangeClosed(from, to).toArray());
    }
    Sparsity sparsity = new Sparsity(rows);
    EliminationPlan plan = EliminationPlan.of(sparsity, Collections.nCopies(11, Kind.STATE));
    assertEquals(sparsity.entryCount(), plan.columns().length);
  }

  private static void assertSolves(double[][] jacobian, List<Kind> kinds, double shift) {
    int size = jacobian.length;
    double[] diagonal = new double[size];
    double[] right = new double[size];
    RealMatrix dense = MatrixUtils.createRealMatrix(jacobian).scalarMultiply(-1);
    for (int i = 0; i < kinds.size(); i++) {
      diagonal[i] = kinds.get(i) == Kind.ALGEBRAIC ? 0 : shift;
      dense.addToEntry(i, i, diagonal[i]);
      right[i] = 1 + Math.sin(i);
    }
    double[] expected =
        new LUDecomposition(dense).getSolver().solve(MatrixUtils.createRealVector(right)).toArray();
    List<int[]> rows =
        Arrays.stream(jacobian)
            .map(row -> IntStream.range(0, size).filter(i -> row[i] != 0).toArray())
            .toList();
    double[] entries =
        Arrays.stream(jacobian).flatMapToDouble(Arrays::stream).filter(each -> each != 0).toArray();
    double[] linearization = new double[2 * kinds.size() + entries.length];
    System.arraycopy(entries, 0, linearization, 2 * kinds.size(), entries.length);
    EliminationPlan plan = EliminationPlan.of(new Sparsity(rows), kinds);
    double[][] solutions = new double[2][];
    for (int i = 0; i < solutions.length; i++) {
      SparseLu lu = matrix(plan, kinds.size(), i == 1);
      assertEquals(SparseLu.REGULAR, lu.factor(diagonal, linearization));
      solutions[i] = Arrays.copyOf(right, kinds.size());
      lu.solve(solutions[i]);
    }
    assertArrayEquals(Arrays.copyOf(expected, kinds.size()), solutions[0], 1e-13);
    assertArrayEquals(solutions[0], solutions[1], "unrolling must not change a bit");
  }

  private static SparseLu matrix(EliminationPlan plan, int unknownCount, boolean unrolled) {
    LuKernels kernels = new LuKernels(plan, unknownCount);
    for (int i = 0; unrolled && i < LuKernels.FACTORIZATIONS_BEFORE; i++) {
      kernels.request();
    }
    assertTrue(unknownCount > 40 || unrolled == (kernels.request() != null));
    return new SparseLu(plan, kernels);
  }
}
