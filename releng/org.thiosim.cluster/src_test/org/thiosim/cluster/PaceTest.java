package org.thiosim.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.thiosim.studies.Answer;

class PaceTest {
  private final Pace pace = new Pace();

  @Test
  void growsByStepsToABatchOfOneSecond() {
    assertEquals(1, pace.batchSize(2));
    learn(1, 0.01, 1);
    assertEquals(16, pace.batchSize(2));
    learn(16, 0.16, 1);
    assertEquals(100, pace.batchSize(2), 1);
  }

  @Test
  void sendsLongTasksOneByOne() {
    learn(100, 500, 1);
    assertEquals(1, pace.batchSize(2));
  }

  @Test
  void keepsARoundOfLargeAnswersWithinFourMillionNumbers() {
    learn(1000, 0.1, 10_000 - 16);
    assertEquals(4, pace.batchSize(100));
  }

  private void learn(int tasks, double seconds, int values) {
    List<Answer> answers = Collections.nCopies(tasks, Answer.of(new double[0], new double[values]));
    Batch batch = new Batch(answers, (long) (seconds * 1e9), Platform.HERE, "");
    pace.learn(List.of(batch, batch));
  }
}
