package org.thiosim.studies.internal.fit.estimation;

/** How well the data fix a parameter. */
public enum Verdict {
  FIXED("fixed"),
  LOOSE("loosely fixed"),
  UPPER_LIMIT_ONLY("not identifiable: upper limit only"),
  LOWER_LIMIT_ONLY("not identifiable: lower limit only"),
  NOT_FIXED("not identifiable");

  /** The half-width of an interval, relative to the value, from which on it is loose. */
  private static final double WIDE = 0.5;

  private final String inWords;

  Verdict(String inWords) {
    this.inWords = inWords;
  }

  /** From the Fisher matrix alone: not fixed if the interval is wider than the value is large. */
  public static Verdict of(Estimate estimate, int index) {
    double half = estimate.quantile() * estimate.relativeDeviation(index);
    if (half > 1) {
      return NOT_FIXED;
    }
    return half > WIDE ? LOOSE : FIXED;
  }

  /** From the profile: fixed if it crosses the threshold on both sides (Raue et al. 2009). */
  public static Verdict of(Estimate estimate, int index, Profile profile) {
    if (!profile.down().isClosed()) {
      return profile.up().isClosed() ? UPPER_LIMIT_ONLY : NOT_FIXED;
    }
    if (!profile.up().isClosed()) {
      return LOWER_LIMIT_ONLY;
    }
    double half = (profile.up().end() - profile.down().end()) / 2;
    return half > WIDE * estimate.parameter(index).size(estimate.value(index)) ? LOOSE : FIXED;
  }

  public boolean isIdentifiable() {
    return this == FIXED || this == LOOSE;
  }

  public String inWords() {
    return inWords;
  }
}
