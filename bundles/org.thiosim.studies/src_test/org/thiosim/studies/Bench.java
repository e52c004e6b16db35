package org.thiosim.studies;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.testing.Checkout;

/** Runs studies in a folder, mostly of a plant whose results are formulas of x1 to x8. */
final class Bench {
  private static final Catalog CATALOG = Catalog.onClassPath();

  private static final String FORMULAS =
      """
      format: 1
      parameters: {%s}
      units:
        gas: {type: gas-source, flow: 1 L/min, balance: N2}
        vent: {type: gas-sink}
      connections: [gas -> vent]
      run: {until: 10 s, every: 1 s}
      """
          .formatted(
              "12345678"
                  .chars()
                  .mapToObj(digit -> "x%c: {value: 1, range: any}".formatted(digit))
                  .collect(Collectors.joining(", ")));

  private final Path folder;
  private String said = "";

  Bench(Path folder) {
    this.folder = folder;
  }

  /** Runs a study whose text follows its format and its plant. */
  Findings run(String text) {
    return run(read(text), Workers.allCores());
  }

  Findings run(Study study, Workers workers) {
    Findings findings = study.run(folder.resolve("out"), workers, StudyListener.SILENT);
    said = findings.summary().toString();
    return findings;
  }

  Findings runExample(String name) {
    return run(example(name), Workers.allCores());
  }

  static Study example(String name) {
    return Study.read(Checkout.file("examples/studies/" + name + ".yaml"), CATALOG);
  }

  Study read(String text) {
    try {
      Files.writeString(folder.resolve("formulas.yaml"), FORMULAS);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
    String plant = text.startsWith("plant:") ? "" : "plant: formulas.yaml\n";
    return Study.parse(folder.resolve("study.yaml"), "format: 1\n" + plant + text, CATALOG);
  }

  void assertSaid(String part) {
    assertTrue(said.contains(part), said);
  }

  void assertRefused(String text, String part) {
    String message = assertThrows(InputException.class, () -> run(text)).getMessage();
    assertTrue(message.contains(part), message);
  }

  String text(String file) {
    try {
      return Files.readString(folder.resolve("out").resolve(file));
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  /** The cell under a heading in the first row that starts so. */
  String cell(String sheet, String start, String heading) {
    List<String> lines = text(sheet + ".csv").lines().toList();
    int column = List.of(lines.get(0).split(",")).indexOf(heading);
    assertTrue(column >= 0, heading + " is not in " + lines.get(0));
    return lines.stream()
        .skip(1)
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no row starts with " + start + " in " + lines))
        .split(",", -1)[column];
  }

  double number(String sheet, String start, String heading) {
    return Double.parseDouble(cell(sheet, start, heading));
  }
}
