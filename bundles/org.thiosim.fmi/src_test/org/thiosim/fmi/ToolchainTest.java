package org.thiosim.fmi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thiosim.files.InputException;
import org.thiosim.fmi.internal.Platform;
import org.thiosim.fmi.internal.export.Archive;
import org.thiosim.fmi.internal.export.CCompiler;
import org.thiosim.fmi.internal.export.Interpreters;
import org.thiosim.fmi.internal.export.Toolchain;
import org.thiosim.testing.Tools;

/** Which binaries an export gets, from a build that has interpreters for Linux and Windows. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ToolchainTest {
  private static final Map<String, String> NO_COMPILER = Map.of();

  @TempDir Path folder;

  @Test
  void compilesForThisMachineOnlyAndUnlessToldNotTo() {
    Map<String, String> compiler = Map.of("CC", Tools.require("cc").toString());
    Toolchain usual = choose(FmuBinaries.AUTOMATIC, compiler);
    assertEquals(
        List.of(Platform.LINUX_X86), usual.compilers().stream().map(CCompiler::platform).toList());
    assertEquals(Set.of(Platform.WINDOWS_X86), usual.interpreters().keySet());
    assertEquals(List.of(), choose(new FmuBinaries(List.of(), true), compiler).compilers());
    assertEquals(List.of(), choose(new FmuBinaries(List.of("win64"), false), compiler).compilers());
  }

  @Test
  void withoutACompilerEveryPlatformIsInterpretedAndTheBytesRepeat() throws IOException {
    Toolchain tools = choose(FmuBinaries.AUTOMATIC, NO_COMPILER);
    Path first = folder.resolve("first.fmu");
    Path second = folder.resolve("second.fmu");
    Archive.write(Models.tank(), first, tools);
    assertEquals(
        "linux64 (interpreted), win64 (interpreted)",
        Archive.write(Models.tank(), second, tools).binariesInWords());
    assertEquals(List.of("linux64", "win64"), FmuFile.open(first).platforms());
    assertArrayEquals(Files.readAllBytes(first), Files.readAllBytes(second));
  }

  @Test
  void whatCannotBeMadeIsAClearError() {
    assertEquals(
        "this Thiosim was built without the FMU runtime for darwin64, so that platform needs clang"
            + " and lld on the PATH",
        refusal(List.of("win64", "darwin64"), NO_COMPILER));
    assertTrue(refusal(List.of("win46"), NO_COMPILER).matches("unknown platform 'win46'.*win64.*"));
    assertEquals(
        "the variable CC names the C compiler 'absent -m64', but there is no such program",
        refusal(List.of(), Map.of("CC", "absent -m64")));
    InputException nothing =
        assertThrows(
            InputException.class,
            () -> Toolchain.choose(FmuBinaries.AUTOMATIC, NO_COMPILER, any -> Optional.empty()));
    assertTrue(nothing.getMessage().contains("needs a C compiler"), nothing.getMessage());
  }

  @ParameterizedTest
  @EnumSource(names = {"WINDOWS_X86", "MAC_X86", "MAC_ARM"})
  void crossCompilersGiveNoWarningAndTheSameBytesAgain(Platform platform) {
    byte[] strict = Interpreters.build(Fixtures.compiler(platform));
    assertArrayEquals(
        Interpreters.builtIn(platform)
            .orElseGet(() -> Interpreters.build(Fixtures.compiler(platform))),
        strict);
  }

  private static Toolchain choose(FmuBinaries wanted, Map<String, String> environment) {
    Set<Platform> built = Set.of(Platform.LINUX_X86, Platform.WINDOWS_X86);
    return Toolchain.choose(
        wanted,
        environment,
        platform -> Optional.of(new byte[1]).filter(any -> built.contains(platform)));
  }

  private static String refusal(List<String> platforms, Map<String, String> environment) {
    FmuBinaries wanted = new FmuBinaries(platforms, false);
    return assertThrows(InputException.class, () -> choose(wanted, environment)).getMessage();
  }
}
