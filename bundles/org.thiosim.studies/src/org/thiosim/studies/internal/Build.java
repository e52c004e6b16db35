package org.thiosim.studies.internal;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.hipparchus.util.FastMath;
import org.thiosim.equations.Expression;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.solver.SolverException;
import org.thiosim.tables.Table;

/** The code and the library kinetics that answers depend on, as a text that changes with them. */
final class Build {
  /** One class of each bundle that computes. */
  private static final List<Class<?>> CORE =
      List.of(
          Yaml.class,
          Expression.class,
          Table.class,
          SolverException.class,
          Kinetics.class,
          Catalog.class,
          Build.class,
          FastMath.class);

  private static final Map<Path, String> KNOWN = new ConcurrentHashMap<>();

  private Build() {}

  static String of(Catalog catalog) {
    Stream<String> code =
        Stream.concat(CORE.stream(), catalog.types().stream().map(Object::getClass))
            .flatMap(type -> homeOf(type).stream())
            .distinct()
            .map(home -> KNOWN.computeIfAbsent(home, Build::contents));
    Stream<String> kinetics =
        catalog.kineticsNames().stream().map(name -> name + "\0" + catalog.kineticsText(name));
    return String.join("\0", Stream.concat(code, kinetics).toList());
  }

  /** The checksums in a jar or a folder. Dates are left out, so the same sources give the same. */
  static String contents(Path home) {
    Map<String, Long> checksums = new TreeMap<>();
    try {
      if (Files.isDirectory(home)) {
        addFolder(home, checksums);
      } else {
        try (ZipFile jar = new ZipFile(home.toFile())) {
          jar.stream().forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
      }
    } catch (IOException cause) {
      throw FileProblems.reading(home, cause);
    }
    checksums.keySet().removeIf(name -> name.startsWith("META-INF/") || name.endsWith("/"));
    return checksums.toString();
  }

  private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 sum = new CRC32();
        sum.update(Files.readAllBytes(file));
        checksums.put(folder.relativize(file).toString(), sum.getValue());
      }
    }
  }

  private static Optional<Path> homeOf(Class<?> type) {
    return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
        .map(CodeSource::getLocation)
        .filter(url -> url.getProtocol().equals("file"))
        .map(Build::pathOf)
        .filter(Files::exists);
  }

  private static Path pathOf(URL url) {
    try {
      return Path.of(url.toURI());
    } catch (URISyntaxException | IllegalArgumentException unescaped) {
      // Equinox leaves spaces as they are.
      return new File(url.getPath()).toPath();
    }
  }
}
