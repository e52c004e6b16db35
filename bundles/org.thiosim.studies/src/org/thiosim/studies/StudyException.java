package org.thiosim.studies;

/** A study that has no results, because the solver failed in the runs that it needs. */
public final class StudyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is complete as it stands, and is shown without a stack trace. */
  public StudyException(String message) {
    super(message);
  }
}
