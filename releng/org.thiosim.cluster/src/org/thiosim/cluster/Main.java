package org.thiosim.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.logging.log4j.core.config.Configurator;

/** Runs the command line beside Spark, for {@code --cluster} and for spark-submit. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments)
      throws ReflectiveOperationException, URISyntaxException {
    Configurator.reconfigure(requireNonNull(Main.class.getResource("log4j2.properties")).toURI());
    Path runner = Path.of(Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    ClassLoader loader;
    try {
      loader = new ProductLoader(Installation.jars(runner), Main.class.getClassLoader());
    } catch (IOException missing) {
      System.err.println("thiosim: " + missing.getMessage());
      System.exit(1);
      return;
    }
    Thread.currentThread().setContextClassLoader(loader);
    loader
        .loadClass("org.thiosim.cli.Main")
        .getMethod("main", String[].class)
        .invoke(null, (Object) withSubmittedMaster(arguments));
  }

  private static String[] withSubmittedMaster(String[] arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    String master = System.getProperty("spark.master");
    if (master != null && all.size() > 1) {
      // First, so that a --cluster of the user's counts.
      all.add(1, "--cluster=" + master);
    }
    return all.toArray(String[]::new);
  }
}
