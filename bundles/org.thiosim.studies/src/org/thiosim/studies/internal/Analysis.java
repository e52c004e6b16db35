package org.thiosim.studies.internal;

/**
 * The section of a study file that says what to do. Its constructor refuses every mistake, and runs
 * nothing, since each worker of a cluster makes one too.
 */
public interface Analysis {
  Outline outline();

  /** Given the same answers, it must ask for the same tasks in the same order. */
  void run(Tasks tasks, Output output);
}
