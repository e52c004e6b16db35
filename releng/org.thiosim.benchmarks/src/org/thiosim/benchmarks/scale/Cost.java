package org.thiosim.benchmarks.scale;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * What a whole process has taken, the JVM's own compilers and collectors included.
 *
 * @param megabytes the most that was resident; NaN where the system does not tell, as only Linux
 *     does
 */
record Cost(double seconds, double processorSeconds, double megabytes) {
  private static final Path STATUS = Path.of("/proc/self/status");

  static Cost soFar() {
    Duration processor = ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    return new Cost(
        ManagementFactory.getRuntimeMXBean().getUptime() / 1e3,
        processor.toMillis() / 1e3,
        Files.exists(STATUS) ? residentMegabytes() : Double.NaN);
  }

  private static double residentMegabytes() {
    try (Stream<String> lines = Files.lines(STATUS)) {
      return lines
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
          .findFirst()
          .orElse(Double.NaN);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
