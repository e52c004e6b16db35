package org.thiosim.studies;

/** Follows a study as it runs. It is called on the thread that runs the study. */
public interface StudyListener {
  StudyListener SILENT = new StudyListener() {};

  /** So many of the tasks of a stage are done. */
  default void progress(String stage, long done, long total) {}

  /** How the study is being done, such as that it goes on from a journal. */
  default void note(String message) {}
}
