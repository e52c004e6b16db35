package org.thiosim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;

class StudyCommandTest {
  @TempDir private Path folder;

  @Test
  void aStudyWhoseRunsAllFailEndsAsAFailedRunDoes() throws IOException {
    Outcome outcome = sweep("x: [-1, -2]").told("thiosim: all 2 runs failed", "the solver failed");
    assertEquals(Failures.SOLVER, outcome.status());
  }

  @Test
  void aParameterSetBelongsInTheStudy() {
    Outcome.of("sweep", "study.yaml", "--parameters", "fitted.yaml").refused("'parameter_sets'");
  }

  @Test
  void aStudyWhoseValuesAreAllRefusedIsBadInput() throws IOException {
    sweep("gas.O2: [70 %, 80 %], gas.H2S: [60 %, 70 %], run.tolerance: [1e-4, 1e-5]")
        .refused("all 8 runs failed");
  }

  private Outcome sweep(String factors) throws IOException {
    String text =
        """
        format: 1
        plant: '%s'
        parameters: {x: {value: 1, range: any}}
        results: {y: ln(x)}
        sweep: {steady: true, responses: y, factors: {%s}}
        """
            .formatted(Checkout.file("examples/bubble-column.yaml"), factors);
    Path study = Files.writeString(folder.resolve("study.yaml"), text);
    return Outcome.of("sweep", study, "--out", folder.resolve("out"));
  }
}
