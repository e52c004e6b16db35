package org.thiosim.studies.internal;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.thiosim.studies.Answer;
import org.thiosim.studies.Study;
import org.thiosim.studies.Workers;

/** Does tasks on threads of this machine. */
public record Threads(int count) implements Workers {
  /** How far the others may get ahead of one slow task, whose answer they must wait behind. */
  private static final int LEAD_PER_THREAD = 256;

  /** Waking for each short task would take a core from the threads that compute. */
  private static final long PAUSE_IN_NANOSECONDS = 2_000_000;

  public Threads {
    if (count < 1) {
      throw new IllegalArgumentException("a study needs at least one thread, not " + count);
    }
  }

  @Override
  public void compute(
      Study study, String job, Iterator<double[]> inputs, Consumer<Answer> answers) {
    ExecutorService pool = Executors.newFixedThreadPool(count, Threads::daemon);
    Queue<Future<Answer>> pending = new ArrayDeque<>();
    try {
      while (inputs.hasNext() || !pending.isEmpty()) {
        while (inputs.hasNext() && pending.size() < LEAD_PER_THREAD * count) {
          double[] input = inputs.next();
          pending.add(pool.submit(() -> study.answer(job, input)));
        }
        if (inputs.hasNext() && !pending.element().isDone()) {
          LockSupport.parkNanos(PAUSE_IN_NANOSECONDS);
        }
        answers.accept(await(pending.remove()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static Answer await(Future<Answer> task) {
    try {
      // A task that is done already would not notice.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return task.get();
    } catch (InterruptedException asked) {
      throw new CancellationException("the study was cancelled");
    } catch (ExecutionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(wrapped.getCause());
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "thiosim-study");
    thread.setDaemon(true);
    return thread;
  }
}
