package org.thiosim.studies.internal.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Page;
import org.thiosim.studies.internal.Sheet;

/** Writes {@code runs.csv}, a row for each run of a study, and counts failures and warnings. */
public final class RunTable {
  private final List<Factor> factors;
  private final int responseCount;
  private final Sheet sheet;
  private final PlantWarnings warnings = new PlantWarnings();
  private long runs;
  private long failures;
  private String firstFailure = "";

  public RunTable(Output output, Subject subject, List<Factor> factors) {
    this.factors = factors;
    responseCount = subject.responses().size();
    List<String> headings = new ArrayList<>();
    factors.forEach(factor -> headings.add(factor.heading()));
    subject.responses().forEach(response -> headings.add(response.heading()));
    headings.addAll(List.of("failure", "warnings"));
    sheet = output.sheet("runs", headings);
    for (Factor factor : factors) {
      if (subject.model().schedule(factor.path()).isPresent()) {
        output
            .summary()
            .warning(
                "%s is constant in each run, in place of the plant's schedule"
                    .formatted(factor.path()));
      }
    }
  }

  /** Adds a run, and returns its responses, which are NaN if it failed. */
  public double[] add(Answer answer) {
    double[] responses = Arrays.copyOf(answer.values(), responseCount);
    runs++;
    if (answer.failure().isPresent()) {
      Arrays.fill(responses, Double.NaN);
      if (failures++ == 0) {
        firstFailure = "With " + inWords(factors, answer.input()) + ", " + answer.failure().get();
      }
    }
    warnings.add(answer);
    sheet.numbers(answer.input()).numbers(responses).text(answer.failure().orElse(""));
    sheet.text(String.join(" | ", answer.warnings())).endRow();
    return responses;
  }

  public Sheet sheet() {
    return sheet;
  }

  public long runs() {
    return runs;
  }

  public long successes() {
    return runs - failures;
  }

  /** Ends the study if all runs have failed. */
  public void requireSuccess() {
    if (failures == runs) {
      throw Job.fatal("all %s runs failed. ".formatted(runs), firstFailure);
    }
  }

  /** Warns of failed runs, unless all failed; {@code consequence} says what became of them. */
  public void reportFailures(Page page, String consequence) {
    requireSuccess();
    if (failures > 0) {
      page.warning(
          "%s of %s runs failed, and %s; runs.csv gives each reason. %s"
              .formatted(failures, runs, consequence, firstFailure));
    }
  }

  /** The same, and then what the plant warned of in the others. */
  public void reportDoubts(Page page, String consequence) {
    reportFailures(page, consequence);
    warnings.report(page);
  }

  /** As in "gas.O2 at 2 % and gas.flow at 1 L/min". */
  public static String inWords(List<Factor> factors, double[] values) {
    StringJoiner words = new StringJoiner(" and ");
    for (int i = 0; i < factors.size(); i++) {
      words.add(factors.get(i).path() + " at " + factors.get(i).at(values[i]));
    }
    return words.toString();
  }
}
