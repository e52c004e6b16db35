package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thiosim.files.Internal;
import org.thiosim.testing.Checkout;

/** Public, as the types in it must be. */
public class ApiBaselineTest {
  public interface Before {
    double rate(double time);

    default int kept() {
      return 1;
    }

    static void removed() {}

    @Internal
    static void unpromised() {}
  }

  public interface After {
    float rate(double time);

    void required();

    default int kept() {
      return 2;
    }

    default void added() {}
  }

  @Test
  void keepsTheRecordedApi() throws Exception {
    List<URL> folders = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (String name : ArchitectureTest.bundles()) {
      Path bundle = Checkout.file("bundles/" + name);
      Path classes = bundle.resolve("target/classes");
      folders.add(classes.toUri().toURL());
      for (String promised : promisedPackages(bundle)) {
        names.addAll(classesIn(classes, promised));
      }
    }
    try (var loader =
        new URLClassLoader(folders.toArray(URL[]::new), getClass().getClassLoader())) {
      List<Class<?>> types = new ArrayList<>();
      for (String name : names) {
        types.add(Class.forName(name, false, loader));
      }
      JavaApi.of(types).check("api.txt");
    }
  }

  @Test
  void findsWhatBreaksCallersAndImplementersAndNothingElse() {
    String recorded = JavaApi.of(List.of(Before.class)).text().replace("Before", "After");
    assertEquals(
        Stream.of(
                "rate(double): double [abstract]",
                "removed(): void [static]",
                "to implement: {rate}")
            .map(line -> After.class.getName() + ": " + line)
            .toList(),
        JavaApi.of(List.of(After.class)).lostSince(recorded));
  }

  private static List<String> promisedPackages(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return Stream.of(Objects.toString(exports, "").replaceAll("\"[^\"]*\"", "").split(","))
          .filter(clause -> !clause.isEmpty() && !clause.matches(".*x-(friends|internal).*"))
          .map(clause -> clause.replaceFirst(";.*", "").strip())
          .toList();
    }
  }

  private static List<String> classesIn(Path classes, String name) throws IOException {
    try (Stream<Path> files = Files.list(classes.resolve(name.replace('.', '/')))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(file -> file.endsWith(".class"))
          .map(file -> name + "." + file.replaceFirst("\\.class$", ""))
          .toList();
    }
  }
}
