package org.thiosim.tests;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;

class LauncherTest {
  @TempDir private Path folder;

  @Test
  void printsTheVersionOfTheBuildAndNothingElse() throws Exception {
    Matcher version =
        Pattern.compile("<version>([0-9.]+)").matcher(Files.readString(Checkout.file("pom.xml")));
    assertTrue(version.find());
    assertEquals(
        new Outcome(0, "Thiosim " + version.group(1) + "\n", ""), Product.run("--version"));
  }

  @Test
  void passesOnTheArgumentsThatEclipseWouldTake() throws Exception {
    String[] arguments = {"-data", "a b", "-", "-debug", "-application", "*", "--set", "-noExit"};
    Outcome outcome = Product.run(arguments);
    assertEquals(2, outcome.status());
    assertEquals("", outcome.out());
    for (String argument : arguments) {
      assertTrue(outcome.err().contains("'" + argument + "'"), outcome.err());
    }
  }

  @Test
  void runsTwiceAtOnceThroughALinkAndWritesNothing() throws Exception {
    Path home = Files.createDirectory(folder.resolve("a 100% odd+#name"));
    for (Path file : Product.filesUnder(Product.home())) {
      Files.copy(file, home.resolve(Product.home().relativize(file)), COPY_ATTRIBUTES);
    }
    Path link =
        Files.createSymbolicLink(
            folder.resolve("link"), folder.relativize(home.resolve("thiosim")));
    List<Path> before = Product.filesUnder(folder);

    FutureTask<Outcome> first = new FutureTask<>(() -> helpInFolder(link));
    new Thread(first).start();
    for (Outcome outcome : List.of(helpInFolder(link), first.get())) {
      assertEquals("", outcome.err());
      assertEquals(0, outcome.status());
      assertTrue(outcome.out().contains("Usage:"), outcome.out());
    }
    assertEquals(before, Product.filesUnder(folder));
  }

  @Test
  void saysSoWhenJavaIsMissing() throws Exception {
    ProcessBuilder command = Product.command("--version");
    command.environment().put("JAVA_HOME", folder.toString());
    Outcome outcome = Outcome.of(command);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().startsWith("thiosim: needs Java 17"), outcome.err());
  }

  @Test
  void saysSoWhenTheWorkbenchIsForAnotherPlatform() throws Exception {
    ProcessBuilder command = Product.command("workbench");
    command.environment().put("THIOSIM_JAVA_OPTIONS", "-Dosgi.arch=riscv64");
    Outcome outcome = Outcome.of(command);
    assertEquals(1, outcome.status());
    assertTrue(outcome.err().matches("thiosim: .*no workbench .* riscv64.*\n"), outcome.err());
  }

  @Test
  void endsWhenItsApplicationCannotBeFound() throws Exception {
    Path home = Files.createDirectories(folder.resolve("plugins")).getParent();
    for (Path file : Product.filesUnder(Product.home().resolve("plugins"))) {
      if (file.getFileName().toString().matches("org\\.(eclipse\\.osgi|thiosim\\.launcher)_.*")) {
        Files.copy(file, home.resolve("plugins").resolve(file.getFileName()));
      }
    }
    Path script = Files.copy(Product.home().resolve("thiosim"), home.resolve("t"), COPY_ATTRIBUTES);
    assertEquals(1, Outcome.of(Product.command(script, "--version")).status());
  }

  private Outcome helpInFolder(Path launcher) throws Exception {
    ProcessBuilder command = Product.command(launcher, "--help").directory(folder.toFile());
    command.environment().put("THIOSIM_JAVA_OPTIONS", "-Duser.home=. -Djava.io.tmpdir=.");
    return Outcome.of(command);
  }
}
