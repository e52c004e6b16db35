package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.fmi.FmuFile;

@Tag(Release.TAG)
class InstallationTest {
  @TempDir static Path folder;
  private static ReadOnlyInstallation product;
  private static String eerbeek;

  @BeforeAll
  static void install() throws Exception {
    product = new ReadOnlyInstallation(folder);
    eerbeek = product.home().resolve("examples/eerbeek.yaml").toString();
  }

  @AfterAll
  static void uninstall() throws Exception {
    if (product != null) {
      product.close();
    }
  }

  @Test
  void twoRunsOfEerbeekAtOnceDoNotDisturbEachOther() throws Exception {
    String alone = eerbeekAt("400");
    FutureTask<String> other = new FutureTask<>(() -> eerbeekAt("500"));
    new Thread(other).start();
    assertEquals(alone, eerbeekAt("400"));
    assertNotEquals(alone, other.get());
    assertEquals(alone.lines().count(), other.get().lines().count());
    assertTrue(alone.contains("absorber.h2s_out [ppm]"), alone);
  }

  @Test
  void exportsAnFmuForEveryPlatformWithNoCompiler() throws Exception {
    Outcome export = product.run("export", eerbeek, "--unit", "absorber", "--out", "a.fmu");
    assertTrue((export.out() + export.err()).contains("linux64 (interpreted)"), export.toString());
    assertEquals(
        List.of("aarch64-darwin", "darwin64", "linux64", "win64"),
        FmuFile.open(product.work().resolve("a.fmu")).platforms().stream().sorted().toList());
    product.run("fmu", "check", "a.fmu");
  }

  @Test
  void opensTheWorkbench() throws Exception {
    try (Desktop desktop = new Desktop(product.work())) {
      Process workbench = desktop.startWorkbench(product.command("workbench", eerbeek));
      desktop.awaitWindow("eerbeek.yaml - Thiosim");
      desktop.press("ctrl+q");
      desktop.await("the workbench to end", () -> !workbench.isAlive());
      assertEquals(0, workbench.exitValue());
      assertFalse(desktop.log().matches("(?s).*(\tat |thiosim: ).*"), desktop.log());
    }
  }

  private static String eerbeekAt(String flow) throws Exception {
    return product
        .run("run", eerbeek, "--until", "10 min", "--set", "biogas.flow=" + flow, "--out", "-")
        .out();
  }
}
