package org.thiosim.cluster;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.thiosim.studies.Answer;
import org.thiosim.studies.Cluster;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;

/**
 * Sends tasks to Spark in rounds of one batch for each core. A few rounds are under way at once, so
 * no core waits for the slowest batch, and only those rounds are in memory.
 */
final class SparkCluster implements Cluster {
  private static final int ROUNDS_UNDER_WAY = 4;

  private final Master master;
  private final StudyListener listener;
  private final Map<Study, Broadcast<byte[]>> parcels = new HashMap<>();
  private final Set<Long> digits = new HashSet<>(Set.of(Platform.HERE.digits()));
  private @Nullable Session session;

  SparkCluster(Master master, StudyListener listener) {
    this.master = master;
    this.listener = listener;
  }

  @Override
  public void compute(
      Study study, String job, Iterator<double[]> inputs, Consumer<Answer> answers) {
    if (session == null) {
      session = new Session(master, study.name(), listener);
    }
    Session spark = session;
    Broadcast<byte[]> parcel =
        parcels.computeIfAbsent(study, same -> spark.share(Wire.write(Parcel.of(same))));
    BatchRunner runner = new BatchRunner(parcel, job);
    Pace pace = new Pace();
    Queue<Future<List<byte[]>>> rounds = new ArrayDeque<>();
    while (inputs.hasNext() || !rounds.isEmpty()) {
      while (inputs.hasNext() && rounds.size() < ROUNDS_UNDER_WAY) {
        int cores = spark.cores();
        rounds.add(spark.start(round(inputs, cores, pace.batchSize(cores)), runner));
      }
      List<Batch> batches =
          spark.await(rounds.remove()).stream().map(done -> Wire.read(done, Batch.class)).toList();
      pace.learn(batches);
      for (Batch batch : batches) {
        check(batch);
        batch.answers().forEach(answers);
      }
    }
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
    }
  }

  /** The next inputs in even batches, so that the last round too uses every core. */
  private static List<double[][]> round(Iterator<double[]> inputs, int cores, int batchSize) {
    List<double[]> drawn = new ArrayList<>();
    while (inputs.hasNext() && drawn.size() < cores * batchSize) {
      drawn.add(inputs.next());
    }
    List<double[][]> batches = new ArrayList<>();
    int from = 0;
    for (int left = Math.min(cores, drawn.size()); left > 0; left--) {
      int to = from + (drawn.size() - from) / left;
      batches.add(drawn.subList(from, to).toArray(double[][]::new));
      from = to;
    }
    return batches;
  }

  private void check(Batch batch) {
    if (!batch.refusal().isEmpty()) {
      throw master.problem("a worker could not read the study: " + batch.refusal());
    }
    if (digits.add(batch.platform().digits())) {
      listener.note(
          "a worker (%s) rounds exp and pow unlike this machine (%s), so the last digits can differ"
              .formatted(batch.platform().name(), Platform.HERE.name()));
    }
  }
}
