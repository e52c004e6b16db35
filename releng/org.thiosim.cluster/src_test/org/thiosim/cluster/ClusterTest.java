package org.thiosim.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.cluster.Launch.LOOPBACK;
import static org.thiosim.cluster.Launch.QUICK_JVM;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * A real master and two workers on loopback, against the product's own threads. The tests share the
 * cluster, so those that kill its workers come last.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
  private static final String SWEEP = "studies/sweep.yaml";
  private static final int KILLED = 128 + 9;

  /** Holds the first round back until both workers are there. */
  private static final String DRIVER =
      QUICK_JVM
          + " -Dspark.cores.max=2 -Dspark.scheduler.minRegisteredResourcesRatio=1"
          + " -Dspark.scheduler.maxRegisteredResourcesWaitingTime=5min";

  @TempDir private static Path folder;
  private static final List<Launch> DAEMONS = new ArrayList<>();
  private static Desk desk;
  private static String address;

  @BeforeAll
  static void startCluster() throws Exception {
    desk = new Desk(folder);
    Launch master = daemon("master", "--port", "0");
    desk.thiosim("", "sweep", SWEEP, "--out", "sweep").expect(0);
    master.awaitOutput("I have been elected leader");
    Matcher announced = Pattern.compile("spark://127\\.0\\.0\\.1:\\d+").matcher(master.output());
    assertTrue(announced.find(), master.output());
    address = announced.group();
    for (String name : List.of("first", "second")) {
      daemon("worker", "--cores", "1", "--memory", "1g", "--work-dir", name, address);
    }
    for (Launch worker : DAEMONS.subList(1, 3)) {
      worker.awaitOutput("Successfully registered with master");
    }
    Files.writeString(
        desk.file("spark.conf"), "spark.executor.extraJavaOptions " + QUICK_JVM + "\n");
  }

  @AfterAll
  static void stopCluster() throws IOException {
    DAEMONS.forEach(Launch::close);
    // JUnit would warn of these links.
    Files.deleteIfExists(folder.resolve("my product/plugins"));
    Files.deleteIfExists(folder.resolve("my product/cluster/jars"));
  }

  @Test
  @Order(1)
  void sobolIsTheSameAsInTheInterpreterAndSparkIsQuiet() throws Exception {
    String study = "studies/sobol.yaml";
    String local = desk.thiosim("-Xint", "sensitivity", study, "--out", "sobol").expect(0);
    String remote = onCluster("sensitivity", study, "--out", "sobol-2").expect(0);
    desk.assertSameFiles("sobol", "sobol-2");
    assertEquals(settled(local), settled(remote.replace("sobol-2", "sobol")));
    for (String worker : List.of("first", "second")) {
      try (Stream<Path> files = Files.walk(desk.file(worker))) {
        assertTrue(files.anyMatch(file -> file.endsWith("data/feed.csv")), worker + " has a copy");
      }
    }
  }

  @Test
  @Order(2)
  void monteCarloIsTheSameWithFailedRunsAndAnotherTable() throws Exception {
    String study = "studies/monte-carlo.yaml";
    String table = "--set=feed.table=data/other feed.csv";
    String local = desk.thiosim("", "sensitivity", study, table, "--out", "carlo").expect(0);
    assertTrue(local.contains("failed"), local);
    onCluster("sensitivity", study, table, "--out", "carlo-2").expect(0);
    desk.assertSameFiles("carlo", "carlo-2");
  }

  @Test
  @Order(3)
  void aFitFromSeveralStartsIsTheSameThroughSparkSubmit() throws Exception {
    String study = "studies/fit.yaml";
    desk.thiosim("", "fit", study, "--out", "fit").expect(0);
    String runner = "my product/cluster/thiosim-cluster.jar";
    String settings = "--properties-file=spark.conf";
    desk.spark(DRIVER, "submit", "--master", address, settings, runner, "fit", study).expect(0);
    desk.assertSameFiles("fit", "fit.results");
    assertTrue(DAEMONS.get(0).output().contains("Registering app Thiosim: fit"));
  }

  @Test
  @Order(4)
  void aSweepGoesOnAfterKillNineAndKeepsOthersOutOfItsFolder() throws Exception {
    try (Launch first = desk.thiosim(QUICK_JVM, "sweep", SWEEP, "--out", "killed")) {
      first.awaitTasks(desk.file("killed"), 3);
      first.freeze();
      String refusal = desk.thiosim(QUICK_JVM, "sweep", SWEEP, "--out", "killed").expect(2);
      assertTrue(refusal.contains("another study is writing its results here"), refusal);
      first.close();
      first.expect(KILLED);
    }
    long kept = Launch.tasksIn(desk.file("killed"));
    Files.createDirectory(desk.file("sweep-2"));
    Files.copy(desk.file("killed/journal.tsv"), desk.file("sweep-2/journal.tsv"));
    String said = desk.thiosim("", "sweep", SWEEP, "--out", "killed").expect(0);
    assertTrue(said.contains("going on after the " + kept + " tasks"), said);
    desk.assertSameFiles("sweep", "killed");
  }

  /** It goes on from the journal of the killed local run, too. */
  @Test
  @Order(5)
  void aSweepIsTheSameWhenAWorkerIsKilledMidway() throws Exception {
    Path results = desk.file("sweep-2");
    boolean resumes = Files.exists(results);
    long before = resumes ? Launch.tasksIn(results) : 0;
    try (Launch sweep = onCluster("sweep", SWEEP, "--out", "sweep-2")) {
      sweep.awaitTasks(results, (int) before + 20);
      DAEMONS.get(1).close();
      assertTrue(Launch.tasksIn(results) < Desk.SWEEP_TASKS, "the kill came too late");
      String said = sweep.expect(0);
      assertTrue(said.contains("lost an executor, which leaves 1"), said);
      assertEquals(resumes, said.contains("going on after"), said);
    }
    desk.assertSameFiles("sweep", "sweep-2");
  }

  @Test
  @Order(6)
  void givesUpOnAMasterWithoutWorkers() throws Exception {
    DAEMONS.subList(1, 3).forEach(Launch::close);
    String options = QUICK_JVM + " -Dspark.thiosim.patience=1s";
    String said = desk.thiosim(options, "sweep", SWEEP, "--cluster", address).expect(2);
    assertTrue(said.contains(address + ": no worker has taken up the study for 1 s"), said);
    assertEquals(1, settled(said).size(), said);
  }

  @Test
  void saysThatNoMasterIsThere() throws Exception {
    try (Socket deaf = new Socket()) {
      deaf.bind(new InetSocketAddress(LOOPBACK, 0));
      String nobody = "spark://" + LOOPBACK + ":" + deaf.getLocalPort();
      String said = desk.thiosim(QUICK_JVM, "sweep", SWEEP, "--cluster=" + nobody).expect(2);
      assertTrue(said.contains(nobody + ": no Spark master answers there"), said);
    }
  }

  @Test
  void theProductAloneHasNoSparkAndSaysWhatItNeeds() throws Exception {
    String product = Launch.product().resolve("thiosim").toString();
    List<String> command = List.of(product, "sweep", SWEEP, "--cluster", address);
    String said = new Launch(folder, Map.of(), command).expect(2);
    assertTrue(said.contains("needs Apache Spark and the cluster runner"), said);
    try (Stream<Path> files = Files.walk(Launch.product())) {
      assertFalse(files.anyMatch(file -> file.getFileName().toString().contains("spark")));
    }
  }

  private static Launch daemon(String part, String... arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of(part, "--host", LOOPBACK, "--webui-port", "0"));
    all.addAll(List.of(arguments));
    DAEMONS.add(desk.spark(QUICK_JVM, all.toArray(String[]::new)));
    return DAEMONS.get(DAEMONS.size() - 1);
  }

  private static Launch onCluster(String... arguments) throws IOException {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.addAll(List.of("--cluster", address));
    String executors = " -Dspark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1";
    return desk.thiosim(DRIVER + executors, all.toArray(String[]::new));
  }

  /** Without the lines that only a slow machine prints. */
  private static List<String> settled(String output) {
    return output
        .lines()
        .filter(line -> !line.matches(".*(: \\d+ of \\d+|waiting for a).*"))
        .toList();
  }
}
