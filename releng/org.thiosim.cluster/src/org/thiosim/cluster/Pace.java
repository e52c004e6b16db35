package org.thiosim.cluster;

import java.util.List;
import org.thiosim.studies.Answer;

/**
 * Sizes batches by what the last round took. That changes when answers come, never what they are.
 */
final class Pace {
  /** Long beside Spark's milliseconds for a batch, and short to do again. */
  private static final double BATCH_IN_NANOSECONDS = 1e9;

  /** Keeps a round within some tens of megabytes on the driver. */
  private static final double NUMBERS_IN_A_ROUND = 4e6;

  /** What the objects of an answer take, counted in numbers. */
  private static final int OVERHEAD = 16;

  /** The first tasks may not be typical. */
  private static final int MOST_GROWTH = 16;

  private double byTime = 1;
  private double numbersInAnAnswer = OVERHEAD;

  int batchSize(int cores) {
    return (int) Math.max(1, Math.min(byTime, NUMBERS_IN_A_ROUND / numbersInAnAnswer / cores));
  }

  void learn(List<Batch> round) {
    double tasks = 0;
    double nanoseconds = 1;
    for (Batch batch : round) {
      tasks += batch.answers().size();
      nanoseconds += batch.nanoseconds();
      for (Answer answer : batch.answers()) {
        int numbers = OVERHEAD + answer.input().length + answer.values().length;
        numbersInAnAnswer = Math.max(numbersInAnAnswer, numbers);
      }
    }
    byTime =
        tasks * Math.min(BATCH_IN_NANOSECONDS / nanoseconds, (double) MOST_GROWTH / round.size());
  }
}
