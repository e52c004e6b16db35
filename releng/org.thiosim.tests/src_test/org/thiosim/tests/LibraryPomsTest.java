package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.testing.Checkout;

/** Keeps each {@code library.pom} in step with its bundle's manifest and the target platform. */
class LibraryPomsTest {
  private static final Pattern DEPENDENCY =
      Pattern.compile(
          "<dependency><groupId>(.+?)</groupId><artifactId>(.+?)</artifactId><version>(.+?)<");

  /** Of the JDK, or used only within Equinox. */
  private static final String NO_LIBRARY = "(javax|org\\.(xml|w3c|osgi|eclipse))\\..*";

  private record Dependency(String group, String artifact, String version) {
    boolean isOwn() {
      return group.equals("org.thiosim");
    }

    boolean has(String name) throws IOException {
      if (isOwn()) {
        return (name + ".").startsWith(artifact + ".");
      }
      String repository = System.getProperty("localRepository");
      assumeTrue(repository != null, "needs Maven's local repository");
      Path folder = Path.of(repository, group.replace('.', '/'), artifact, version);
      try (ZipFile jar = new ZipFile(folder.resolve(artifact + "-" + version + ".jar").toFile())) {
        return jar.stream().anyMatch(entry -> entry.getName().matches(name + "/[^/]+\\.class"));
      }
    }
  }

  static List<String> libraries() throws IOException {
    return ArchitectureTest.bundles().stream()
        .filter(name -> !name.matches(".*\\.(workbench|launcher)"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void namesWhatItsBundleImportsAndNoOtherLibrary(String bundle) throws IOException {
    Set<String> unmet = new TreeSet<>(ArchitectureTest.header(bundle, "Import-Package"));
    unmet.removeIf(name -> name.matches(NO_LIBRARY));
    for (Dependency dependency : dependencies("bundles/" + bundle + "/library.pom")) {
      boolean used =
          ArchitectureTest.header(bundle, "Require-Bundle").contains(dependency.artifact());
      for (String name : List.copyOf(unmet)) {
        used |= dependency.has(name) && unmet.remove(name);
      }
      assertTrue(used, bundle + " does not use " + dependency);
    }
    assertEquals(Set.of(), unmet, "the library.pom of " + bundle + " gives no jar for these");
  }

  @ParameterizedTest
  @MethodSource("libraries")
  void hasTheVersionsThatTheProductHas(String bundle) throws IOException {
    List<Dependency> target = dependencies("releng/thiosim.target");
    for (Dependency dependency : dependencies("bundles/" + bundle + "/library.pom")) {
      assertTrue(dependency.isOwn() || target.contains(dependency), dependency.toString());
    }
    assertEquals(ownVersion("pom.xml"), ownVersion("bundles/" + bundle + "/library.pom"));
  }

  private static List<Dependency> dependencies(String file) throws IOException {
    return DEPENDENCY
        .matcher(Files.readString(Checkout.file(file)))
        .results()
        .map(match -> new Dependency(match.group(1), match.group(2), match.group(3)))
        .toList();
  }

  private static String ownVersion(String pom) throws IOException {
    return Files.readString(Checkout.file(pom)).split("</?version>", 3)[1];
  }
}
