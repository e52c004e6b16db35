package org.thiosim.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The bundles of a run: the product's in {@code plugins}, and vendors' in {@code dropins} and in
 * the jars and folders that {@code THIOSIM_BUNDLES} lists. A vendor's faulty bundle only gives a
 * warning.
 */
final class Installation {
  private static final String SEARCH_PATH = "THIOSIM_BUNDLES";

  private final BundleContext framework;
  private final Path home;

  Installation(BundleContext framework, Path home) {
    this.framework = framework;
    this.home = home;
  }

  /** Starts the bundles on this thread, so that all their services are registered on return. */
  void start(boolean withWorkbench) throws IOException, BundleException {
    List<String> workbenchNames = workbenchNames();
    List<Bundle> product = new ArrayList<>();
    List<Bundle> workbench = new ArrayList<>();
    for (Path file : list(home.resolve("plugins"))) {
      String name = file.getFileName().toString();
      if (workbenchNames.stream().anyMatch(name::startsWith)) {
        if (withWorkbench) {
          workbench.add(install(file));
        }
      } else if (!name.startsWith("org.eclipse.osgi_")) {
        product.add(install(file));
      }
    }
    // Resolved before vendors' bundles are installed, so that their libraries cannot displace ours.
    framework.getBundle().adapt(FrameworkWiring.class).resolveBundles(null);
    if (withWorkbench && workbench.stream().noneMatch(Installation::isUsableSwt)) {
      throw new BundleException(
          "this Thiosim has no workbench for a Java on %s for %s; its other commands work"
              .formatted(framework.getProperty("osgi.os"), framework.getProperty("osgi.arch")));
    }
    for (Bundle bundle : product) {
      activate(bundle, Bundle.START_TRANSIENT);
    }
    for (Bundle bundle : workbench) {
      activate(bundle, Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
    }
    startVendorBundles();
  }

  /** How the bundles' names begin that only the workbench needs, and that would slow the rest. */
  private List<String> workbenchNames() throws IOException {
    Path file = home.resolve("workbench-bundles.txt");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().filter(line -> line.matches("\\w\\S*")).toList()
        : List.of();
  }

  /** A native part of SWT resolves only on its own platform. */
  private static boolean isUsableSwt(Bundle bundle) {
    return bundle.getSymbolicName().matches("org\\.eclipse\\.swt\\.(gtk|win32|cocoa)\\..*")
        && bundle.getState() == Bundle.RESOLVED;
  }

  private void startVendorBundles() throws IOException {
    Map<Path, Bundle> bundles = new LinkedHashMap<>();
    for (Path file : vendorJars()) {
      try {
        bundles.put(file, install(file));
      } catch (BundleException e) {
        leaveOut(file, e);
      }
    }
    for (Map.Entry<Path, Bundle> entry : bundles.entrySet()) {
      try {
        activate(entry.getValue(), Bundle.START_TRANSIENT);
      } catch (BundleException e) {
        leaveOut(entry.getKey(), e);
      }
    }
  }

  private List<Path> vendorJars() throws IOException {
    List<Path> files = new ArrayList<>(list(home.resolve("dropins")));
    for (String name :
        System.getenv().getOrDefault(SEARCH_PATH, "").split(File.pathSeparator, -1)) {
      if (name.isEmpty()) {
        continue;
      }
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        files.addAll(list(path));
      } else if (Files.exists(path) && isJar(path)) {
        files.add(path);
      } else {
        Launcher.warn(SEARCH_PATH + " names " + name + ", which is neither a jar nor a folder");
      }
    }
    return files.stream().filter(Installation::isJar).toList();
  }

  private Bundle install(Path file) throws BundleException {
    Bundle bundle = framework.installBundle("reference:file:" + file.toUri().getRawPath());
    if (bundle.getSymbolicName() == null) {
      bundle.uninstall();
      throw new BundleException("it is not an OSGi bundle");
    }
    return bundle;
  }

  private static void activate(Bundle bundle, int options) throws BundleException {
    if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) == 0) {
      bundle.start(options);
    }
  }

  private static void leaveOut(Path file, BundleException reason) {
    Throwable cause = reason.getCause();
    String text = String.valueOf(reason.getMessage()).strip();
    Launcher.warn("left out " + file + ": " + text + (cause == null ? "" : " (" + cause + ")"));
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar");
  }

  private static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
