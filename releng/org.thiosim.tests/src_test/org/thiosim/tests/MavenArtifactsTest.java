package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.testing.Checkout;

@Tag(Release.TAG)
class MavenArtifactsTest {
  @TempDir private Path folder;

  @Test
  void aProjectOfItsOwnRunsAndExportsAPlantOnAPlainClassPath() throws Exception {
    Path project = Release.copy(Checkout.file("sdk/embedding"), folder);
    Release.copy(Checkout.file("fmus/digester.yaml"), project);
    String printed =
        Release.maven(
                project,
                "compile",
                "exec:java",
                "-Dthiosim.repository=" + Release.folder().resolve("maven").toUri(),
                "-Dexec.args=digester.yaml")
            .out();
    assertTrue(printed.contains("digester.pH = 7."), printed);
    assertTrue(printed.contains("digester.fmu passes its check"), printed);
  }

  @ParameterizedTest
  @MethodSource("org.thiosim.tests.LibraryPomsTest#libraries")
  void hasSourcesAndJavadoc(String bundle) throws IOException {
    String under = bundle.replace('.', '/') + "/.*";
    assertHolds(bundle, "-sources.jar", under + "\\.java");
    assertHolds(bundle, "-javadoc.jar", under + "package-summary\\.html");
  }

  private static void assertHolds(String bundle, String ending, String entry) throws IOException {
    List<Path> jars =
        Product.filesUnder(Release.folder().resolve("maven/org/thiosim/" + bundle)).stream()
            .filter(file -> file.toString().endsWith(ending))
            .toList();
    assertEquals(1, jars.size(), bundle + ending);
    try (ZipFile jar = new ZipFile(jars.get(0).toFile())) {
      assertTrue(jar.stream().anyMatch(each -> each.getName().matches(entry)), jars.toString());
    }
  }
}
