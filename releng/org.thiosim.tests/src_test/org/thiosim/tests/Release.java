package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.testing.Checkout;

/** What {@code ./build release} has made, and projects outside the checkout that use it. */
final class Release {
  /** Marks the tests that only {@code ./build release} runs. */
  static final String TAG = "release";

  private Release() {}

  static Path folder() {
    Path folder = Checkout.root().resolve("target/release");
    assumeTrue(Files.isDirectory(folder), "needs the release, which ./build release makes");
    return folder;
  }

  static Path file(String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder())) {
      List<Path> found = files.filter(file -> file.toString().endsWith("-" + ending)).toList();
      assertEquals(1, found.size(), ending);
      return found.get(0);
    }
  }

  /** The address of the p2 site. */
  static String site() throws IOException {
    return "jar:" + file("site.zip").toUri() + "!/";
  }

  /** Returns the product's folder. */
  static Path unpack(String platform, Path into) throws Exception {
    ProcessBuilder command =
        platform.startsWith("windows")
            ? new ProcessBuilder(jdkTool("jar"), "xf", file(platform + ".zip").toString())
            : new ProcessBuilder("tar", "xzf", file(platform + ".tar.gz").toString());
    Outcome.of(command.directory(Files.createDirectories(into).toFile())).succeeded();
    return into.resolve("thiosim");
  }

  /** Returns the copy. */
  static Path copy(Path project, Path into) throws Exception {
    Outcome.of(new ProcessBuilder("cp", "-R", project.toString(), into.toString())).succeeded();
    return into.resolve(project.getFileName());
  }

  /** Maven reads the user's repository, but writes to one of its own, so no Thiosim stays there. */
  static Outcome maven(Path project, String... arguments) throws Exception {
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("thiosim.maven"), "bin", "mvn").toString(),
            "-B",
            "-q",
            "-Dmaven.repo.local=" + project.resolveSibling("maven"),
            "-Dmaven.repo.local.tail=" + System.getProperty("localRepository"));
    command.command().addAll(List.of(arguments));
    command.environment().keySet().removeIf(name -> name.matches("MAVEN_.*(BASEDIR|LINE_ARGS)"));
    command.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    return Outcome.of(command.directory(project.toFile())).succeeded();
  }

  static String jdkTool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }
}
