package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.fmi.FmuFile;
import org.thiosim.fmi.ModelDescription;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.Tools;

/** Runs the shipped binaries in {@code plant_host.c}, on Linux and under wine. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ShippedBinariesTest {
  private static final String SOURCE = "releng/org.thiosim.tests/src_test/org/thiosim/tests";
  private static final String HEADERS = "bundles/org.thiosim.fmi/src/org/thiosim/fmi/runtime";
  private static final String MINGW = "x86_64-w64-mingw32-";

  @TempDir static Path folder;

  @AfterAll
  static void awaitWine() throws IOException, InterruptedException {
    Wine.await(folder);
  }

  @ParameterizedTest
  @MethodSource(ShippedFmus.NAMES)
  void restartsExactlyAndHasTheDerivativesOfItsDifferences(String name)
      throws IOException, InterruptedException {
    double[][] rows = onLinux(name);
    int last = rows.length - 1;
    for (int i = 0; i < rows[0].length; i++) {
      double scale = Agreement.NOTHING + Math.abs(rows[last][i]) + Math.abs(rows[last - 2][i]);
      assertEquals(rows[last][i], rows[last - 1][i], 1e-6 * scale, "output " + i);
    }
  }

  @ParameterizedTest
  @MethodSource(ShippedFmus.NAMES)
  void underWineAgreesWithLinux(String name) throws IOException, InterruptedException {
    String library = windowsLibrary(name);
    List<String> host = List.of(Tools.require("wine").toString(), host(MINGW + "gcc", "host.exe"));
    double[][] windows = rowsOf(name, host, library, "file:///Z:");
    double tolerance = FmuFile.open(ShippedFmus.fmu(name)).description().tolerance().orElseThrow();
    double[][] linux = onLinux(name);
    // Without the last row, in which the differences magnify rounding.
    Agreement.assertWithin(tolerance, name + " under wine", linux, windows, linux.length - 1);
  }

  @Test
  void theWindowsBinaryNeedsOnlyWhatEveryWindowsHas() throws IOException, InterruptedException {
    String library = windowsLibrary("settler");
    String headers = run(List.of(Tools.require(MINGW + "objdump").toString(), "-p", library));
    assertEquals(Set.of("KERNEL32.dll", "msvcrt.dll"), all("DLL Name: (\\S+)", headers));
    assertEquals(34, all("\\] (fmi2\\w+)", headers).size());
  }

  private static String windowsLibrary(String name) throws IOException {
    Path library = unpack(name).resolve("binaries/win64/" + identifier(name) + ".dll");
    assumeTrue(Files.exists(library), "needs the FMU runtime for win64");
    return folder.relativize(library).toString();
  }

  private static String identifier(String name) {
    return FmuFile.open(ShippedFmus.fmu(name)).description().modelIdentifier();
  }

  private static double[][] onLinux(String name) throws IOException, InterruptedException {
    String library =
        unpack(name).resolve("binaries/linux64/" + identifier(name) + ".so").toString();
    return rowsOf(name, List.of(host("cc", "host", "-ldl")), library, "file://");
  }

  private static double[][] rowsOf(String name, List<String> host, String library, String scheme)
      throws IOException, InterruptedException {
    ModelDescription model = FmuFile.open(ShippedFmus.fmu(name)).description();
    String xml = Files.readString(unpack(name).resolve("modelDescription.xml"));
    Stream<Object> arguments =
        Stream.of(
            library,
            scheme + unpack(name).resolve("resources é").toUri().getRawPath(),
            all("guid=\"(.+?)\"", xml).iterator().next(),
            model.variables("input").size(),
            model.variables("output").size(),
            10 * model.step().orElseThrow());
    return run(Stream.concat(host.stream(), arguments.map(String::valueOf)).toList())
        .lines()
        .map(line -> Stream.of(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static String host(String compiler, String name, String... libraries)
      throws IOException, InterruptedException {
    Path host = folder.resolve(name);
    if (!Files.exists(host)) {
      Stream<String> command =
          Stream.of(
              Tools.require(compiler).toString(),
              "-Wall",
              "-Wextra",
              "-Werror",
              "-I" + Checkout.file(HEADERS),
              Checkout.file(SOURCE + "/plant_host.c").toString(),
              "-o" + name);
      run(Stream.concat(command, Stream.of(libraries)).toList());
    }
    return host.toString();
  }

  /** The resources get a name that a URI must encode. */
  private static Path unpack(String name) throws IOException {
    Path home = folder.resolve(name);
    if (!Files.exists(home)) {
      try (ZipFile zip = new ZipFile(ShippedFmus.fmu(name).toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          Path file = home.resolve(entry.getName().replaceFirst("^resources", "resources é"));
          Files.createDirectories(file.getParent());
          Files.copy(zip.getInputStream(entry), file);
        }
      }
    }
    return home;
  }

  private static String run(List<String> command) throws IOException, InterruptedException {
    Outcome outcome = Outcome.of(Wine.in(folder, new ProcessBuilder(command)));
    assertEquals(0, outcome.status(), () -> command + "\n" + outcome.err());
    return outcome.out();
  }

  private static Set<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }
}
