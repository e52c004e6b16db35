package org.thiosim.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.thiosim.testing.Checkout;

/** A process that a test has started. Whatever it listens on is on loopback. */
final class Launch implements AutoCloseable {
  static final String LOOPBACK = "127.0.0.1";

  /** Starts sooner, and has other machine code than the reference runs. */
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Process process;
  private final Path log;

  Launch(Path folder, Map<String, String> environment, List<String> command) throws IOException {
    log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> name.matches("THIOSIM_.*|SPARK_.*|.*JAVA.*_OPTIONS"));
    variables.put("SPARK_LOCAL_IP", LOOPBACK);
    variables.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    variables.put("SPARK_LOCAL_DIRS", folder.toString());
    variables.putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  static Path product() {
    return built("releng/org.thiosim.product/target/thiosim");
  }

  static Path runner() {
    return built("releng/org.thiosim.cluster/target/cluster");
  }

  String output() throws IOException {
    return Files.readString(log);
  }

  /** Waits for the end, and gives the output. */
  String expect(int status) throws Exception {
    await("its end", () -> !process.isAlive());
    assertEquals(status, process.exitValue(), output());
    return output();
  }

  void awaitOutput(String part) throws Exception {
    await(part, () -> output().contains(part));
  }

  void awaitTasks(Path results, int count) throws Exception {
    Path journal = results.resolve("journal.tsv");
    await(count + " tasks", () -> Files.exists(journal) && tasksIn(results) >= count);
  }

  static long tasksIn(Path results) throws IOException {
    return Files.readString(results.resolve("journal.tsv")).chars().filter(c -> c == '\n').count()
        - 1;
  }

  /** Holds it where it is, so that it cannot finish before it is killed. */
  void freeze() throws Exception {
    assertEquals(
        0, new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()).start().waitFor());
  }

  /** As {@code kill -9} of it and of what it has started. */
  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      boolean over = !process.isAlive() || System.nanoTime() > deadline;
      if (condition.call()) {
        return;
      }
      if (over) {
        close();
        fail("waited in vain for " + what + ":\n" + output());
      }
      Thread.sleep(20);
    }
  }

  private static Path built(String name) {
    Path folder = Checkout.root().resolve(name);
    assumeTrue(Files.isDirectory(folder), "needs " + name + ", which ./build verify makes");
    return folder;
  }
}
