package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Tools;

/** A run that is cut short, in a process of its own, leaves the results of an older run whole. */
@Timeout(120)
class OlderFilesTest {
  private static final String OLDER = "older results";

  @TempDir private Path folder;
  private Path csv;
  private Path report;
  private Process process;

  @BeforeEach
  void writeOlderResults() throws IOException {
    Tools.require("sh");
    csv = Files.writeString(folder.resolve("run.csv"), OLDER);
    report = Files.writeString(folder.resolve("run.html"), OLDER);
  }

  @AfterEach
  void theyAreWhole() throws IOException {
    if (process != null) {
      process.destroyForcibly();
      assertEquals(OLDER, Files.readString(csv));
      assertEquals(OLDER, Files.readString(report));
    }
  }

  /** A limit on the size of files makes a write fail half way, as a full disk does. */
  @Test
  void aWriteThatFailsLeavesNothing() throws Exception {
    startEndlessRun("ulimit -f 64");
    assertTrue(errors().contains("run.csv: cannot be written"));
    assertEquals(2, process.waitFor());
    assertEquals(
        List.of("reactor.yaml", "run.csv", "run.html", "simple.yaml"), Samples.namesIn(folder));
  }

  @Test
  void aStoppedRunKeepsItsRowsUnderAnotherName() throws Exception {
    Path taken = Files.writeString(folder.resolve("run.partial.html"), OLDER);
    startEndlessRun(":");
    awaitRows();
    process.toHandle().destroy();
    String errors = errors();
    assertTrue(
        errors.contains("run.partial.csv and " + folder.resolve("run.partial2.html")), errors);
    assertTrue(Files.readString(folder.resolve("run.partial.csv")).startsWith("time [d],"));
    assertEquals(OLDER, Files.readString(taken));
  }

  @Test
  void aKillLeavesOnlyADraft() throws Exception {
    startEndlessRun(":");
    awaitRows();
    assertEquals(137, process.destroyForcibly().waitFor());
  }

  private void startEndlessRun(String preparation) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sh", "-c", preparation + "; exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-cp"));
    command.addAll(List.of(System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("run", Samples.reactor(folder).toString(), "--until", "1000 d"));
    command.addAll(
        List.of("--every", "1 s", "--out", csv.toString(), "--report", report.toString()));
    process = new ProcessBuilder(command).start();
  }

  private void awaitRows() throws IOException, InterruptedException {
    while (process.isAlive()
        && Samples.namesIn(folder).stream()
            .noneMatch(
                name -> name.endsWith(".part") && folder.resolve(name).toFile().length() > 0)) {
      Thread.sleep(20);
    }
  }

  private String errors() throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }
}
