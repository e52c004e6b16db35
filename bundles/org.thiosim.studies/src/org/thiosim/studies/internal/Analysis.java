package org.thiosim.studies.internal;

import java.nio.file.Path;
import java.util.List;

/**
 * The section of a study file that says what to do. Its constructor refuses every mistake, and runs
 * nothing, since each worker of a cluster makes one too.
 */
public interface Analysis {
  /** All that takes time is a task of one of these, so that it is shared out and journalled. */
  List<Job> jobs();

  /** The tables and other files that it reads, those of its plant's models included. */
  List<Path> files();

  /** Given the same answers, it must ask for the same tasks in the same order. */
  void run(Tasks tasks, Output output);
}
