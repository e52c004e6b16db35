package org.thiosim.studies.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Values;

/**
 * When a value is read: at one time, or as a statistic over a span.
 *
 * @param from in seconds
 */
record Moment(Yaml.Scalar key, double from, double to) {
  static final List<String> KEYS = List.of("at", "mean", "min", "max");

  static Moment read(Yaml.Entry entry) {
    if (entry.name().equals("at")) {
      double time = seconds(entry.value());
      return new Moment(entry.key(), time, time);
    }
    List<Yaml> span = entry.value().asList("'" + entry.name() + "'");
    if (span.size() != 2 || seconds(span.get(0)) >= seconds(span.get(1))) {
      throw entry
          .value()
          .error("'" + entry.name() + "' needs a start and a later end, as in [1 h, 6 h]");
    }
    return new Moment(entry.key(), seconds(span.get(0)), seconds(span.get(1)));
  }

  /** The value, from the ends of the span and the rows within it. The mean is over time. */
  Expression of(DoubleFunction<Expression> course, DoubleStream rowTimes) {
    Expression first = course.apply(from);
    if (from == to) {
      return first;
    }
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(from, to), rowTimes.filter(time -> time > from && time < to))
            .sorted()
            .distinct()
            .toArray();
    double[] values = Arrays.stream(times).map(time -> Values.si(course.apply(time))).toArray();
    double statistic =
        switch (key.text()) {
          case "min" -> Arrays.stream(values).min().orElseThrow();
          case "max" -> Arrays.stream(values).max().orElseThrow();
          default ->
              IntStream.range(1, times.length)
                      .mapToDouble(i -> (values[i - 1] + values[i]) / 2 * (times[i] - times[i - 1]))
                      .sum()
                  / (to - from);
        };
    return Values.of(new Quantity(statistic, Unit.si(first.dimension())));
  }

  private static double seconds(Yaml time) {
    return time.asScalar("a time")
        .as(
            text ->
                Range.NON_NEGATIVE.check(Quantity.parse(text, Unit.parse("s"), "a time"), "a time"))
        .si();
  }
}
