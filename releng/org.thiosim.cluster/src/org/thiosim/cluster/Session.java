package org.thiosim.cluster;

import java.net.URL;
import java.net.URLClassLoader;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.thiosim.studies.StudyListener;

/** A Spark application, which never waits for long on a cluster that has nobody to work. */
final class Session implements AutoCloseable {
  private static final String PATIENCE = "spark.thiosim.patience";
  private static final long LOOK_IN_MILLISECONDS = 200;
  private static final Duration QUIET_WAIT = Duration.ofSeconds(15);

  private final Master master;
  private final StudyListener listener;
  private final JavaSparkContext spark;
  private final Duration patience;
  private long lastStaffed;
  private int executors;
  private boolean toldOfWaiting;

  Session(Master master, String name, StudyListener listener) {
    this.master = master;
    this.listener = listener;
    SparkConf settings = settings(master, name);
    try {
      patience = Duration.ofSeconds(settings.getTimeAsSeconds(PATIENCE, "90s"));
      spark = new JavaSparkContext(settings);
    } catch (Exception failure) { // Scala throws checked exceptions undeclared.
      throw ended("Spark could not start", failure);
    }
    for (URL jar : ((URLClassLoader) Session.class.getClassLoader()).getURLs()) {
      spark.addJar(jar.toString());
    }
    lastStaffed = System.nanoTime();
  }

  /** The cores that the application has at this moment. */
  int cores() {
    return use(spark::defaultParallelism);
  }

  Broadcast<byte[]> share(byte[] content) {
    return use(() -> spark.broadcast(content));
  }

  /** Starts one Spark task for each batch. The results are in their order. */
  Future<List<byte[]>> start(List<double[][]> batches, BatchRunner runner) {
    return use(() -> spark.parallelize(batches, batches.size()).map(runner).collectAsync());
  }

  <T> T await(Future<T> work) {
    while (true) {
      try {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        watchExecutors();
        return work.get(LOOK_IN_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException notYet) {
        if (spark.sc().isStopped()) {
          throw ended(
              "Spark gave up", new IllegalStateException("the master ended the application"));
        }
      } catch (InterruptedException asked) {
        throw cancellation();
      } catch (ExecutionException failure) {
        throw ended("Spark gave up", failure.getCause());
      }
    }
  }

  @Override
  public void close() {
    spark.stop();
  }

  /**
   * The user's settings, from spark-submit or system properties, count before the optional ones.
   */
  private static SparkConf settings(Master master, String name) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master.address())
            .setAppName("Thiosim: " + name)
            .set("spark.executor.userClassPathFirst", "true")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.ui.retainedJobs", "50")
            .setIfMissing("spark.ui.retainedStages", "50")
            .setIfMissing("spark.task.maxFailures", "8");
    // Executors must reach the driver, and nothing is opened to other networks.
    master
        .call()
        .filter(own -> System.getenv("SPARK_LOCAL_IP") == null)
        .ifPresent(own -> settings.setIfMissing("spark.driver.host", own.getHostAddress()));
    return settings;
  }

  private void watchExecutors() {
    // The driver is listed too, and in a local Spark it is the executor.
    int now = spark.isLocal() ? 1 : use(() -> spark.statusTracker().getExecutorInfos().length - 1);
    if (now < executors) {
      listener.note("lost an executor, which leaves %s; its tasks are done again".formatted(now));
    }
    executors = Math.max(now, 0);
    Duration waited = Duration.ofNanos(System.nanoTime() - lastStaffed);
    if (now > 0) {
      lastStaffed = System.nanoTime();
      toldOfWaiting = false;
    } else if (waited.compareTo(patience) > 0) {
      throw master.problem(
          ("no worker has taken up the study for %s s. Start one, free one that another study"
                  + " holds, or see its log; the same command goes on from the finished tasks")
              .formatted(patience.toSeconds()));
    } else if (waited.compareTo(QUIET_WAIT) > 0 && !toldOfWaiting) {
      listener.note("waiting for a worker, for at most %s s".formatted(patience.toSeconds()));
      toldOfWaiting = true;
    }
  }

  private <T> T use(Callable<T> call) {
    try {
      return call.call();
    } catch (Exception failure) {
      throw ended("Spark gave up", failure);
    }
  }

  private RuntimeException ended(String what, Throwable cause) {
    // On Ctrl-C Spark stops by itself too, which is no failure.
    if (Thread.interrupted() || cause instanceof InterruptedException) {
      return cancellation();
    }
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("").strip();
    RuntimeException problem =
        master.problem(
            ("%s: %s. The cluster must run Spark %s. THIOSIM_SPARK_LOG=info shows more, and the"
                    + " same command goes on from the finished tasks")
                .formatted(
                    what,
                    reason.replaceFirst("\\.$", ""),
                    org.apache.spark.package$.MODULE$.SPARK_VERSION()));
    problem.addSuppressed(cause);
    return problem;
  }

  private static CancellationException cancellation() {
    return new CancellationException("the study was cancelled");
  }
}
