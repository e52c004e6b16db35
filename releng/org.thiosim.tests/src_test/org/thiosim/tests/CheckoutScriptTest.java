package org.thiosim.tests;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;

/** The script {@code ./thiosim}, in a checkout whose build and product are stand-ins. */
class CheckoutScriptTest {
  @TempDir private Path folder;
  private Path root;
  private Path link;

  @BeforeEach
  void layOutCheckout() throws IOException {
    root = folder.resolve("my checkout");
    for (String file :
        List.of(
            "pom.xml",
            ".mvn/jvm.config",
            "bundles/a/src/A.java",
            "features/a",
            "releng/thiosim.target")) {
      write(file, "");
    }
    for (String script : List.of("thiosim", "releng/lock.sh")) {
      Files.copy(Checkout.file(script), root.resolve(script), COPY_ATTRIBUTES);
    }
    writeScript("build", "echo noise; echo built >>\"$0.count\"; sleep 0.2");
    writeScript(Product.FOLDER + "/thiosim", "pwd -P; printf '<%s>' \"$@\"; exit 3");
    link = Files.createSymbolicLink(folder.resolve("link"), root.resolve("thiosim"));
  }

  @Test
  void keepsFolderArgumentsAndExitStatus() throws Exception {
    Outcome outcome = run("a b", "", "*");
    assertEquals(3, outcome.status());
    assertEquals(folder.toRealPath() + "\n<a b><><*>", outcome.out());
  }

  @Test
  void buildsOnlyWhenASourceHasChanged() throws Exception {
    run();
    write("bundles/a/src_test/ATest.java", "changed");
    write("bundles/a/target/A.class", "changed");
    assertEquals("", run().err());
    assertEquals(1, builds());

    write("bundles/a/src/A.java", "changed");
    run();
    assertEquals(2, builds());

    Files.delete(root.resolve("bundles/a/src/A.java"));
    run();
    assertEquals(3, builds());
  }

  @Test
  void buildsTheClusterRunnerOnlyForACluster() throws Exception {
    String module = "releng/org.thiosim.cluster/";
    for (String file : List.of("pom.xml", "root/spark", "src/A.java", "target/cluster/spark")) {
      write(module + file, "");
    }
    Files.copy(Checkout.file(module + "install.sh"), root.resolve(module + "install.sh"));
    writeScript("build", "echo \"$*\" >>\"$0.count\"");
    run("sweep", "a.yaml");
    assertEquals(3, run("sweep", "a.yaml", "--cluster", "any").status());
    run("sweep", "a.yaml", "--cluster=any");
    write(module + "src/A.java", "changed");
    run("sweep", "a.yaml", "--cluster=any");
    List<String> builds = Files.readAllLines(root.resolve("build.count"));
    assertEquals(
        List.of(false, true, true), builds.stream().map(all -> all.contains("-Pcluster")).toList());
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    FutureTask<Outcome> first = new FutureTask<>(this::run);
    new Thread(first).start();
    assertEquals(3, run().status());
    assertEquals(3, first.get().status());
    assertEquals(1, builds());
  }

  @Test
  void takesOverTheLockOfAKilledBuild() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(root.resolve(".build.lock"), Path.of(Long.toString(ended.pid())));
    assertEquals(3, run().status());
  }

  @Test
  void showsTheLogOfAFailedBuildAndRunsNoOlderProduct() throws Exception {
    run();
    write("bundles/a/src/A.java", "broken");
    writeScript("build", "echo 'A.java does not compile'; exit 1");
    Outcome outcome = run();
    assertEquals(1, outcome.status());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains("A.java does not compile"), outcome.err());
  }

  private Outcome run(String... arguments) throws Exception {
    return Outcome.of(Product.command(link, arguments).directory(folder.toFile()));
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("build.count")).size();
  }

  private void writeScript(String name, String commands) throws IOException {
    assertTrue(write(name, "#!/bin/sh\n" + commands + "\n").toFile().setExecutable(true));
  }

  private Path write(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
