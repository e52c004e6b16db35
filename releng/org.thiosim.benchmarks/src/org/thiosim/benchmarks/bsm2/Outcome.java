package org.thiosim.benchmarks.bsm2;

import java.util.stream.IntStream;

/**
 * What a contender made of a scenario.
 *
 * @param seconds processor time of the quickest run
 * @param steps 0 where they cannot be counted
 * @param states at each sample but the first
 */
record Outcome(double seconds, long steps, double[][] states) {
  double errorAgainst(Outcome reference) {
    return IntStream.range(0, states.length)
        .mapToDouble(row -> Scenario.error(states[row], reference.states[row]))
        .max()
        .orElseThrow();
  }
}
