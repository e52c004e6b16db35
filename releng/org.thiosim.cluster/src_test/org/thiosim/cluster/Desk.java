package org.thiosim.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.thiosim.testing.Checkout;

/**
 * A user's folder: a product with the runner and a vendor's bundle, and studies whose files lie in
 * several folders.
 */
final class Desk {
  static final int SWEEP_TASKS = 120 * 120;

  private static final String TANK =
      """
      format: 1
      parameters: {x: {value: 1, range: any}}
      kinetics: {slow: {from: ../kinetics/slow.yaml}}
      units:
        feed: {type: liquid-source, Q: 1 m3/h, table: '%s'}
        tank: {type: stirred-reactor, kinetics: slow, volume: 1 m3, initial: {A: 8 mM}}
        drain: {type: liquid-sink}
      connections: [feed -> tank -> drain]
      results: {y: {value: tank.A * sqrt(x) * ln(x), unit: mM}}
      run: {until: 4 h, every: 1 h}
      """;

  private static final String SAMPLED =
      """
      sensitivity:
        method: %s
        samples: 64
        factors: {slow.k: {within: 50 %%}, x: {from: %s, to: 2}}
        responses: [y, max(tank.B)]
      """;

  private static final String SWEEP =
      """
      format: 1
      plant: '%s'
      sweep:
        steady: true
        factors:
          gas.O2: {from: 1 %%, to: 8 %%, points: 120}
          gas.H2S: {from: 250 ppm, to: 2000 ppm, points: 120}
        responses: [column.h2s_out]
      """;

  private static final String FIT =
      """
      fit: {estimate: {slow.k: {}}, data: ../data/measured.csv, series: {tank.A: A}, starts: 4}
      """;

  private final Path folder;

  Desk(Path folder) throws IOException {
    this.folder = folder;
    install();
    Path feed = write("data/feed.csv", "time [h],A [mM]\n0,1\n4,3\n");
    write("data/other feed.csv", "time [h],A [mM]\n0,5\n4,2\n");
    write("data/measured.csv", "time [h],A [mM]\n0,8\n1,2.9\n2,1.8\n3,1.7\n4,2.1\n");
    write("kinetics/slow.yaml", "format: 1\nextends: decay\nparameters: {k: 0.3 1/h}\n");
    write("plants/tank.yaml", TANK.formatted(feed));
    String start = "format: 1\nplant: ../plants/tank.yaml\n";
    write("studies/sobol.yaml", start + SAMPLED.formatted("sobol", 1));
    // Some of these runs fail.
    write("studies/monte-carlo.yaml", start + SAMPLED.formatted("monte-carlo", -0.1));
    write("studies/fit.yaml", start + FIT);
    write("studies/sweep.yaml", SWEEP.formatted(Checkout.file("examples/bubble-column.yaml")));
  }

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Starts the product, with options for its JVM. */
  Launch thiosim(String options, String... arguments) throws IOException {
    return start("my product/thiosim", Map.of("THIOSIM_JAVA_OPTIONS", options), arguments);
  }

  Launch spark(String options, String... arguments) throws IOException {
    return start(
        "my product/cluster/spark",
        Map.of("THIOSIM_JAVA_OPTIONS", options, "SPARK_DAEMON_JAVA_OPTS", options),
        arguments);
  }

  void assertSameFiles(String expected, String actual) throws IOException {
    List<String> names = namesIn(file(expected));
    assertTrue(names.size() > 1 && names.contains("report.html"), names.toString());
    assertEquals(names, namesIn(file(actual)));
    for (String name : names) {
      assertArrayEquals(
          Files.readAllBytes(file(expected).resolve(name)),
          Files.readAllBytes(file(actual).resolve(name)),
          name);
    }
  }

  private Launch start(String script, Map<String, String> environment, String... arguments)
      throws IOException {
    List<String> command = new ArrayList<>(List.of(file(script).toString()));
    command.addAll(List.of(arguments));
    return new Launch(folder, environment, command);
  }

  private void install() throws IOException {
    Path home = Files.createDirectories(file("my product/cluster")).getParent();
    for (String name : List.of("thiosim", "workbench-bundles.txt")) {
      Files.copy(Launch.product().resolve(name), home.resolve(name));
    }
    for (String name : List.of("spark", "thiosim-cluster.jar")) {
      Files.copy(Launch.runner().resolve(name), home.resolve("cluster").resolve(name));
    }
    Files.createSymbolicLink(home.resolve("plugins"), Launch.product().resolve("plugins"));
    Files.createSymbolicLink(home.resolve("cluster/jars"), Launch.runner().resolve("jars"));
    writeVendorBundle(Files.createDirectory(home.resolve("dropins")).resolve("vendor.jar"));
  }

  private static void writeVendorBundle(Path jar) throws IOException {
    String type = VendorKinetics.class.getName();
    String service = "org.thiosim.kinetics.KineticsLibrary";
    String manifest =
        """
        Manifest-Version: 1.0
        Bundle-ManifestVersion: 2
        Bundle-SymbolicName: vendor
        Import-Package: org.thiosim.kinetics
        Service-Component: component.xml
        """;
    String component =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="vendor">
          <implementation class="%s"/><service><provide interface="%s"/></service>
        </scr:component>
        """;
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = VendorKinetics.class.getResourceAsStream("VendorKinetics.class")) {
      add(zip, "META-INF/MANIFEST.MF", manifest.getBytes(UTF_8));
      add(zip, "META-INF/services/" + service, type.getBytes(UTF_8));
      add(zip, "component.xml", component.formatted(type, service).getBytes(UTF_8));
      add(zip, type.replace('.', '/') + ".class", code.readAllBytes());
    }
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(file(name).getParent());
    return Files.writeString(file(name), text);
  }

  private static List<String> namesIn(Path results) throws IOException {
    try (Stream<Path> files = Files.list(results)) {
      return files.map(each -> each.getFileName().toString()).sorted().toList();
    }
  }
}
