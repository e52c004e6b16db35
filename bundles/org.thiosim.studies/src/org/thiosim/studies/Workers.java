package org.thiosim.studies;

import java.util.Iterator;
import java.util.function.Consumer;
import org.thiosim.studies.internal.Threads;

/** Those who do the tasks of a study: threads, or the machines of a cluster. */
public interface Workers {
  /** As many threads as the machine has cores. */
  static Workers allCores() {
    return threads(Runtime.getRuntime().availableProcessors());
  }

  static Workers threads(int count) {
    return new Threads(count);
  }

  /**
   * Gets {@link Study#answer} for each input, and hands the answers over in the order of the
   * inputs, on the calling thread. There can be more inputs than fit in memory.
   *
   * @throws java.util.concurrent.CancellationException once the calling thread is interrupted
   */
  void compute(Study study, String job, Iterator<double[]> inputs, Consumer<Answer> answers);
}
