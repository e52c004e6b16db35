package org.thiosim.studies.internal.sweep;

import static org.thiosim.files.Form.optional;

import java.util.List;
import java.util.stream.IntStream;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Interval;
import org.thiosim.studies.internal.trial.Subject;

/** The values that one factor of a sweep takes, in ascending order. */
public record Levels(Factor factor, List<Double> values, boolean logarithmic) {
  private static final int USUAL_POINTS = 11;

  public static final Shape SHAPE =
      new Shape.ShortOrLong(
          new Shape.ListOf(Shape.TEXT),
          Interval.FORM.with(
              optional("points", new Shape.Whole(2, 1_000_000), "How many; " + USUAL_POINTS)));

  public static Levels read(Yaml.Entry entry, Subject subject) {
    String owner = "'" + entry.name() + "'";
    if (entry.value() instanceof Yaml.Mapping range) {
      Factor factor = subject.factor(entry.key(), range.requireScalar("from", owner));
      Interval interval = Interval.read(factor, range);
      int points = range.findInt("points").orElse(USUAL_POINTS);
      return new Levels(
          factor,
          IntStream.range(0, points).mapToObj(i -> interval.tidyAt(i / (points - 1.0))).toList(),
          interval.logarithmic());
    }
    List<Yaml.Scalar> listed =
        entry.value().asList(owner).stream().map(item -> item.asScalar(owner)).toList();
    if (listed.size() < 2) {
      throw entry.value().error(owner + " needs two values or more; one alone goes under 'set'");
    }
    Factor factor = subject.factor(entry.key(), listed.get(0));
    List<Double> values = listed.stream().map(factor::valueOf).sorted().distinct().toList();
    if (values.size() < listed.size()) {
      throw entry.value().error(owner + " lists a value twice");
    }
    return new Levels(factor, values, false);
  }

  public int size() {
    return values.size();
  }

  double[] array() {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  Interval interval() {
    return new Interval(values.get(0), values.get(size() - 1), logarithmic);
  }
}
