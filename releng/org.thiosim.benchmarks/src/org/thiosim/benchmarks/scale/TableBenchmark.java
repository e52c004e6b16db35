package org.thiosim.benchmarks.scale;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.thiosim.tables.Table;

/** Writes a synthetic log of a million rows, or times the reading of one in a JVM of its own. */
public final class TableBenchmark {
  private static final int ROWS = 1_000_000;
  private static final String COLUMNS =
      ",flow [Nm3/h],H2S [ppm],ORP [mV],pH [-],air [Nm3/h],temperature [degC],level [%]\r\n";
  private static final double[] MEANS = {400, 9500, -395, 8.5, 200, 35, 50};
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm:ss", Locale.ROOT);

  private TableBenchmark() {}

  /** Takes {@code numbers}, {@code dates} or {@code read}, and a file. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[1]);
    if (arguments[0].equals("read")) {
      read(file);
    } else {
      write(file, arguments[0].equals("dates"));
    }
  }

  private static void read(Path file) throws IOException {
    Table table = Table.read(file);
    double[] times = table.times();
    Cost cost = Cost.soFar();
    System.out.printf(
        Locale.ROOT,
        "%-12s %3d MB, %,d rows of %d columns over %.1f d: %.2f s, %.2f s of CPU, %.0f MB resident%n",
        file.getFileName(),
        Files.size(file) / 1_000_000,
        table.rowCount(),
        1 + table.columns().size(),
        times[times.length - 1] / 86_400,
        cost.seconds(),
        cost.processorSeconds(),
        cost.megabytes());
  }

  /** With dates, it also has semicolons and decimal commas. */
  private static void write(Path file, boolean dated) throws IOException {
    Random noise = new Random(1);
    LocalDateTime start = LocalDateTime.of(2024, 3, 1, 0, 0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(dated ? "time" + COLUMNS.replace(',', ';') : "time [s]" + COLUMNS);
      for (long row = 0; row < ROWS; row++) {
        out.write(dated ? DATE.format(start.plusSeconds(10 * row)) : Long.toString(10 * row));
        for (double mean : MEANS) {
          double value = Math.rint(1e4 * mean * (1 + 0.02 * noise.nextGaussian())) / 1e4;
          out.write(dated ? ";" + Double.toString(value).replace('.', ',') : "," + value);
        }
        out.write("\r\n");
      }
    }
  }
}
