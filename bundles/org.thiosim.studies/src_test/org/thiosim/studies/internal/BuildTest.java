package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.Catalog;

class BuildTest {
  @TempDir private Path folder;

  @Test
  void changesWithTheCodeButNotWithTheDateOfTheBuild() throws IOException {
    String first = Build.contents(jar(1, "code"));
    assertEquals(first, Build.contents(jar(2, "code")));
    assertNotEquals(first, Build.contents(jar(3, "coda")));
  }

  @Test
  void coversTheSolverAndTheEquipment() {
    String build = Build.of(Catalog.onClassPath());
    assertTrue(build.contains("org/thiosim/solver/SolverException.class="));
    assertTrue(build.contains("org/thiosim/equipment/"));
  }

  private Path jar(int day, String code) throws IOException {
    Path file = folder.resolve(day + ".jar");
    try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(file))) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(("Bundle-Version: 0.1.0." + day).getBytes(UTF_8));
      ZipEntry entry = new ZipEntry("A.class");
      entry.setTime(day * 86_400_000L);
      jar.putNextEntry(entry);
      jar.write(code.getBytes(UTF_8));
    }
    return file;
  }
}
