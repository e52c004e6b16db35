package org.thiosim.benchmarks.bsm2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The ADM1 of {@code adm1.h} under the CVODE of this machine. */
final class Cvode implements Contender {
  static final String NEEDS = "SUNDIALS 6 (Debian: libsundials-dev)";

  private final NativeDriver driver;

  Cvode(Path folder) throws IOException {
    driver = NativeDriver.compile("cvode_driver", folder, "-lsundials_cvode", "-lm");
  }

  static boolean isInstalled() {
    return Stream.of("/usr/include", "/usr/local/include")
        .anyMatch(folder -> Files.exists(Path.of(folder, "cvode", "cvode.h")));
  }

  /** A feed that is held jumps, and a multistep method must then restart. */
  @Override
  public Outcome run(Scenario scenario, double tolerance, int runs) throws IOException {
    return driver.run(scenario, tolerance, runs, !scenario.interpolated(), List.of());
  }

  /** At a tolerance of 1e-12, and with no step across a kink in the feed. */
  Outcome reference(Scenario scenario) throws IOException {
    return driver.run(scenario, 1e-12, 1, true, List.of());
  }
}
