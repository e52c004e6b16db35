package org.thiosim.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;

@Tag(Release.TAG)
class SiteTest {
  @TempDir private Path folder;

  @Test
  void theDirectorInstallsTheFeaturesInAnotherProductWhereTheyRun() throws Exception {
    Path project = Release.copy(Checkout.file("releng/org.thiosim.tests/other-product"), folder);
    String features =
        Stream.of("core", "models", "fmi", "workbench")
            .map(name -> "org.thiosim." + name + ".feature.feature.group")
            .collect(joining(","));
    Release.maven(
        project, "package", "-Dthiosim.site=" + Release.site(), "-Dthiosim.features=" + features);

    Path other = project.resolve("target/products/other/linux/gtk/x86_64");
    assertEquals(1, jars(other, "org.thiosim.workbench_").size());
    assertEquals(1, jars(other, "org.eclipse.swt.gtk.linux.x86_64_").size());
    assertEquals(jars(other, "org.apache.felix.scr_2.2.12"), jars(other, "org.apache.felix.scr_"));

    ProcessBuilder command =
        new ProcessBuilder(
            Release.jdkTool("java"),
            "-XX:TieredStopAtLevel=1",
            "-jar",
            jars(other, "org.eclipse.equinox.launcher_").get(0).toString(),
            "-application",
            "org.thiosim.cli.application",
            "export",
            Checkout.file("fmus/digester.yaml").toString(),
            "--interpreted",
            "--out",
            "digester.fmu");
    Outcome.of(command.directory(folder.toFile())).succeeded();
    assertTrue(Files.exists(folder.resolve("digester.fmu")));
  }

  private static List<Path> jars(Path product, String start) throws Exception {
    return Product.filesUnder(product.resolve("plugins")).stream()
        .filter(file -> file.getFileName().toString().startsWith(start))
        .toList();
  }
}
