package org.thiosim.solver;

import java.util.function.Supplier;

/** What is carried along with the unknowns, as their sensitivities are. By default, nothing. */
interface Follower {
  Follower NONE = new Follower() {};

  /** The run has its start values, and no event has fired yet. */
  default void start(double time, double[] unknowns) {}

  /** The run goes on from a time that the last step reached, perhaps with other inputs. */
  default void restart(double time, double[] unknowns) {}

  /**
   * Takes a step that is good enough for the unknowns, with its matrix still factored.
   *
   * @param linearization at the start of the step
   * @return its own error, as a part of the tolerance
   */
  default double attempt(Step step, double[] linearization) {
    return 0;
  }

  /** The step that was last attempted stands. */
  default void accept(double endTime) {}

  /** An event is about to change the unknowns of some of the changes of all events. */
  default void beforeEvent(int event, int[] targets, int firstChange, double time, double[] at) {}

  default void afterEvent(double time, double[] unknowns) {}

  /** Returns what a search for the steady state finds. The search may be repeated. */
  default double[] settle(double time, Supplier<double[]> search) {
    return search.get();
  }
}
