package org.thiosim.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.Balance;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.solver.SolverException;

/**
 * How one run ended.
 *
 * @param seconds of processor time
 */
record Trial(Ending ending, String message, double seconds) {
  private static final double CLOSED = 1e-6;
  private static final double HUNG_SECONDS = 300;

  enum Ending {
    /** Every row is finite, and every balance closes. */
    SOLVED,
    /** It stopped with the time, the variable and the reason. */
    DIAGNOSED,
    /** It hung, crashed, or gave a result that is wrong. */
    FAULTY
  }

  /** Runs a model through time, and gives it up once it has had five minutes of a processor. */
  static Trial of(PlantModel model) throws InterruptedException {
    FutureTask<Trial> task = new FutureTask<>(() -> run(model));
    Thread worker = new Thread(task);
    worker.setDaemon(true);
    worker.start();
    while (seconds(worker) < HUNG_SECONDS) {
      try {
        return task.get(1, TimeUnit.SECONDS);
      } catch (ExecutionException crash) {
        return new Trial(Ending.FAULTY, "crashed: " + crash.getCause(), 0);
      } catch (TimeoutException stillRunning) {
        // Only the time that it has had counts, since the machine may be busy.
      }
    }
    task.cancel(true);
    return new Trial(Ending.FAULTY, "hangs", HUNG_SECONDS);
  }

  private static Trial run(PlantModel model) {
    try {
      RunSummary summary = model.run((time, row) -> requireFinite(row));
      for (Balance balance : summary.balances()) {
        if (!(balance.error() <= CLOSED)) {
          return ended(
              Ending.FAULTY,
              "the balance of %s is open by %s"
                  .formatted(balance.quantity().symbol(), Numbers.brief(balance.error())));
        }
      }
      return ended(Ending.SOLVED, "");
    } catch (SolverException diagnosis) {
      return ended(Ending.DIAGNOSED, String.valueOf(diagnosis.getMessage()));
    }
  }

  private static void requireFinite(double[] row) {
    if (!Arrays.stream(row).allMatch(Double::isFinite)) {
      throw new IllegalStateException("a result is not finite");
    }
  }

  private static Trial ended(Ending ending, String message) {
    return new Trial(ending, message, seconds(Thread.currentThread()));
  }

  private static double seconds(Thread thread) {
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e9;
  }
}
