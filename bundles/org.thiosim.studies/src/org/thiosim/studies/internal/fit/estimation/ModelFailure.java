package org.thiosim.studies.internal.fit.estimation;

/** A model has no result at some values. A search steps back from these, unless it began there. */
public final class ModelFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ModelFailure(String reason) {
    super(reason);
  }
}
