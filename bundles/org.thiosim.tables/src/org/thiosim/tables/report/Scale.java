package org.thiosim.tables.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.thiosim.files.Internal;
import org.thiosim.tables.report.Axis.Tick;

/**
 * The ticks of an axis, and the place of a value between its ends, which are 0 and 1. A value that
 * the axis cannot show has a place that is not finite.
 */
@Internal
public final class Scale {
  private static final double HAIR = 1e-9;

  /** Over less than this many decades, ticks at 1, 2 and 5 would be too few. */
  private static final double NARROW = 0.8;

  private final List<Tick> ticks;
  private final DoubleUnaryOperator placing;

  Scale(List<Tick> ticks, DoubleUnaryOperator placing) {
    this.ticks = List.copyOf(ticks);
    this.placing = placing;
  }

  public static boolean shows(double value, boolean logarithmic) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  /** Covers values that it {@link #shows}. The last two arguments are those of an {@link Axis}. */
  public static Scale over(
      DoubleSummaryStatistics values, boolean logarithmic, int intervals, boolean endOnTicks) {
    if (values.getCount() == 0) {
      return linear(new Axis(0, 1, intervals, endOnTicks));
    }
    return logarithmic
        ? logarithmic(values.getMin(), values.getMax(), intervals, endOnTicks)
        : linear(new Axis(values.getMin(), values.getMax(), intervals, endOnTicks));
  }

  /** Equal rows from the top down; a value counts rows from 0, with a label at each whole one. */
  static Scale rows(List<String> labels) {
    DoubleUnaryOperator placing = row -> 1 - (row + 0.5) / labels.size();
    return new Scale(
        IntStream.range(0, labels.size())
            .mapToObj(row -> new Tick(labels.get(row), placing.applyAsDouble(row)))
            .toList(),
        placing);
  }

  public List<Tick> ticks() {
    return ticks;
  }

  public double fraction(double value) {
    return Double.isFinite(value) ? placing.applyAsDouble(value) : Double.NaN;
  }

  double widestLabel(Pen pen) {
    return ticks.stream().mapToDouble(tick -> pen.width(tick.label())).max().orElse(0);
  }

  private static Scale linear(Axis axis) {
    return new Scale(axis.ticks(), axis::fraction);
  }

  private static Scale logarithmic(double least, double most, int intervals, boolean endOnTicks) {
    double from = Math.log10(least);
    double to = Math.log10(most);
    if (to - from < NARROW) {
      return narrow(new Axis(least, most, intervals, false));
    }
    List<BigDecimal> round = roundValues(from, to, intervals);
    double[] logs = round.stream().mapToDouble(Scale::log).toArray();
    double low = from;
    double high = to;
    for (int i = 0; endOnTicks && i + 1 < logs.length; i++) {
      low = logs[i] <= from + HAIR ? logs[i] : low;
      high = logs[i] < to - HAIR ? logs[i + 1] : high;
    }
    DoubleUnaryOperator placing = between(low, high);
    boolean plain = low >= -3 - HAIR && high <= 5 + HAIR;
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i < logs.length; i++) {
      if (logs[i] >= low - HAIR && logs[i] <= high + HAIR) {
        BigDecimal value = round.get(i);
        String label = plain ? value.toPlainString() : value.unscaledValue() + "e" + -value.scale();
        ticks.add(new Tick(label.replace('-', '−'), (logs[i] - low) / (high - low)));
      }
    }
    return new Scale(ticks, placing);
  }

  /** The ticks of a linear axis, at their logarithmic places. */
  private static Scale narrow(Axis axis) {
    DoubleUnaryOperator placing =
        between(Math.log10(Math.max(axis.low(), axis.high() / 10)), Math.log10(axis.high()));
    List<Tick> ticks = new ArrayList<>();
    for (Tick tick : axis.ticks()) {
      double value = axis.low() + tick.fraction() * (axis.high() - axis.low());
      if (value > 0) {
        ticks.add(new Tick(tick.label(), placing.applyAsDouble(value)));
      }
    }
    return new Scale(ticks, placing);
  }

  /** One digit times a power of ten, from below one decade to above another. */
  private static List<BigDecimal> roundValues(double from, double to, int intervals) {
    int step = (int) Math.ceil((to - from) / intervals);
    double room = intervals / (to - from);
    List<Integer> digits =
        room >= 3 || to - from < 1.5 ? List.of(1, 2, 5) : room >= 2 ? List.of(1, 3) : List.of(1);
    List<BigDecimal> values = new ArrayList<>();
    for (int decade = step * (int) Math.floor(from / step); decade < to + step; decade += step) {
      for (int digit : digits) {
        values.add(BigDecimal.valueOf(digit, -decade));
      }
    }
    return values;
  }

  private static double log(BigDecimal value) {
    return Math.log10(value.unscaledValue().doubleValue()) - value.scale();
  }

  private static DoubleUnaryOperator between(double low, double high) {
    return value -> (Math.log10(value) - low) / (high - low);
  }
}
