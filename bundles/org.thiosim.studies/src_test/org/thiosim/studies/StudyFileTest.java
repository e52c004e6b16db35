package org.thiosim.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.files.FileKind;
import org.thiosim.files.Yaml;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.SharedData;

class StudyFileTest {
  private static final String SWEEP =
      "results: {y: 1 / x1}\nsweep: {steady: true, responses: y, factors: {x1: [1, 2]}}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          seed: 1                                                        | needs a section that says what to do
          sweeep: {}                                                     | did you mean 'sweep'
          sweep: {responses: y}                                          | 'sweep' needs 'factors'
          sweep: {responses: y, factors: {}}                             | needs from 1 to 200 paths
          sweep: {responses: [], factors: {x1: [1, 2]}}                  | at least one result
          sweep: {responses: [y, y], factors: {x1: [1, 2]}}              | listed twice
          sweep: {responses: vent.flw, factors: {x1: [1, 2]}}            | did you mean 'vent.flow'
          sweep: {responses: 2 * y, factors: {x1: [1, 2]}}               | give a formula a name
          sweep: {responses: sum(y), factors: {x1: [1, 2]}}              | unknown statistic 'sum'
          sweep: {steady: true, responses: max(y), factors: {x1: [1, 2]}} | a steady state has one value
          sweep: {responses: y, factors: {x9: [1, 2]}}                   | no unit, kinetics or parameter 'x9'
          sweep: {responses: y, factors: {x1: 1}}                        | two values or more
          sweep: {responses: y, factors: {x1: [1, 1.0]}}                 | lists a value twice
          sweep: {responses: y, factors: {gas.flow: [1, 2]}}             | needs a unit
          sweep: {responses: y, factors: {gas.flow: [1 L/h, 2 m]}}       | is a length
          sweep: {responses: y, factors: {gas.flow: [1 L/h, -2 L/h]}}    | must be at least 0
          sweep: {responses: y, factors: {x1: {from: 2, to: 1}}}         | must be above 'from'
          sweep: {responses: y, factors: {x1: {from: 0, to: 1, scale: log}}} | needs values above 0
          sweep: {responses: y, factors: {x1: {from: 0, to: 1, points: 1.5}}} | needs a whole number
          sweep: {responses: y, factors: {x1: [1, 2]}, limits: y = 1}    | a limit is a result
          sweep: {responses: y, factors: {x1: [1, 2]}, limits: y < 1 m}  | is a length
          sweep: {responses: y, factors: {x1: [1, 2]}, law: {maximize: y}} | so it needs two
          sweep: {responses: y, factors: {x1: &a {from: 0, to: 1, points: 9999}, x2: *a, x3: *a}} | more than 1e9 points
          sensitivity: {method: sobel}                                   | did you mean 'sobol'
          sensitivity: {method: morris, samples: 8}                      | has no 'samples'
          sensitivity: {method: morris, levels: 5, responses: y, factors: {x1: {sd: 1}}} | must be even
          sensitivity: {method: sobol, samples: 1000, responses: y, factors: {x1: {sd: 1}}} | take 512 or 1024
          sensitivity: {method: sobol, responses: y, factors: {x1: {mean: 1}}} | or 'within', or 'sd'
          sensitivity: {method: sobol, responses: y, factors: {x1: {sd: 0}}} | must be above 0
          sensitivity: {method: sobol, responses: y, factors: {x1: {sd: 1, to: 2}}} | has no 'to'
          sensitivity: {method: sobol, responses: y, factors: {x1: {within: 20}}} | write '20 %'
          sensitivity: {method: sobol, responses: y, factors: {gas.flow: {within: 200 %}}} | must be at least 0
          optimize: {factors: {x1: {from: 0, to: 1}}}                    | one of 'minimize' and 'maximize'
          """)
  void aMistakeIsNamedWithItsPlace(String section, String message) {
    Bench bench = new Bench(folder);
    bench.assertRefused("results: {y: x1}\n" + section, message);
    bench.assertRefused("results: {y: x1}\n" + section, "study.yaml:");
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void aStudyThatFailsLeavesTheLastResults() {
    Bench bench = new Bench(folder);
    bench.run(SWEEP);
    String before = bench.text("runs.csv");
    String failing = SWEEP.replace("1 / x1", "ln(x1)").replace("1, 2", "-1, 0");
    String message = assertThrows(StudyException.class, () -> bench.run(failing)).getMessage();
    assertTrue(message.startsWith("all 2 runs failed. With x1 at -1"), message);
    assertEquals(before, bench.text("runs.csv"));
  }

  @Test
  void aTableThatTheStudyReadsIsNeverReplaced() throws IOException {
    String table = "time [s],flow [L/h]\n0,1\n10,2\n";
    Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("runs.csv"), table);
    Bench bench = new Bench(folder);
    bench.assertRefused("set: {gas.table: out/runs.csv}\n" + SWEEP, "would replace it");
    assertEquals(table, bench.text("runs.csv"));
  }

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Checkout.file("examples/studies"))) {
      return files
          .filter(file -> file.toString().endsWith(".yaml"))
          .filter(file -> FileKind.STUDY.matches(Yaml.read(file)))
          .map(file -> file.getFileName().toString().replace(".yaml", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleIsSound(String name) throws IOException {
    if (Files.readString(Checkout.file("examples/studies/" + name + ".yaml"))
        .contains("/shared/")) {
      SharedData.file("data/measured");
    }
    assertTrue(Bench.example(name).files().stream().allMatch(Files::isRegularFile));
  }
}
