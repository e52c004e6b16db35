package org.thiosim.studies.internal.trial;

import java.util.List;
import org.thiosim.flowsheet.RunListener;

/** Takes the responses from the rows of a run. The mean is over time, by the trapezoidal rule. */
public final class Tally implements RunListener {
  private final List<Response> responses;
  private final double[] kept;
  private final double[] previous;
  private double start = Double.NaN;
  private double last;

  public Tally(List<Response> responses) {
    this.responses = responses;
    kept = new double[responses.size()];
    previous = new double[responses.size()];
  }

  @Override
  public void row(double time, double[] values) {
    boolean first = Double.isNaN(start);
    if (first) {
      start = time;
    }
    for (int i = 0; i < kept.length; i++) {
      double value = values[responses.get(i).index()];
      kept[i] = first ? value : updated(i, time, value);
      previous[i] = value;
    }
    last = time;
  }

  public double[] values() {
    return kept.clone();
  }

  private double updated(int i, double time, double value) {
    return switch (responses.get(i).statistic()) {
      case END -> value;
      case MIN -> Math.min(kept[i], value);
      case MAX -> Math.max(kept[i], value);
      case MEAN -> kept[i] + ((previous[i] + value) / 2 - kept[i]) * (time - last) / (time - start);
    };
  }
}
