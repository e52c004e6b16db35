package org.thiosim.cluster;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks in the product's jars before Spark's, so that each keeps its own versions of the libraries
 * that both use. Executors do the same by {@code spark.executor.userClassPathFirst}.
 */
final class ProductLoader extends URLClassLoader {
  private final ClassLoader spark;

  ProductLoader(List<Path> jars, ClassLoader spark) throws MalformedURLException {
    super(new URL[0], getPlatformClassLoader());
    this.spark = spark;
    for (Path jar : jars) {
      addURL(jar.toUri().toURL());
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      return super.findClass(name);
    } catch (ClassNotFoundException notOurs) {
      return spark.loadClass(name);
    }
  }

  @Override
  public @Nullable URL findResource(String name) {
    URL ours = super.findResource(name);
    return ours == null ? spark.getResource(name) : ours;
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> all = Collections.list(super.findResources(name));
    all.addAll(Collections.list(spark.getResources(name)));
    return Collections.enumeration(all);
  }
}
