package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CancellationException;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.solver.SolverException;
import org.thiosim.studies.StudyException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever ends a command early into a message and an exit status. */
final class Failures {
  static final int NONE = 0;
  static final int UNEXPECTED = 1;
  static final int BAD_INPUT = 2;
  static final int SOLVER = 3;

  /** As a shell reports a command that Ctrl-C has ended. */
  static final int INTERRUPTED = 130;

  /** A run that its cause has stopped. The message tells where its results are. */
  static final class PartlyDone extends RuntimeException {
    private static final long serialVersionUID = 1;

    PartlyDone(RuntimeException cause, String whatIsKept) {
      super(whatIsKept, cause);
    }
  }

  private Failures() {}

  static int report(Throwable failure, Terminal terminal, boolean withTrace) {
    if (failure instanceof StandardOutput.Closed) {
      return NONE;
    }
    if (failure instanceof PartlyDone) {
      int status = report(requireNonNull(failure.getCause()), terminal, withTrace);
      terminal.tell("thiosim: " + failure.getMessage());
      return status;
    }
    int status = status(failure);
    boolean placed = failure instanceof InputException mistake && mistake.location().isPresent();
    String advice = status == UNEXPECTED && !withTrace ? "; --trace shows where" : "";
    terminal.tell((placed ? "" : "thiosim: ") + reason(failure) + advice);
    if (withTrace) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      terminal.tell(trace.toString().stripTrailing());
    }
    return status;
  }

  /** A mistake in the arguments gets a suggestion, and not the whole help. */
  static int reportUsage(ParameterException mistake, Terminal terminal) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    terminal.tell(command.qualifiedName() + ": " + mistake.getMessage() + suggestion(mistake));
    terminal.tell("See '" + command.qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  static String reason(Throwable failure) {
    if (failure instanceof InputException) {
      return PlantOptions.withHint(String.valueOf(failure.getMessage()));
    }
    if (failure instanceof SolverException) {
      return "the solver failed " + failure.getMessage();
    }
    if (failure instanceof StudyException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof CancellationException) {
      return "interrupted";
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more, as with THIOSIM_JAVA_OPTIONS=-Xmx4g";
    }
    return "a fault in Thiosim or in an added bundle: "
        + failure.toString().replaceAll("\\s+", " ");
  }

  private static int status(Throwable failure) {
    if (failure instanceof InputException) {
      return BAD_INPUT;
    }
    if (failure instanceof SolverException || failure instanceof StudyException) {
      return SOLVER;
    }
    return failure instanceof CancellationException ? INTERRUPTED : UNEXPECTED;
  }

  private static String suggestion(ParameterException mistake) {
    if (!(mistake instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return "";
    }
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    String typed = unmatched.getUnmatched().get(0).split("=", 2)[0];
    if (typed.equals("--parameters") && command.userObject() instanceof StudyCommand) {
      return "; name the file under 'parameter_sets' in the study";
    }
    if (typed.startsWith("-")) {
      return Spelling.hint(typed, command.options().stream().map(OptionSpec::longestName).toList());
    }
    return command.subcommands().isEmpty()
        ? "; a value with a space needs quotes, as in --until \"50 d\""
        : Spelling.hint(typed, command.subcommands().keySet());
  }
}
