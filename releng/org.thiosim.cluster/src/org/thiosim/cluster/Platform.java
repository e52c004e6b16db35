package org.thiosim.cluster;

import java.io.Serializable;

/**
 * A JVM as far as the last digits depend on it. Java fixes each result of arithmetic, but lets
 * {@code exp}, {@code pow} and their like be off by one in the last place.
 *
 * @param digits a hash of such functions at many points
 */
record Platform(String name, long digits) implements Serializable {
  private static final int POINTS = 2000;

  static final Platform HERE =
      new Platform(
          "Java %s on %s".formatted(Runtime.version().feature(), System.getProperty("os.arch")),
          probe());

  static long probe() {
    long hash = 0;
    for (int i = 1; i <= POINTS; i++) {
      double x = i * 0.0173;
      double[] values = {
        Math.exp(x - 20),
        Math.log(x),
        Math.pow(x, 3 - i * 0.003),
        Math.pow(x, 2),
        Math.pow(x, 0.5),
        Math.sin(x),
        Math.cos(x),
        Math.tanh(x / 10)
      };
      for (double value : values) {
        hash = 31 * hash + Double.doubleToLongBits(value);
      }
    }
    return hash;
  }
}
