package org.thiosim.studies.internal.fit.report;

import java.util.List;
import org.thiosim.files.Numbers;
import org.thiosim.studies.internal.fit.design.Design;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Identifiability;
import org.thiosim.studies.internal.fit.estimation.Minimum;
import org.thiosim.studies.internal.fit.estimation.Profile;

/**
 * A finished fit.
 *
 * @param profiles one for each parameter, or none
 */
public record Fit(
    Design design,
    List<Attempt> attempts,
    Minimum best,
    Estimate estimate,
    List<Profile> profiles,
    double confidence) {

  /** Fits whose sums of squares differ by fewer variances than this cannot be told apart. */
  public static final double TIE = 0.5;

  Identifiability identifiability() {
    return new Identifiability(
        estimate, profiles, (index, value) -> design.parameters().get(index).shown(value));
  }

  /** Such as "95 %". */
  String level() {
    return Numbers.brief(100 * confidence) + " %";
  }
}
