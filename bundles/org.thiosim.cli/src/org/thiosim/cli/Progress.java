package org.thiosim.cli;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Numbers;

/** Tells how far the work is: often on a screen, and in a log rarely and only if it takes long. */
final class Progress {
  private static final long SCREEN_INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long FIRST_LOG_INTERVAL = TimeUnit.SECONDS.toNanos(10);
  private static final long LONGEST_LOG_INTERVAL = TimeUnit.MINUTES.toNanos(10);

  private final Terminal terminal;
  private final boolean onScreen;

  private final LongSupplier nanoseconds;
  private final long start;
  private long due;

  Progress(Terminal terminal, boolean onScreen, LongSupplier nanoseconds) {
    this.terminal = terminal;
    this.onScreen = onScreen;

    this.nanoseconds = nanoseconds;
    start = nanoseconds.getAsLong();
    due = onScreen ? 0 : FIRST_LOG_INTERVAL;
  }

  /** The time is in the unit of the end. */
  void reached(double time, Quantity end) {
    tell(
        () ->
            "%s %%, at %s of %s"
                .formatted((int) (100 * time / end.value()), Numbers.brief(time), end));
  }

  /** The line is made only if one is due. */
  void tell(Supplier<String> howFar) {
    long elapsed = nanoseconds.getAsLong() - start;
    if (elapsed < due) {
      return;
    }
    String line = howFar.get();
    if (onScreen) {
      terminal.status(line);
      due = elapsed + SCREEN_INTERVAL;
    } else {
      terminal.tell("progress: " + line);
      due = elapsed + Math.min(elapsed, LONGEST_LOG_INTERVAL);
    }
  }
}
