package org.thiosim.studies.internal.trial;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.math.BigDecimal;
import java.math.MathContext;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/** The values from one to a higher one, on an even or a logarithmic scale. */
public record Interval(double from, double to, boolean logarithmic) {
  public static final Form.Key SCALE =
      optional("scale", Shape.Choice.of("linear", "log"), "How the values are spaced; linear");

  public static final Form FORM =
      Form.of(
          required("from", TEXT, "The lowest value"),
          required("to", TEXT, "The highest value"),
          SCALE);

  private static final MathContext TIDY = new MathContext(14);

  public static Interval read(Factor factor, Yaml.Mapping written) {
    String owner = "'" + factor.path() + "'";
    Yaml.Scalar from = written.requireScalar("from", owner);
    Yaml.Scalar to = written.requireScalar("to", owner);
    Interval interval =
        new Interval(factor.valueOf(from), factor.valueOf(to), isLogarithmic(written));
    if (interval.from >= interval.to) {
      throw to.error("'to' of %s must be above 'from', which is %s".formatted(owner, from.text()));
    }
    if (interval.logarithmic && interval.from <= 0) {
      throw from.error("a log scale needs values above 0, but starts at " + from.text());
    }
    return interval;
  }

  public static boolean isLogarithmic(Yaml.Mapping written) {
    return written.text(SCALE.name()).equals("log");
  }

  /** The value at a fraction of the way, which is never beyond the ends. */
  public double at(double fraction) {
    double value =
        logarithmic ? from * Math.pow(to / from, fraction) : from + (to - from) * fraction;
    return fraction >= 1 ? to : Math.max(from, Math.min(to, value));
  }

  /** As {@link #at}, but 0.3 where rounding would give 0.30000000000000004. */
  public double tidyAt(double fraction) {
    double value = at(fraction);
    boolean zero = !logarithmic && Math.abs(value) < 1e-14 * (to - from);
    double tidy = zero ? 0 : tidy(value);
    return Math.max(from, Math.min(to, tidy));
  }

  static double tidy(double value) {
    return new BigDecimal(value).round(TIDY).doubleValue();
  }

  public double fractionOf(double value) {
    return logarithmic
        ? Math.log(value / from) / Math.log(to / from)
        : (value - from) / (to - from);
  }
}
