package org.thiosim.studies.internal.fit.estimation;

import java.util.List;

/** The profile likelihood of one parameter. */
public record Profile(Branch down, Branch up) {
  public static Profile of(Estimate estimate, int index) {
    return new Profile(
        Profiler.trace(estimate, index, false), Profiler.trace(estimate, index, true));
  }

  public List<Branch> branches() {
    return List.of(down, up);
  }

  /** A side that is not closed reaches to the parameter's bound. */
  public Interval interval(FreeParameter parameter) {
    return new Interval(
        down.isClosed() ? down.end() : parameter.lower(),
        up.isClosed() ? up.end() : parameter.upper());
  }
}
