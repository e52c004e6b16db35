package org.thiosim.benchmarks.bsm2;

import java.io.IOException;

/** One way to simulate the digester. */
interface Contender {
  Outcome run(Scenario scenario, double tolerance, int runs) throws IOException;
}
