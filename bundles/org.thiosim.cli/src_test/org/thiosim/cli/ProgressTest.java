package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.thiosim.equations.units.Quantity;

class ProgressTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final AtomicLong clock = new AtomicLong();

  @Test
  void aLogGetsEverFewerLines() {
    Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, UTF_8, false);
    Progress progress = new Progress(terminal, false, clock::get);
    for (int second = 0; second <= 50; second++) {
      clock.set(TimeUnit.SECONDS.toNanos(second));
      progress.reached(second, Quantity.parse("50 d"));
    }
    assertEquals(
        """
        progress: 20 %, at 10 of 50 d
        progress: 40 %, at 20 of 50 d
        progress: 80 %, at 40 of 50 d
        """,
        err.toString(UTF_8));
  }

  @Test
  void aScreenGetsOneLineThatAWarningWipes() {
    Terminal terminal = new Terminal(OutputStream.nullOutputStream(), err, UTF_8, true);
    Progress progress = new Progress(terminal, true, clock::get);
    progress.reached(1, Quantity.parse("2 h"));
    progress.reached(1.5, Quantity.parse("2 h"));
    terminal.warn("hot");
    String line = "50 %, at 1 of 2 h";
    assertEquals(
        "\r\r" + line + "\r" + " ".repeat(line.length()) + "\rwarning: hot\n", err.toString(UTF_8));
  }
}
