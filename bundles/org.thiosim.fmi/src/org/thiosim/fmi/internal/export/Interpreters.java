package org.thiosim.fmi.internal.export;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.thiosim.files.InputException;
import org.thiosim.fmi.internal.Platform;

/** The libraries that run any model from its image. The build puts them in this bundle. */
public final class Interpreters {
  private static final String WHOLE = "interpreted.c";
  private static final List<Platform> USUAL =
      List.of(Platform.LINUX_X86, Platform.WINDOWS_X86, Platform.MAC_X86, Platform.MAC_ARM);

  private Interpreters() {}

  /**
   * The step of the build. It makes what it can.
   *
   * @param arguments the folder of the bundle's classes, and the file that lists what was skipped
   */
  public static void main(String[] arguments) throws IOException {
    Path skipped = Path.of(arguments[1]).toAbsolutePath();
    Files.createDirectories(skipped.resolveSibling(""));
    Path folder = Files.createDirectories(Path.of(arguments[0], RuntimeFiles.FOLDER));
    for (Platform platform : Platform.values()) {
      try {
        Optional<CCompiler> compiler = CCompiler.find(platform, System.getenv());
        if (compiler.isPresent()) {
          Files.write(folder.resolve(name(platform)), build(compiler.get()));
        } else if (USUAL.contains(platform)) {
          skip(platform, "needs " + CCompiler.neededFor(platform), skipped);
        }
      } catch (InputException failure) {
        skip(platform, String.valueOf(failure.getMessage()).replace('\n', ' '), skipped);
      }
    }
  }

  public static Optional<byte[]> builtIn(Platform platform) {
    return RuntimeFiles.find(name(platform));
  }

  public static byte[] build(CCompiler compiler) {
    Map<String, String> sources = new TreeMap<>();
    RuntimeFiles.addTo(sources, WHOLE);
    RuntimeFiles.addTo(sources, "libSystem.tbd");
    return compiler.library(sources, List.of(new CCompiler.Unit(WHOLE, "-O2")));
  }

  private static String name(Platform platform) {
    return platform.folder() + platform.extension();
  }

  private static void skip(Platform platform, String why, Path log) throws IOException {
    String line = "The FMU runtime for " + platform.folder() + ": " + why + "\n";
    Files.writeString(log, line, CREATE, APPEND);
  }
}
