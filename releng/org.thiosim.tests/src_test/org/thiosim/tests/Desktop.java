package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.thiosim.testing.Tools;

/** A screen of its own on which the real workbench runs, and gets real mouse and key events. */
final class Desktop implements AutoCloseable {
  private static final int PATIENCE_IN_SECONDS = 120;

  /** With no frame, and with no binding that would hold a click back behind later keys. */
  private static final String WINDOW_MANAGER =
      """
      <openbox_config xmlns="http://openbox.org/3.4/rc">
        <mouse><context name="Root"/></mouse>
        <applications>
          <application class="*" type="normal">
            <decor>no</decor><maximized>yes</maximized>
          </application>
        </applications>
      </openbox_config>
      """;

  private final Path folder;
  private final Deque<Process> processes = new ArrayDeque<>();
  private final String display;

  Desktop(Path folder) throws Exception {
    this.folder = folder;
    Product.home();
    Stream.of("Xvfb", "openbox", "xdotool").forEach(Tools::require);
    assumeTrue(hasGtk(), "needs GTK 3");
    Process server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1280x800x24",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    processes.push(server);
    display = ":" + server.inputReader().readLine();
    Path settings = Files.writeString(folder.resolve("openbox.xml"), WINDOW_MANAGER);
    start(new ProcessBuilder("openbox", "--config-file", settings.toString()), "openbox.log");
    await("the window manager", () -> !xdotool("get_desktop").isBlank());
  }

  static boolean hasGtk() throws IOException {
    try (Stream<Path> folders = Files.list(Path.of("/usr/lib"))) {
      return Stream.concat(folders, Stream.of(Path.of("/usr/lib"), Path.of("/usr/lib64")))
          .anyMatch(folder -> Files.exists(folder.resolve("libgtk-3.so.0")));
    }
  }

  /** With these options SWT reports each resource that is lost without being disposed. */
  Process startWorkbench(String... arguments) throws Exception {
    return startWorkbenchWith(
        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dorg.eclipse.swt.graphics.Resource.reportNonDisposed=true",
        arguments);
  }

  Process startWorkbenchWith(String javaOptions, String... arguments) throws Exception {
    ProcessBuilder command = Product.command("workbench");
    command.command().addAll(List.of(arguments));
    command.environment().put("THIOSIM_JAVA_OPTIONS", javaOptions);
    return startWorkbench(command);
  }

  Process startWorkbench(ProcessBuilder command) throws IOException {
    return start(command, "workbench.log");
  }

  String log() throws IOException {
    return Files.readString(folder.resolve("workbench.log"));
  }

  String title() throws Exception {
    return xdotool("getactivewindow", "getwindowname").strip();
  }

  /** Waits until the window with the keyboard has a title. */
  void awaitWindow(String title) throws Exception {
    await("a window '" + title + "'", () -> title().matches(title));
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_IN_SECONDS);
    while (!condition.call()) {
      assertTrue(System.nanoTime() < end, "waited in vain for " + what + "\n" + log());
      Thread.sleep(250);
    }
  }

  void press(String... keys) throws Exception {
    xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray(Object[]::new));
  }

  void type(String text) throws Exception {
    xdotool("type", "--", text);
  }

  void click(int x, int y) throws Exception {
    xdotool("mousemove", x, y, "click", 1);
  }

  void rightClick(int x, int y) throws Exception {
    xdotool("mousemove", x, y, "click", 3, "sleep", 0.5);
  }

  void drag(int fromX, int fromY, int toX, int toY) throws Exception {
    xdotool(
        "mousemove",
        fromX,
        fromY,
        "mousedown",
        1,
        "mousemove",
        (fromX + toX) / 2,
        (fromY + toY) / 2);
    xdotool("mousemove", toX, toY, "mouseup", 1, "sleep", 0.4);
  }

  /** Answers a dialog that asks for a file. */
  void chooseFile(String dialog, Path file) throws Exception {
    awaitWindow(dialog);
    press("ctrl+a");
    type(file.toString());
    await(
        "the dialog to close",
        () -> {
          boolean open = title().matches(dialog);
          if (open) {
            xdotool("sleep", 0.5, "key", "Return", "sleep", 1.5);
          }
          return !open;
        });
  }

  @Override
  public void close() {
    for (Process process : processes) {
      process.destroy();
      process.onExit().join();
    }
  }

  private String xdotool(Object... arguments) throws Exception {
    ProcessBuilder command = new ProcessBuilder("xdotool");
    Stream.of(arguments).forEach(argument -> command.command().add(argument.toString()));
    command.environment().put("DISPLAY", display);
    return Outcome.of(command).out();
  }

  private Process start(ProcessBuilder command, String log) throws IOException {
    Map<String, String> environment = command.environment();
    environment.keySet().removeIf(name -> name.matches("WAYLAND_.*|DBUS_.*|G[DT]K_.*"));
    environment.put("DISPLAY", display);
    environment.put("GSETTINGS_BACKEND", "memory");
    Stream.of("STATE", "CONFIG", "DATA", "CACHE")
        .forEach(
            kind -> environment.put("XDG_" + kind + "_HOME", folder.resolve("home").toString()));
    Process process =
        command
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(folder.resolve(log).toFile()))
            .start();
    processes.push(process);
    return process;
  }
}
