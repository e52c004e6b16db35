package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.Tools;

/** The scripts for Windows under wine's {@code cmd}, with stand-ins for Java and Maven. */
class WindowsScriptsTest {
  private static final String SOURCE = "releng/org.thiosim.tests/src_test/org/thiosim/tests";
  private static final String CHECKOUT = "my checkout (2)";

  @TempDir static Path folder;

  @AfterAll
  static void awaitWine() throws Exception {
    Wine.await(folder);
  }

  @Test
  void aCloneFetchesMavenBuildsOnceAndPassesOnArgumentsAndStatus() throws Exception {
    layOutCheckout();
    String start = "\"%s\\thiosim.cmd\" run \"a b.yaml\" --set x=1".formatted(CHECKOUT);

    Outcome noJava = cmd(start);
    assertEquals(1, noJava.status());
    assertTrue(noJava.err().contains("thiosim: needs a JDK 17"), noJava.toString());

    layOutJava();
    Outcome noMaven = cmd(start);
    assertEquals(1, noMaven.status());
    assertTrue(noMaven.err().contains("the build failed"), noMaven.toString());
    assertTrue(read(CHECKOUT + "/target/build.log").startsWith("build: needs Maven"));

    layOutMaven();
    for (Outcome outcome : List.of(cmd(start), cmd(start))) {
      assertEquals(3, outcome.status(), outcome.toString());
      assertTrue(outcome.out().matches(".*<-cp><.*launcher_1.jar;.*osgi_1.jar>.*"), outcome.out());
      assertTrue(outcome.out().endsWith("Launcher><run><a b.yaml><--set><x=1>"), outcome.out());
    }
    assertEquals(
        List.of("-B -ntp package -DproductOnly -DskipLint -Dmaven.test.skip"),
        read(CHECKOUT + "/builds.txt").lines().map(String::strip).toList());
  }

  @Test
  void theFingerprintFollowsSourcesAlone(@TempDir Path root) throws Exception {
    for (String name : List.of("pom.xml", ".mvn/a", "bundles/a/src/A.java", "features/a")) {
      write(root.resolve(name), "");
    }
    write(root.resolve("releng/org.thiosim.product/pom.xml"), "");
    write(root.resolve("releng/thiosim.target"), "");
    assertEquals(0, fingerprint("record", root));
    write(root.resolve("bundles/a/target/A.class"), "changed");
    assertEquals(0, fingerprint("check", root));
    write(root.resolve("bundles/a/src/A.java"), "changed");
    assertEquals(1, fingerprint("check", root));
  }

  private static int fingerprint(String action, Path root) throws Exception {
    String program = Checkout.file("releng/Fingerprint.java").toString();
    String stamp = root.resolve("stamp").toString();
    return Outcome.of(
            new ProcessBuilder(Release.jdkTool("java"), program, action, root + "", stamp))
        .status();
  }

  private static void layOutCheckout() throws IOException {
    Path root = folder.resolve(CHECKOUT);
    Path product = root.resolve(Product.FOLDER);
    write(product.resolve("plugins/org.thiosim.launcher_1.jar"), "");
    write(product.resolve("plugins/org.eclipse.osgi_1.jar"), "");
    Files.copy(
        Checkout.file("releng/org.thiosim.product/root/thiosim.cmd"),
        product.resolve("thiosim.cmd"));
    for (String script : List.of("thiosim.cmd", "build.cmd")) {
      Files.copy(Checkout.file(script), root.resolve(script));
    }
  }

  private static void layOutJava() throws Exception {
    Path bin = write(folder.resolve("my jdk/bin/javac.exe"), "").getParent();
    String compiler = Tools.require("x86_64-w64-mingw32-gcc").toString();
    String source = Checkout.file(SOURCE + "/java_stand_in.c").toString();
    ProcessBuilder command =
        new ProcessBuilder(compiler, "-Wall", "-Wextra", "-Werror", source, "-o", "java.exe");
    Outcome.of(command.directory(bin.toFile())).succeeded();
  }

  /** It unpacks the version that {@code ./build} uses, which in turn notes how it was called. */
  private static void layOutMaven() throws IOException {
    Matcher version =
        Pattern.compile("maven_version=(\\S+)").matcher(Files.readString(Checkout.file("build")));
    assertTrue(version.find());
    write(folder.resolve("tools/fetched.txt"), "@echo %* >>builds.txt\n@exit /b 0\n");
    write(
        folder.resolve("tools/mvn.cmd"),
        """
        @mkdir apache-maven-VERSION\\bin
        @copy "%~dp0fetched.txt" apache-maven-VERSION\\bin\\mvn.cmd
        """
            .replace("VERSION", version.group(1)));
  }

  private static Outcome cmd(String line) throws Exception {
    write(
        folder.resolve("session.cmd"),
        """
        @set "JAVA_HOME=%~dp0my jdk"
        @set "PATH=%~dp0tools;%PATH%"
        @set "LOCALAPPDATA=%~dp0my data"
        @"""
            + line);
    String wine = Tools.require("wine").toString();
    return Outcome.of(Wine.in(folder, new ProcessBuilder(wine, "cmd", "/c", "session.cmd")));
  }

  private static String read(String name) throws IOException {
    return Files.readString(folder.resolve(name));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text.replace("\n", "\r\n"));
  }
}
