package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.testing.Checkout;

class ArchitectureTest {
  /** A bundle may use only those before it. */
  private static final List<String> ORDER =
      Stream.of(
              "files",
              "equations",
              "tables",
              "solver",
              "kinetics",
              "flowsheet",
              "equipment",
              "fmi",
              "studies",
              "cli",
              "workbench",
              "launcher")
          .map(name -> "org.thiosim." + name)
          .toList();

  private static final Map<String, JavaClasses> CLASSES = new TreeMap<>();

  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(Checkout.file("bundles"))) {
      return folders
          .filter(folder -> Files.isDirectory(folder.resolve("src")))
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @BeforeAll
  static void importClasses() throws IOException {
    for (String bundle : bundles()) {
      JavaClasses classes =
          new ClassFileImporter()
              .importPath(Checkout.file("bundles/" + bundle + "/target/classes"));
      assertFalse(classes.isEmpty(), bundle + " has not been compiled");
      CLASSES.put(bundle, classes);
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyEarlierBundles(String bundle) {
    assertTrue(ORDER.contains(bundle), "give " + bundle + " its place in ORDER");
    List<String> later = ORDER.subList(ORDER.indexOf(bundle) + 1, ORDER.size());
    assertUsesNo(bundle, used -> later.stream().anyMatch(other -> isIn(used, other)));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void neitherUsesNorExportsInternals(String bundle) throws IOException {
    assertUsesNo(bundle, used -> isInternal(used) && !isIn(used, bundle));
    assertEquals(
        List.of(),
        header(bundle, "Export-Package").stream().filter(ArchitectureTest::isInternal).toList());
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void leavesWidgetsToTheWorkbench(String bundle) {
    assertUsesNo(
        bundle,
        used ->
            !bundle.endsWith(".workbench")
                && Stream.of("org.eclipse.swt", "org.eclipse.jface", "org.eclipse.e4")
                    .anyMatch(toolkit -> isIn(used, toolkit)));
  }

  /** The compiler misses this for the JDK's packages, which then fail only inside Equinox. */
  @ParameterizedTest
  @MethodSource("bundles")
  void importsEveryPackageItUses(String bundle) throws IOException {
    Set<String> imported = header(bundle, "Import-Package");
    assertUsesNo(
        bundle,
        used ->
            !isIn(used, "java")
                && !isIn(used, bundle)
                && !isIn(used, "org.osgi.service.component.annotations")
                && !imported.contains(used));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void keepsToItsOwnNullMarkedPackages(String bundle) {
    for (JavaClass type : CLASSES.get(bundle)) {
      assertTrue(isIn(type.getPackageName(), bundle), type.getName() + " is not under " + bundle);
      assertTrue(
          type.getPackage().isAnnotatedWith(NullMarked.class),
          type.getPackageName() + " lacks @NullMarked");
    }
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void belongsToAFeature(String bundle) throws IOException {
    StringBuilder features = new StringBuilder();
    for (Path file : Product.filesUnder(Checkout.file("features"))) {
      if (file.endsWith("feature.xml") && !file.getParent().endsWith("target")) {
        features.append(Files.readString(file));
      }
    }
    assertTrue(
        features.toString().contains("<plugin id=\"" + bundle + "\""),
        bundle + " is in no feature.xml");
  }

  private static void assertUsesNo(String bundle, Predicate<String> forbiddenPackage) {
    List<String> violations =
        CLASSES.get(bundle).stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> !use.getTargetClass().getBaseComponentType().isPrimitive())
            .filter(use -> forbiddenPackage.test(use.getTargetClass().getPackageName()))
            .map(Dependency::getDescription)
            .toList();
    assertEquals(List.of(), violations);
  }

  /** Returns the names in a manifest header, without their attributes. */
  static Set<String> header(String bundle, String name) throws IOException {
    Set<String> names = new TreeSet<>();
    try (InputStream in =
        Files.newInputStream(Checkout.file("bundles/" + bundle + "/META-INF/MANIFEST.MF"))) {
      String value = new Manifest(in).getMainAttributes().getValue(name);
      if (value != null) {
        for (String clause : value.replaceAll("\"[^\"]*\"", "").split(",")) {
          names.add(clause.replaceFirst(";.*", "").strip());
        }
      }
    }
    return names;
  }

  private static boolean isInternal(String name) {
    return (name + ".").contains(".internal.");
  }

  private static boolean isIn(String name, String parent) {
    return (name + ".").startsWith(parent + ".");
  }
}
