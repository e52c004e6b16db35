package org.thiosim.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a study tells beside its results. The vent warns of more than 5 % of oxygen. */
class WarningsTest {
  private static final String PLANT =
      """
      format: 1
      parameters: {x: {value: 1, range: any}}
      units:
        gas: {type: gas-source, flow: {steps: {0 s: 1 L/min, 5 s: 2 L/min}}, O2: 2 %, balance: N2}
        vent: {type: gas-sink, limit: {O2: 5 %}}
      connections: [gas -> vent]
      results: {y: x * gas.O2}
      run: {until: 10 s, every: 1 s}
      """;

  @TempDir private Path folder;
  private Bench bench;

  @BeforeEach
  void writePlant() throws IOException {
    Files.writeString(folder.resolve("vent.yaml"), PLANT);
    bench = new Bench(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep: {responses: y, factors: {gas.O2: [1 %, 6 %, 7 %]}}               | in 2 of 3 runs, vent:
          sweep: {steady: true, responses: y, factors: {gas.O2: [1 %, 6 %, 7 %]}} | in 2 of 3 runs, vent:
          sensitivity: {method: monte-carlo, samples: 8, responses: y, factors: {gas.O2: {from: 3 %, to: 7 %}}} | in 4 of 8 runs, vent:
          sensitivity: {method: overall, responses: y, factors: x, over: {gas.O2: [1 %, 6 %]}} | in 1 of 2 runs, vent:
          set: {gas.O2: 6 %}; sensitivity: {method: local, responses: y, factors: x} | text=vent:
          optimize: {maximize: y, limits: y <= 0.06, factors: {gas.O2: {from: 1 %, to: 9 %}}} | with these values, vent:
          sweep: {responses: y, factors: {gas.flow: [1 L/h, 2 L/h]}}              | in place of the plant's schedule
          set: {x: 3}; sweep: {responses: y, factors: {x: [1, 2]}}                | setting x has no effect
          set: {x: 3}; sensitivity: {method: morris, responses: y, factors: {x: {mean: 1, sd: 1}}} | setting x has no effect
          sensitivity: {method: sobol, samples: 16, responses: y, factors: {x: {sd: 1e-10}}} | may be noise
          """)
  void warns(String text, String warning) {
    run(text);
    bench.assertSaid(warning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimize: {minimize: y, limits: y >= 0.02, factors: {gas.O2: {from: 1 %, to: 9 %}}}",
        "set: {x: 3}; sensitivity: {method: morris, responses: y, factors: {x: {within: 5 %}}}"
      })
  void hasNoCauseToWarn(String text) {
    List<Findings.Part> summary = run(text).summary();
    assertFalse(summary.stream().anyMatch(Findings.Warning.class::isInstance), summary.toString());
  }

  @Test
  void eachRunHasItsOwnWarnings() {
    run("sweep: {responses: y, factors: {gas.O2: [1 %, 6 %]}}");
    assertEquals("", bench.cell("runs", "1,", "warnings"));
    assertTrue(bench.cell("runs", "6,", "warnings").contains("vent: "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "optimize: {minimize: z, factors: {x: {from: 1, to: 2}}}",
        "sensitivity: {method: local, responses: z, factors: x}",
        "sensitivity: {method: overall, responses: z, factors: x, over: {x: [1, 2]}}"
      })
  void endsWithTheSolversFailureIfNothingRuns(String text) {
    assertThrows(StudyException.class, () -> run("results: {z: 'ln(x - time / 1 [s])'}; " + text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sensitivity: {method: local, responses: y, factors: gas.flow} | follows a schedule
          sensitivity: {method: monte-carlo, samples: 2, responses: y, factors: {run.until: {from: 9.5 s, to: 9.9 s}}} | has other times
          """)
  void refuses(String text, String reason) {
    bench.assertRefused("plant: vent.yaml\n" + text, reason);
  }

  @Test
  void namesATableThatAnEarlierRunLeft() {
    String sweep = "sweep: {responses: y, factors: {x: [1, 2]}%s}";
    run(sweep.formatted(", limits: y <= 1"));
    List<String> notes = new ArrayList<>();
    StudyListener listener =
        new StudyListener() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    Path out = folder.resolve("out");
    bench.read("plant: vent.yaml\n" + sweep.formatted("")).run(out, Workers.threads(1), listener);
    assertEquals(List.of("not from this run, but left in " + out + ": limits.csv"), notes);
  }

  private Findings run(String text) {
    return bench.run("plant: vent.yaml\n" + text.replace("; ", "\n"));
  }
}
