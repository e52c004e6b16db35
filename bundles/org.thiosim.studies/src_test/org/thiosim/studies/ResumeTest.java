package org.thiosim.studies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.thiosim.files.InputException;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.kinetics.KineticsLibrary;

/**
 * A sweep of twelve tasks that is stopped and started again. Its first fails, and the rest warn.
 */
class ResumeTest {
  private static final int TASKS = 12;
  private static final int STOP = 5;
  private static final Catalog SHIPPED = Catalog.onClassPath();

  private static final String KINETICS =
      """
      format: 1
      components: {A: {formula: S, unit: mM}, B: {formula: S, unit: mM}}
      parameters: {k: 1 1/h}
      processes: {decay: {rate: k * A, stoichiometry: {A: -1, B: 1}}}
      """;

  private static final String PLANT =
      """
      format: 1
      parameters: {x: {value: 1, range: any}}
      units:
        feed: {type: liquid-source, Q: 1 m3/h, table: feed.csv}
        tank: {type: stirred-reactor, kinetics: decay, volume: 1 m3}
        drain: {type: liquid-sink}
        air: {type: gas-source, flow: 1 L/min, balance: air}
        vent: {type: gas-sink, limit: {O2: 1 %}}
      connections: [feed -> tank -> drain, air -> vent]
      results: {y: {value: tank.A / x, unit: mM}}
      run: {until: 1 h, every: 1 h}
      """;

  private static final String STUDY =
      """
      format: 1
      plant: plant.yaml
      sweep: {factors: {x: {from: 0, to: 1, points: 12}}, responses: [y]}
      """;

  @TempDir private Path folder;
  private Path out;
  private Path journal;
  private String kinetics = KINETICS;
  private Map<String, String> changes = Map.of();
  private final List<String> notes = new ArrayList<>();

  @BeforeEach
  void writeFiles() throws IOException {
    out = folder.resolve("out");
    journal = out.resolve("journal.tsv");
    Files.writeString(folder.resolve("study.yaml"), STUDY);
    Files.writeString(folder.resolve("plant.yaml"), PLANT);
    Files.writeString(folder.resolve("feed.csv"), "time [h],A [mM]\n0,1\n2,3\n");
  }

  @Test
  void doesOnlyTheRestAndGivesTheSameFiles() throws IOException {
    stopAfter(STOP);
    assertEquals(List.of("journal.tsv"), List.copyOf(filesIn(out).keySet()));
    assertFalse(Files.readAllLines(journal).get(1).split("\t")[3].isEmpty(), "holds the failure");
    assertTrue(Files.readAllLines(journal).get(2).contains("\tvent: "), "holds the warning");
    stopAfter(STOP + 2);
    assertFinishesWith(TASKS - STOP - 2);
    assertTrue(notes.get(1).startsWith("going on after the 7 tasks"), notes.toString());
  }

  @Test
  void dropsALineThatIsCutAnywhere() throws IOException {
    stopAfter(2);
    byte[] whole = Files.readAllBytes(journal);
    Map<String, String> expected = unbroken();
    Study study = study();
    for (int length = 0; length <= whole.length; length++) {
      byte[] start = Arrays.copyOf(whole, length);
      boolean nearLineEnd = new String(whole, UTF_8).indexOf('\n', length - 1) - length < 2;
      if (nearLineEnd || length % 17 == 0) {
        Files.write(journal, start);
        long lines = new String(start, UTF_8).chars().filter(letter -> letter == '\n').count();
        assertEquals(TASKS - Math.max(0, lines - 1), finish(study, out), "cut at " + length);
        assertEquals(expected, filesIn(out), "cut at " + length);
      }
    }
  }

  @Test
  void writesOverATornLineSoThatLaterTasksAreKept() throws IOException {
    stopAfter(STOP);
    Files.write(journal, new byte[] {'r', 'u', (byte) 0xC3, 0, 0}, StandardOpenOption.APPEND);
    stopAfter(STOP + 3);
    assertFinishesWith(TASKS - STOP - 3);
  }

  @Test
  void trustsNothingFromADamagedLineOn() throws IOException {
    stopAfter(STOP);
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    String[] fields = lines.get(3).split("\t", -1);
    fields[2] = "42.0";
    lines.set(3, String.join("\t", fields));
    Files.write(journal, lines);
    assertFinishesWith(TASKS - 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"study.yaml", "plant.yaml", "feed.csv", "--set", "library"})
  void startsAgainAfterAChangeAndKeepsTheOldTasks(String changed) throws IOException {
    stopAfter(STOP);
    String earlier = Files.readString(journal);
    switch (changed) {
      case "--set" -> changes = Map.of("tank.volume", "2 m3");
      case "library" -> kinetics = KINETICS.replace("1 1/h", "2 1/h");
      case "feed.csv" -> append(changed, "3,4\n");
      default -> append(changed, "description: changed\n");
    }
    assertEquals(TASKS, finish(study(), out));
    assertTrue(notes.get(0).contains("so it starts again"), notes.toString());
    Map<String, String> files = filesIn(out);
    assertEquals(earlier, files.remove("journal.old.tsv"));
    assertEquals(unbroken(), files);
  }

  @Test
  void goesOnFromAJournalThatWasSetAside() throws IOException {
    stopAfter(STOP);
    changes = Map.of("tank.volume", "2 m3");
    stopAfter(1);
    changes = Map.of();
    Files.move(out.resolve("journal.old.tsv"), journal, StandardCopyOption.REPLACE_EXISTING);
    assertFinishesWith(TASKS - STOP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"date\tnote\n", "\nmy notes\n", "Thiosim journal, format 2, of the\n"})
  void leavesAForeignJournalAlone(String text) throws IOException {
    Files.createDirectories(out);
    Files.writeString(journal, text);
    String message = assertThrows(InputException.class, () -> finish(study(), out)).getMessage();
    assertTrue(message.contains("journal.tsv: is no journal"), message);
    assertEquals(Map.of("journal.tsv", text), filesIn(out));
    Files.delete(journal);
    assertFinishesWith(TASKS);
  }

  @Test
  void keepsASecondStudyOutOfTheFolder() throws IOException {
    Study study = study();
    Path alias = Files.createSymbolicLink(folder.resolve("alias"), out);
    Workers intruded =
        (first, job, inputs, answers) -> {
          String message =
              assertThrows(InputException.class, () -> finish(study, alias)).getMessage();
          assertTrue(message.contains("another study is writing"), message);
          assertTrue(Files.exists(journal));
          Workers.threads(1).compute(first, job, inputs, answers);
        };
    study.run(out, intruded, StudyListener.SILENT);
    assertEquals(unbroken(), filesIn(out));
  }

  @Test
  void losesNothingIfCancelledWhileItReadsTheJournal() throws IOException {
    stopAfter(STOP);
    stopAfter(2);
    assertFinishesWith(TASKS - STOP);
  }

  @Test
  void leavesTheLastResultsWhenCancelled() throws IOException {
    finish(study(), out);
    changes = Map.of("tank.volume", "2 m3");
    Map<String, String> before = filesIn(out);
    stopAfter(STOP);
    Files.delete(journal);
    assertEquals(before, filesIn(out));
  }

  private Study study() {
    KineticsLibrary library =
        new KineticsLibrary() {
          @Override
          public List<String> names() {
            return List.of("decay");
          }

          @Override
          public String text(String name) {
            return kinetics;
          }
        };
    Catalog catalog = new Catalog(SHIPPED.types(), List.of(library));
    return Study.read(folder.resolve("study.yaml"), changes, catalog);
  }

  private void append(String file, String text) throws IOException {
    Files.writeString(folder.resolve(file), text, StandardOpenOption.APPEND);
  }

  private void stopAfter(int tasks) {
    Study study = study();
    assertThrows(
        CancellationException.class, () -> study.run(out, Workers.threads(2), listener(tasks)));
  }

  /** The count of tasks that had to be computed. */
  private int finish(Study study, Path results) {
    List<Answer> computed = new ArrayList<>();
    Workers counting =
        (same, job, inputs, answers) ->
            Workers.threads(2).compute(same, job, inputs, answers.andThen(computed::add));
    study.run(results, counting, listener(-1));
    return computed.size();
  }

  private void assertFinishesWith(int tasks) throws IOException {
    assertEquals(tasks, finish(study(), out));
    assertEquals(unbroken(), filesIn(out));
  }

  private Map<String, String> unbroken() throws IOException {
    finish(study(), folder.resolve("unbroken"));
    return filesIn(folder.resolve("unbroken"));
  }

  private StudyListener listener(int interruptAt) {
    return new StudyListener() {
      @Override
      public void progress(String stage, long done, long total) {
        if (done == interruptAt) {
          Thread.currentThread().interrupt();
        }
      }

      @Override
      public void note(String message) {
        notes.add(message);
      }
    };
  }

  private static Map<String, String> filesIn(Path results) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(results)) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
