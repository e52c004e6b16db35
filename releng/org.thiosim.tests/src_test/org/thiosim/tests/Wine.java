package org.thiosim.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Windows of its own for a test, in the test's temporary folder. */
final class Wine {
  private Wine() {}

  /** Has any wine that the command starts work in the folder. */
  static ProcessBuilder in(Path folder, ProcessBuilder command) {
    command.environment().put("WINEPREFIX", folder.resolve("wine").toString());
    command.environment().put("WINEDEBUG", "-all");
    command.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
    return command.directory(folder.toFile());
  }

  /** The folder cannot be deleted until the wine that works in it has ended. */
  static void await(Path folder) throws IOException, InterruptedException {
    if (Files.exists(folder.resolve("wine"))) {
      Outcome.of(in(folder, new ProcessBuilder("wineserver", "--wait"))).succeeded();
      // JUnit would warn of each link that leads out of the folder.
      for (Path link : Product.filesUnder(folder).stream().filter(Files::isSymbolicLink).toList()) {
        Files.delete(link);
      }
    }
  }
}
