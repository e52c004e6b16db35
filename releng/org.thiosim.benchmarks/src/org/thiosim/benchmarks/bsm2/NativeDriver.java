package org.thiosim.benchmarks.bsm2;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A C program around {@code job.h}. It times itself, so that no call between processes counts. */
final class NativeDriver {
  private final Path program;

  private NativeDriver(Path program) {
    this.program = program;
  }

  /** Compiles {@code NAME.c} at -O2, in a folder. */
  static NativeDriver compile(String name, Path folder, String... libraries) throws IOException {
    for (String file : List.of("job.h", "adm1.h", name + ".c")) {
      try (InputStream source = NativeDriver.class.getResourceAsStream(file)) {
        Files.copy(source, folder.resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Path program = folder.resolve(name).toAbsolutePath();
    List<String> command =
        new ArrayList<>(List.of("cc", "-std=c99", "-O2", "-Wall", "-Wextra", "-Werror"));
    command.addAll(List.of("-o", program.toString(), program + ".c"));
    command.addAll(List.of(libraries));
    execute(command);
    return new NativeDriver(program);
  }

  /** With {@code restarts}, CVODE begins anew at each sample. */
  Outcome run(Scenario scenario, double tolerance, int runs, boolean restarts, List<String> own)
      throws IOException {
    List<double[]> parts = new ArrayList<>();
    parts.add(
        new double[] {
          scenario.interpolated() ? 1 : 0,
          restarts ? 1 : 0,
          tolerance,
          runs,
          scenario.samples().size()
        });
    parts.add(scenario.start());
    parts.addAll(scenario.samples());
    double[] job = parts.stream().flatMapToDouble(DoubleStream::of).toArray();
    byte[] bytes = new byte[job.length * Double.BYTES];
    over(bytes).put(job);
    Path jobFile = Files.write(program.resolveSibling("job"), bytes);
    Path outcomeFile = program.resolveSibling("outcome");

    List<String> command =
        new ArrayList<>(List.of(program.toString(), jobFile.toString(), outcomeFile.toString()));
    command.addAll(own);
    execute(command);
    DoubleBuffer numbers = over(Files.readAllBytes(outcomeFile));
    Outcome outcome = new Outcome(numbers.get(), (long) numbers.get(), scenario.newRows());
    for (double[] row : outcome.states()) {
      numbers.get(row);
    }
    return outcome;
  }

  private static DoubleBuffer over(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }

  private static void execute(List<String> command) throws IOException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(command.get(0) + " failed: " + said.strip());
    }
  }
}
