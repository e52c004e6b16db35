package org.thiosim.studies.internal;

import java.util.function.UnaryOperator;
import org.thiosim.files.InputException;
import org.thiosim.solver.SolverException;
import org.thiosim.studies.Answer;

/**
 * A kind of task: a function of numbers that keeps no state, and that threads can share.
 *
 * @param name one word
 */
public record Job(String name, UnaryOperator<double[]> function) {
  /** Ends one task for a reason that the user is told. The other tasks go on. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String reason) {
      super(reason);
    }
  }

  public Answer answer(double[] input) {
    try {
      return Answer.of(input, function.apply(input.clone()));
    } catch (SolverException failure) {
      return Answer.failed(input, "the solver failed " + failure.getMessage());
    } catch (InputException refusal) {
      return Answer.failed(input, refusal.problem());
    } catch (Failure failure) {
      return Answer.failed(input, String.valueOf(failure.getMessage()));
    }
  }
}
