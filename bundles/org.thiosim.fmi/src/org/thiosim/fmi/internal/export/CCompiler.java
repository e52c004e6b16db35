package org.thiosim.fmi.internal.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.fmi.internal.Platform;
import org.thiosim.fmi.internal.TemporaryFolder;

/**
 * A C compiler that takes the options of GCC, and the platform that it builds for.
 *
 * @param command the program, and any options that it always gets
 */
public record CCompiler(Platform platform, List<String> command) {
  private static final List<String> USUAL_NAMES = List.of("cc", "gcc", "clang");
  private static final int LINES_SHOWN = 10;

  /** No fused multiply-add, so that the arithmetic is that of the JVM. */
  private static final List<String> FLAGS =
      List.of("-std=c99", "-fvisibility=hidden", "-ffp-contract=off", "-fno-math-errno");

  /** With {@code libsystem.h} and {@code libSystem.tbd} in place of it. */
  private static final List<String> WITHOUT_APPLE_SDK =
      List.of(
          "-DTHIOSIM_WITHOUT_SDK",
          "-nostdlibinc",
          "-fno-stack-protector",
          "-fuse-ld=lld",
          "-L.",
          "-Wno-unused-command-line-argument");

  /** A file that is compiled on its own. */
  public record Unit(String file, String optimization) {
    String object() {
      return file + ".o";
    }
  }

  /**
   * For this machine, the compiler that {@code CC} names, or else the first usual one on the {@code
   * PATH}. For another platform, its cross-compiler.
   */
  public static Optional<CCompiler> find(Platform platform, Map<String, String> environment) {
    String path = environment.getOrDefault("PATH", environment.getOrDefault("Path", ""));
    String chosen = environment.getOrDefault("CC", "").strip();
    Optional<List<String>> command;
    if (!platform.isThisMachine()) {
      command = crossCommand(platform, path);
    } else if (chosen.isEmpty()) {
      command =
          USUAL_NAMES.stream()
              .flatMap(name -> locate(name, path).stream())
              .findFirst()
              .map(List::of);
    } else {
      command = Optional.of(chosenCommand(chosen, path));
    }
    return command.map(words -> new CCompiler(platform, words));
  }

  /** What {@link #find} looks for, in words. */
  static String neededFor(Platform platform) {
    if (platform.isThisMachine()) {
      return "a C compiler: cc, gcc or clang on the PATH, or one that the variable CC names";
    }
    List<String> tools = crossTools(platform);
    return tools.isEmpty()
        ? "an export on such a machine"
        : String.join(" and ", tools) + " on the PATH";
  }

  /** The compiler comes first. */
  private static List<String> crossTools(Platform platform) {
    return switch (platform) {
      case LINUX_X86 -> List.of("x86_64-linux-gnu-gcc");
      case WINDOWS_X86 -> List.of("x86_64-w64-mingw32-gcc");
      case MAC_X86, MAC_ARM -> List.of("clang", "lld");
      case LINUX_ARM -> List.of();
    };
  }

  private static Stream<String> crossOptions(Platform platform) {
    return switch (platform) {
      case MAC_X86 -> withoutAppleSdk("x86_64-apple-macos10.13");
      case MAC_ARM -> withoutAppleSdk("arm64-apple-macos11");
      case LINUX_X86, LINUX_ARM, WINDOWS_X86 -> Stream.empty();
    };
  }

  private static Stream<String> withoutAppleSdk(String target) {
    return Stream.concat(Stream.of("--target=" + target), WITHOUT_APPLE_SDK.stream());
  }

  private static Optional<List<String>> crossCommand(Platform platform, String path) {
    List<String> tools = crossTools(platform);
    return tools.stream()
        .findFirst()
        .flatMap(compiler -> locate(compiler, path))
        .filter(program -> tools.stream().allMatch(tool -> locate(tool, path).isPresent()))
        .map(program -> Stream.concat(Stream.of(program), crossOptions(platform)).toList());
  }

  private static List<String> chosenCommand(String chosen, String path) {
    // CC is one path, which may hold spaces, or a program with options.
    List<String> words =
        new ArrayList<>(
            locate(chosen, path).isPresent() ? List.of(chosen) : List.of(chosen.split("\\s+")));
    words.set(
        0,
        locate(words.get(0), path)
            .orElseThrow(
                () ->
                    new InputException(
                        "the variable CC names the C compiler '"
                            + chosen
                            + "', but there is no such program")));
    return List.copyOf(words);
  }

  private static Optional<String> locate(String program, String path) {
    Stream<File> places =
        program.contains("/") || program.contains(File.separator)
            ? Stream.of(new File(program))
            : Stream.of(path.split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, program));
    return places
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getAbsolutePath)
        .findFirst();
  }

  /** Compiles the units side by side and links them into a shared library. */
  public byte[] library(Map<String, String> sources, List<Unit> units) {
    try (TemporaryFolder folder = new TemporaryFolder()) {
      for (Map.Entry<String, String> source : sources.entrySet()) {
        Files.writeString(folder.path().resolve(source.getKey()), source.getValue());
      }
      Optional<String> failure =
          units.parallelStream()
              .map(unit -> run(folder.path(), compileArguments(unit)))
              .toList()
              .stream()
              .flatMap(Optional::stream)
              .findFirst();
      String library = "library" + platform.extension();
      List<String> link = new ArrayList<>(List.of("-o", library));
      units.forEach(unit -> link.add(unit.object()));
      link.addAll(platform.linkFlags());
      failure = failure.or(() -> run(folder.path(), link));
      if (failure.isEmpty() && !Files.exists(folder.path().resolve(library))) {
        failure = Optional.of("wrote no library");
      }
      if (failure.isPresent()) {
        throw new InputException(
            "the C compiler '" + String.join(" ", command) + "' " + failure.get());
      }
      return Files.readAllBytes(folder.path().resolve(library));
    } catch (IOException cause) {
      throw FileProblems.writing(TemporaryFolder.parent().resolve("thiosim-fmu"), cause);
    }
  }

  private List<String> compileArguments(Unit unit) {
    List<String> arguments = new ArrayList<>(FLAGS);
    arguments.addAll(platform.compileFlags());
    arguments.addAll(List.of(unit.optimization(), "-c", unit.file(), "-o", unit.object()));
    return arguments;
  }

  /** Returns what went wrong, if anything did. */
  private Optional<String> run(Path folder, List<String> arguments) {
    List<String> line = Stream.concat(command.stream(), arguments.stream()).toList();
    try {
      Process process =
          new ProcessBuilder(line).directory(folder.toFile()).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String said = new String(process.getInputStream().readAllBytes(), UTF_8);
      int status = process.waitFor();
      String shown = said.lines().limit(LINES_SHOWN).map(each -> "\n  " + each).collect(joining());
      return status == 0 ? Optional.empty() : Optional.of("failed with status " + status + shown);
    } catch (IOException cause) {
      return Optional.of("cannot be run: " + cause.getMessage());
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      return Optional.of("was interrupted");
    }
  }
}
