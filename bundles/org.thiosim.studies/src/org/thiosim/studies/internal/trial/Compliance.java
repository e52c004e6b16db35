package org.thiosim.studies.internal.trial;

import java.util.List;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;

/** Counts the runs that meet each limit. One that failed meets none. */
public final class Compliance {
  private final List<Limit> limits;
  private final long[] meeting;
  private long meetingAll;
  private long runs;

  public Compliance(List<Limit> limits) {
    this.limits = limits;
    meeting = new long[limits.size()];
  }

  public void add(double[] responses) {
    runs++;
    meetingAll += Limit.areMet(limits, responses) ? 1 : 0;
    for (int i = 0; i < meeting.length; i++) {
      meeting[i] += limits.get(i).isMetBy(responses) ? 1 : 0;
    }
  }

  /** Writes {@code limits.csv} and shows it, if there are limits. */
  public void report(Output output) {
    if (limits.isEmpty()) {
      return;
    }
    Sheet sheet = output.sheet("limits", List.of("limit", "runs that meet it", "share [%]"));
    for (int i = 0; i < meeting.length; i++) {
      addRow(sheet, limits.get(i).toString(), meeting[i]);
    }
    if (limits.size() > 1) {
      addRow(sheet, "all of them", meetingAll);
    }
    output.summary().table(sheet);
  }

  private void addRow(Sheet sheet, String limit, long count) {
    sheet.text(limit).text(Long.toString(count)).numbers(100.0 * count / runs).endRow();
  }
}
