package org.thiosim.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Measures what a run costs on Spark, with a master and two workers on loopback, and works out ten
 * million runs from that.
 */
public final class ClusterBenchmark {
  private static final String LOOPBACK = "127.0.0.1";
  private static final double MANY_RUNS = 1e7;
  private static final double STUDY_IN_CORE_SECONDS = 60;
  private static final int MOST_POINTS_OF_A_FACTOR = 1_000_000;
  private static final Duration PATIENCE = Duration.ofMinutes(30);

  private final Path folder;
  private final Path releng = Path.of(System.getProperty("thiosim.root"), "releng");
  private final List<Process> started = new ArrayList<>();

  private ClusterBenchmark(Path folder) {
    this.folder = folder;
  }

  /** The argument is a folder for its files. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path parent = Files.createDirectories(Path.of(arguments[0]));
    ClusterBenchmark benchmark = new ClusterBenchmark(parent.toAbsolutePath());
    Runtime.getRuntime().addShutdownHook(new Thread(benchmark::stop));
    String address = benchmark.startCluster();
    for (Workload workload : Workload.ALL) {
      benchmark.measure(workload, address);
    }
  }

  private String startCluster() throws IOException, InterruptedException {
    Process master = spark("master", "master", "-h", LOOPBACK, "-p", "0", "--webui-port", "0");
    Pattern announcement = Pattern.compile("(spark://127\\.0\\.0\\.1:\\d+)\\s");
    long start = System.nanoTime();
    Matcher address;
    do {
      pause(master, "master", start);
      address = announcement.matcher(Files.readString(folder.resolve("master.log")));
    } while (!address.find());
    for (String name : List.of("first", "second")) {
      spark(
          name,
          "worker",
          "-h",
          LOOPBACK,
          "--webui-port",
          "0",
          "-c",
          "1",
          "-d",
          name,
          address.group(1));
    }
    return address.group(1);
  }

  private void measure(Workload workload, String address) throws IOException, InterruptedException {
    double alone = workload.cost(folder).seconds();
    int runs = (int) Math.min(MOST_POINTS_OF_A_FACTOR, STUDY_IN_CORE_SECONDS / alone);
    Path study = workload.write(folder, runs);
    Path journal = folder.resolve("results/journal.tsv");
    Files.deleteIfExists(journal);
    long start = System.nanoTime();
    Process driver =
        spark(
            "driver", "thiosim", "sweep", study.toString(), "--out=results", "--cluster", address);
    Mark first = await(driver, journal, 1, start);
    Mark warm = await(driver, journal, runs * 2 / 5, start);
    Mark late = await(driver, journal, runs * 4 / 5, start);
    if (driver.waitFor() != 0) {
      throw new IllegalStateException(Files.readString(folder.resolve("driver.log")));
    }
    double done = (double) late.runs() - warm.runs();
    double core = 2 * (late.seconds() - warm.seconds()) / done;
    double serial = (late.driverSeconds() - warm.driverSeconds()) / done;
    System.out.printf(
        Locale.ROOT,
        "%s: a run takes %.3g ms on a thread, %.3g ms of a core on Spark, and %.3g ms of the"
            + " driver; the journal takes %.0f bytes; first answer after %.0f s%n",
        workload.name(),
        alone * 1e3,
        core * 1e3,
        serial * 1e3,
        late.bytes() / (double) late.runs(),
        first.seconds());
    for (int cores : new int[] {2, 64, 1024}) {
      double hours = MANY_RUNS * Math.max(core / cores, serial) / 3600;
      System.out.printf(Locale.ROOT, "  ten million runs on %4d cores: %.3g h%n", cores, hours);
    }
  }

  private record Mark(long runs, long bytes, double seconds, double driverSeconds) {}

  /** The moment at which a round of answers has brought the journal to so many runs. */
  private Mark await(Process driver, Path journal, int runs, long start)
      throws IOException, InterruptedException {
    long bytes = 0;
    while (true) {
      pause(driver, "driver", start);
      if (Files.exists(journal) && Files.size(journal) != bytes) {
        double seconds = (System.nanoTime() - start) / 1e9;
        do {
          bytes = Files.size(journal);
          Thread.sleep(100);
        } while (Files.size(journal) != bytes);
        try (Stream<String> lines = Files.lines(journal)) {
          long done = lines.count() - 1;
          Duration busy = driver.info().totalCpuDuration().orElseThrow();
          if (done >= runs) {
            return new Mark(done, bytes, seconds, busy.toMillis() / 1e3);
          }
        }
      }
    }
  }

  private void pause(Process process, String name, long start)
      throws IOException, InterruptedException {
    Thread.sleep(50);
    if (!process.isAlive() || System.nanoTime() - start > PATIENCE.toNanos()) {
      throw new IllegalStateException(Files.readString(folder.resolve(name + ".log")));
    }
  }

  private Process spark(String name, String... arguments) throws IOException {
    Path script = releng.resolve("org.thiosim.cluster/target/cluster/spark");
    ProcessBuilder builder = new ProcessBuilder("sh", script.toString());
    builder.command().addAll(List.of(arguments));
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(variable -> variable.startsWith("SPARK_"));
    environment.put("SPARK_LOCAL_IP", LOOPBACK);
    environment.put("SPARK_LOCAL_HOSTNAME", LOOPBACK);
    environment.put(
        "THIOSIM_HOME", releng.resolve("org.thiosim.product/target/thiosim").toString());
    builder.directory(folder.toFile()).redirectErrorStream(true);
    started.add(builder.redirectOutput(folder.resolve(name + ".log").toFile()).start());
    return started.get(started.size() - 1);
  }

  private void stop() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }
}
