package org.thiosim.studies.internal.trial;

import java.util.LinkedHashMap;
import java.util.Map;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Page;

/** Counts the runs in which a plant gave each of its warnings, such as that of washout. */
public final class PlantWarnings {
  /** A warning that quotes a factor is another in each run. */
  private static final int MOST_KINDS = 20;

  private final Map<String, Long> counts = new LinkedHashMap<>();
  private long runs;
  private boolean more;

  public void add(Answer answer) {
    runs++;
    for (String warning : answer.warnings()) {
      if (counts.size() < MOST_KINDS || counts.containsKey(warning)) {
        counts.merge(warning, 1L, Long::sum);
      } else {
        more = true;
      }
    }
  }

  public void report(Page page) {
    counts.forEach(
        (text, count) -> page.warning("in %s of %s runs, %s".formatted(count, runs, text)));
    if (more) {
      page.warning("the plant gave further warnings");
    }
  }
}
