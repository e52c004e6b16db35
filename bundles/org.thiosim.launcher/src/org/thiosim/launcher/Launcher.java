package org.thiosim.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.eclipse.equinox.log.SynchronousLogListener;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogReaderService;

/**
 * Runs the Equinox application of the installation in the system property {@code thiosim.home}.
 *
 * <p>Eclipse's own launcher takes arguments for itself and keeps state between runs. This one
 * passes each argument on, and gives every run a temporary folder, so that an installation may be
 * read-only and serve many runs at once.
 */
public final class Launcher {
  private static final int CANNOT_START = 1;

  private Launcher() {}

  public static void main(String[] arguments) throws Exception {
    int status;
    try {
      status = run(Path.of(System.getProperty("thiosim.home", ".")), arguments);
    } catch (IOException | BundleException e) {
      System.err.println("thiosim: cannot start: " + e.getMessage());
      status = CANNOT_START;
    } catch (Exception | Error fault) {
      // Thrown on, it would leave the threads of Equinox, and so the process, running for ever.
      fault.printStackTrace();
      status = CANNOT_START;
    }
    // Left running, Equinox would save its state while the temporary folder is being removed.
    EclipseStarter.shutdown();
    System.exit(status);
  }

  private static int run(Path home, String[] arguments) throws Exception {
    boolean window = opensWindow(arguments);
    EclipseStarter.setInitialProperties(settings(temporaryFolder(), window));
    BundleContext framework = EclipseStarter.startup(new String[0], null);
    LogReaderService log =
        framework.getService(framework.getServiceReference(LogReaderService.class));
    Installation installation = new Installation(framework, home);
    // Otherwise a component that fails to load would only be missing, with no word of why.
    SynchronousLogListener componentErrors =
        entry -> {
          if (entry.getLogLevel() == LogLevel.ERROR && entry.getBundle().getBundleId() != 0) {
            Throwable cause = entry.getException();
            warn(entry.getMessage() + (cause == null ? "" : " (" + cause + ")"));
          }
        };
    log.addLogListener(componentErrors);
    installation.start(window);
    return (Integer) EclipseStarter.run(arguments);
  }

  /** Help for this command, and mistakes in its use, are left to the command line. */
  private static boolean opensWindow(String[] arguments) {
    List<String> words = Stream.of(arguments).filter(word -> !word.equals("--trace")).toList();
    return words.indexOf("workbench") == 0
        && words.size() <= 2
        && words.stream().noneMatch(word -> word.startsWith("-"));
  }

  private static Map<String, String> settings(Path storage, boolean window) {
    Map<String, String> settings = new HashMap<>();
    settings.put(
        "eclipse.application", "org.thiosim." + (window ? "workbench" : "cli") + ".application");
    settings.put("eclipse.noRegistryCache", "true");
    // Not the real installation: Equinox cuts a path at # and creates the folder that remains.
    settings.put("osgi.install.area", "file:" + storage);
    settings.put("osgi.configuration.area", "file:" + storage);
    settings.put("osgi.instance.area", window ? "file:" + storage.resolve("workspace") : "@none");
    settings.put("osgi.user.area", "@none");
    settings.put("osgi.locking", "none");
    settings.put("osgi.compatibility.bootdelegation", "false");
    // Saved early, so that an interrupted run has nothing left to save.
    settings.put("eclipse.stateSaveDelayInterval", "1000");
    return settings;
  }

  private static Path temporaryFolder() throws IOException {
    Path folder;
    try {
      folder = Files.createTempDirectory("thiosim-");
    } catch (IOException e) {
      throw new IOException("cannot write to " + System.getProperty("java.io.tmpdir"), e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    return folder;
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      warn("cannot remove " + folder);
    }
  }

  static void warn(String message) {
    System.err.println("thiosim: warning: " + message.strip().replaceAll("\\s*\\R\\s*", "; "));
  }
}
