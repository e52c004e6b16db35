package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thiosim.testing.Tools;

/** The Linux archive, unpacked and read-only, for a user who is not root and has no compiler. */
final class ReadOnlyInstallation implements AutoCloseable {
  private static final String NOBODY = "65534";
  private static final List<String> NEEDED_BY_THE_SCRIPT = List.of("dirname", "readlink", "uname");

  private final Path home;
  private final Path work;
  private final Path path;

  ReadOnlyInstallation(Path folder) throws Exception {
    home = Release.unpack("linux-x86_64", folder.resolve("my programs"));
    work = Files.createDirectory(folder.resolve("my work"));
    path = Files.createDirectory(folder.resolve("bin"));
    for (String tool : NEEDED_BY_THE_SCRIPT) {
      Files.copy(Tools.require(tool), path.resolve(tool));
    }
    chmod("-R", "a+rX", folder);
    // The desktop keeps its settings in "home", and would make that folder for root alone.
    chmod("a+w", work, Files.createDirectory(work.resolve("home")));
    chmod("-R", "a-w", home);
    ProcessBuilder touch = asUser(new ProcessBuilder("/bin/sh", "-c", ": >\"$0/x\"", home + ""));
    assertNotEquals(0, Outcome.of(touch).status(), "the user can write to the installation");
  }

  Path home() {
    return home;
  }

  /** The user's own folder, in which commands run. */
  Path work() {
    return work;
  }

  /** Adds a vendor's bundle, as an administrator would. */
  void dropIn(Path jar) throws Exception {
    Path dropins = home.resolve("dropins");
    chmod("u+w", dropins);
    Files.copy(jar, dropins.resolve(jar.getFileName()));
    chmod("-R", "a=rX", dropins);
  }

  ProcessBuilder command(String... arguments) throws Exception {
    ProcessBuilder command = Product.command(home.resolve("thiosim"), arguments);
    Map<String, String> environment = command.environment();
    environment.clear();
    environment.put("PATH", path.toString());
    environment.put("HOME", work.toString());
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("THIOSIM_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return asUser(command).directory(work.toFile());
  }

  Outcome run(String... arguments) throws Exception {
    return Outcome.of(command(arguments)).succeeded();
  }

  /** Lets the folder be deleted. */
  @Override
  public void close() throws Exception {
    chmod("-R", "u+w", home);
  }

  private ProcessBuilder asUser(ProcessBuilder command) throws Exception {
    if (Files.getAttribute(work, "unix:uid").equals(0)) {
      String setpriv = Tools.require("setpriv").toString();
      List<String> prefix =
          List.of(setpriv, "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
      command.command().addAll(0, prefix);
    }
    return command;
  }

  private static void chmod(Object... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder("chmod");
    List.of(arguments).forEach(argument -> command.command().add(argument.toString()));
    assertEquals(new Outcome(0, "", ""), Outcome.of(command));
  }
}
