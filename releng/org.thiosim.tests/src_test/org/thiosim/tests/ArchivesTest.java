package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Release.TAG)
class ArchivesTest {
  private static final String NATIVE_SWT = "org\\.eclipse\\.swt\\.(gtk|win32|cocoa)\\..*";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "linux-x86_64, thiosim, gtk.linux.x86_64",
    "windows-x86_64, thiosim.cmd, win32.win32.x86_64",
    "macos-x86_64, thiosim, cocoa.macosx.x86_64",
    "macos-aarch64, thiosim, cocoa.macosx.aarch64"
  })
  void holdsTheProductForItsPlatform(String platform, String launcher, String swt)
      throws Exception {
    Path home = Release.unpack(platform, folder);
    Stream<String> portable =
        Product.bundlesIn(Product.home()).stream().filter(name -> !name.matches(NATIVE_SWT));
    assertEquals(
        Stream.concat(portable, Stream.of("org.eclipse.swt." + swt)).sorted().toList(),
        Product.bundlesIn(home));

    boolean windows = launcher.endsWith(".cmd");
    assertEquals(windows, Files.readString(home.resolve(launcher)).contains("\r\n"));
    assertTrue(windows || Files.isExecutable(home.resolve(launcher)));
    Stream.of("LICENSE", "THIRD-PARTY.md", "licences/LGPL-3", "licences/GPL-3", "dropins")
        .forEach(name -> assertTrue(Files.exists(home.resolve(name)), name));
    for (String name : ShippedFmus.names()) {
      assertEquals(
          -1, Files.mismatch(ShippedFmus.fmu(name), home.resolve("fmus/" + name + ".fmu")));
    }
  }

  @Test
  void theFmusHaveAnArchiveOfTheirOwn() throws IOException {
    List<String> expected = ShippedFmus.names().stream().map(name -> name + ".fmu").toList();
    try (ZipFile zip = new ZipFile(Release.file("fmus.zip").toFile())) {
      assertEquals(
          expected.stream().sorted().toList(),
          zip.stream().map(ZipEntry::getName).sorted().toList());
    }
  }
}
