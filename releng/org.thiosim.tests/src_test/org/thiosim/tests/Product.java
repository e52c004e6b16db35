package org.thiosim.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.testing.Checkout;

/** The product that the build has just made, started as a user starts it. */
final class Product {
  static final String FOLDER = "releng/org.thiosim.product/target/thiosim";

  private Product() {}

  static Path home() {
    Path home = Checkout.root().resolve(FOLDER);
    assumeTrue(Files.isDirectory(home), "needs the product, which ./build verify makes");
    return home;
  }

  static ProcessBuilder command(Path launcher, String... arguments) {
    ProcessBuilder command = new ProcessBuilder(launcher.toString());
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.matches("THIOSIM_.*|.*JAVA.*_OPTIONS"));
    return command;
  }

  static ProcessBuilder command(String... arguments) {
    return command(home().resolve("thiosim"), arguments);
  }

  static Outcome run(String... arguments) throws IOException, InterruptedException {
    return Outcome.of(command(arguments));
  }

  /** The symbolic names, which a jar's name has before its version. */
  static List<String> bundlesIn(Path home) throws IOException {
    return filesUnder(home.resolve("plugins")).stream()
        .map(jar -> jar.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\..*", ""))
        .sorted()
        .toList();
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.skip(1).sorted().toList();
    }
  }
}
