import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The step of the build that turns each plant file of this folder into {@code target/NAME.fmu},
 * with the product just made. It is Java, and no script, so that it runs on Windows too.
 */
final class Export {
  private static final Path TARGET = Path.of("target");
  private static final Path PRODUCT = Path.of("../releng/org.thiosim.product/target/thiosim");

  private Export() {}

  /** The argument is the file that lists what the build has skipped. */
  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(TARGET);
    for (String old : names(TARGET, ".fmu")) {
      Files.delete(TARGET.resolve(old + ".fmu"));
    }
    if (!hasCompiler()) {
      Files.writeString(
          Path.of(arguments[0]), "The FMUs of fmus/: need a C compiler\n", CREATE, APPEND);
    } else if (!export(names(Path.of("."), ".yaml"))) {
      System.exit(1);
    }
  }

  /** All in one process, which runs each validation case once for all the FMUs that quote it. */
  private static boolean export(List<String> names) {
    Path launcher = PRODUCT.resolve(File.separatorChar == '/' ? "thiosim" : "thiosim.cmd");
    ProcessBuilder command = new ProcessBuilder(launcher.toString(), "export");
    names.forEach(name -> command.command().add(name + ".yaml"));
    command.command().addAll(List.of("--validate", "--out", TARGET.toString()));
    command.environment().remove("THIOSIM_BUNDLES");
    command.environment().put("THIOSIM_ROOT", "..");
    command.environment().put("THIOSIM_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    try {
      return command.inheritIO().start().onExit().join().exitValue() == 0;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  private static boolean hasCompiler() {
    return System.getenv("CC") != null
        || Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .flatMap(folder -> Stream.of("cc", "gcc", "clang").map(name -> new File(folder, name)))
            .anyMatch(file -> file.isFile() || new File(file + ".exe").isFile());
  }

  private static List<String> names(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(extension))
          .map(name -> name.substring(0, name.length() - extension.length()))
          .sorted()
          .toList();
    }
  }
}
