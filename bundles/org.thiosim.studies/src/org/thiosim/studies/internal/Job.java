package org.thiosim.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.thiosim.files.InputException;
import org.thiosim.solver.SolverException;
import org.thiosim.solver.Warning;
import org.thiosim.studies.Answer;
import org.thiosim.studies.StudyException;

/**
 * A kind of task: a function of numbers that keeps no state, and that threads can share.
 *
 * @param name one word
 */
public record Job(String name, Work work) {
  /** A reason comes back from a journal or a cluster as text, so these words mark its kind. */
  private static final String SOLVER_FAILED = "the solver failed ";

  /** Gives the values for an input, and tells what the plant warns of. */
  public interface Work {
    double[] apply(double[] input, Consumer<String> warnings);
  }

  /** Ends one task for a reason that the user is told. The other tasks go on. */
  public static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String reason) {
      super(reason);
    }
  }

  /** A job whose warnings would be of no use, such as those of a search on its way. */
  public static Job silent(String name, UnaryOperator<double[]> function) {
    return new Job(name, (input, warnings) -> function.apply(input));
  }

  public Answer answer(double[] input) {
    try {
      List<String> warnings = new ArrayList<>();
      double[] values = work.apply(input.clone(), warnings::add);
      return Answer.of(input, values, warnings);
    } catch (SolverException failure) {
      return Answer.failed(input, inWords(failure));
    } catch (InputException refusal) {
      return Answer.failed(input, refusal.problem());
    } catch (Failure failure) {
      return Answer.failed(input, String.valueOf(failure.getMessage()));
    }
  }

  public static String inWords(SolverException failure) {
    return SOLVER_FAILED + failure.getMessage();
  }

  /** Without its time, so that it is the same in each run that has it. */
  public static String inWords(Warning warning) {
    return warning.subject() + ": " + warning.message();
  }

  /**
   * What ends a study that has nothing to report. It is the user's mistake, unless the reason that
   * it quotes is the solver's.
   */
  public static RuntimeException fatal(String summary, String reason) {
    return reason.contains(SOLVER_FAILED)
        ? new StudyException(summary + reason)
        : new InputException(summary + reason);
  }
}
