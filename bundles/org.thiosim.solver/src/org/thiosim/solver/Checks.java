package org.thiosim.solver;

import java.util.List;
import java.util.stream.Stream;
import org.thiosim.equations.Check;
import org.thiosim.equations.NumericSystem.Routine;

/** Turns the checks that fail into warnings, each once, or into the end of the run. */
final class Checks {
  private final List<Check> checks;
  private final Conditions violations;

  /** Replaced and never changed, since it is asked for at each row. */
  private List<Warning> warnings = List.of();

  Checks(Model model) {
    checks = model.system.checks();
    violations = new Conditions(model, Routine.CHECKS, checks.size());
  }

  List<Warning> warnings() {
    return warnings;
  }

  /** Returns what forgets the warnings from now on. */
  Runnable save() {
    List<Warning> given = warnings();
    Runnable watched = violations.save();
    return () -> {
      warnings = given;
      watched.run();
    };
  }

  void forget() {
    warnings = List.of();
    for (int i = 0; i < checks.size(); i++) {
      violations.ignore(i, false);
    }
  }

  /** The time at which a check first fails anew, in a part of the last step, or infinity. */
  double locate(Stepper stepper, double from, double to) {
    return violations.locate(stepper, from, to);
  }

  void inspect(double time, double[] unknowns) {
    for (int i = violations.firstMet(time, unknowns);
        i != Model.NONE;
        i = violations.nextMet(i + 1)) {
      Check check = checks.get(i);
      if (check.severity() == Check.Severity.ERROR) {
        throw new SolverException(time, check.subject(), check.message());
      }
      Warning warning = new Warning(time, check.subject(), check.message());
      warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
      violations.ignore(i, true);
    }
  }
}
