package org.thiosim.cluster;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds the jars that a study needs, so that the cluster runs the very code of the product. */
final class Installation {
  private static final List<String> ONLY_FOR_OSGI =
      List.of("org.apache.felix.", "org.eclipse.", "org.osgi.", "org.thiosim.launcher");

  private Installation() {}

  /** The product's, the runner and vendors'. The product is around the runner's folder. */
  static List<Path> jars(Path runner) throws IOException {
    String named = System.getenv("THIOSIM_HOME");
    Path home = named == null ? runner.resolveSibling("..").normalize() : Path.of(named);
    Path workbench = home.resolve("workbench-bundles.txt");
    if (!Files.isRegularFile(workbench)) {
      throw new IOException(
          "found no product in %s; put the runner's folder into the product, or set THIOSIM_HOME"
              .formatted(home));
    }
    List<String> leftOut = new ArrayList<>(ONLY_FOR_OSGI);
    Files.readAllLines(workbench).stream()
        .filter(line -> line.matches("\\w\\S*"))
        .forEach(leftOut::add);
    List<Path> jars = new ArrayList<>(jarsIn(home.resolve("plugins")));
    jars.removeIf(jar -> leftOut.stream().anyMatch(jar.getFileName().toString()::startsWith));
    jars.add(runner);
    jars.addAll(jarsIn(home.resolve("dropins")));
    jars.addAll(onSearchPath(System.getenv().getOrDefault("THIOSIM_BUNDLES", "")));
    return withDistinctNames(jars);
  }

  private static List<Path> onSearchPath(String path) throws IOException {
    List<Path> jars = new ArrayList<>();
    for (String name : path.split(File.pathSeparator, -1)) {
      if (name.endsWith(".jar") && Files.isRegularFile(Path.of(name))) {
        jars.add(Path.of(name));
      } else if (!name.isEmpty() && Files.isDirectory(Path.of(name))) {
        jars.addAll(jarsIn(Path.of(name)));
      } else if (!name.isEmpty()) {
        throw new IOException(
            "THIOSIM_BUNDLES names " + name + ", which is neither a jar nor a folder");
      }
    }
    return jars;
  }

  /** Spark keeps all jars in one folder, and would leave the second of a name out. */
  private static List<Path> withDistinctNames(List<Path> jars) throws IOException {
    List<Path> distinct = new ArrayList<>();
    for (Path jar : jars) {
      List<Path> namesakes =
          distinct.stream().filter(each -> each.endsWith(jar.getFileName())).toList();
      if (namesakes.isEmpty()) {
        distinct.add(jar);
      } else if (Files.mismatch(namesakes.get(0), jar) >= 0) {
        throw new IOException(
            "%s and %s need different names on a cluster".formatted(namesakes.get(0), jar));
      }
    }
    return distinct;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }
}
