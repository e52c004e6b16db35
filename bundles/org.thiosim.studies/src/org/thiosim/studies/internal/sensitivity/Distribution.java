package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.TEXT;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Interval;
import org.thiosim.studies.internal.trial.Subject;

/**
 * What is known of the value of a factor.
 *
 * @param quantile gives the value below which a share of all values lie
 * @param aroundPlant whether it depends on the value in the plant
 */
record Distribution(
    Factor factor, DoubleUnaryOperator quantile, String inWords, boolean aroundPlant) {
  static final Form FORM =
      Form.of(
          optional("from", TEXT, "The lowest value of a uniform distribution"),
          optional("to", TEXT, "Its highest value"),
          optional("within", TEXT, "Or its half width, as a share of the plant's value: 20 %"),
          optional("sd", TEXT, "The standard deviation of a normal distribution"),
          optional("mean", TEXT, "Its mean; the plant's value"),
          Interval.SCALE);

  private static final NormalDistribution STANDARD = new NormalDistribution();

  static Distribution read(Yaml.Entry entry, Subject subject) {
    String owner = "'" + entry.name() + "'";
    Yaml.Mapping written = entry.value().asMapping(owner);
    if (written.find("sd").isPresent()) {
      written.allowOnly(List.of("mean", "sd", "scale"), "a normal distribution");
      return normal(entry.key(), written, subject);
    }
    if (written.find("within").isPresent()) {
      written.allowOnly(List.of("within"), "a distribution around the plant's value");
      return around(subject.factor(entry.key()), written.requireScalar("within", owner));
    }
    if (written.find("from").isEmpty()) {
      throw written.error(owner + " needs 'from' and 'to', or 'within', or 'sd'");
    }
    written.allowOnly(List.of("from", "to", "scale"), "a uniform distribution");
    Factor factor = subject.factor(entry.key(), written.requireScalar("from", owner));
    return uniform(factor, Interval.read(factor, written), false);
  }

  /** Normal on the scale of its fit, and within the bounds of that. */
  static Distribution of(ParameterSet.Value value, Subject subject) {
    Factor known = subject.factor(new Yaml.Scalar(value.path(), value.location()));
    Factor factor = new Factor(known.key(), value.quantity().unit(), known.parameter());
    double centre = value.quantity().value();
    double sd = value.deviation().orElseThrow();
    double least = Math.max(value.lower(), factor.unit().fromSi(factor.range().minimum()));
    double most = Math.min(value.upper(), factor.unit().fromSi(factor.range().maximum()));
    return new Distribution(
        factor,
        value.logarithmic()
            ? logNormal(Math.log(centre), sd / centre, least, most)
            : truncated(centre, sd, least, most),
        "as fitted: %s with sd %s".formatted(factor.at(centre), factor.at(sd)),
        false);
  }

  double at(double share) {
    return quantile.applyAsDouble(share);
  }

  private static Distribution uniform(Factor factor, Interval interval, boolean aroundPlant) {
    return new Distribution(
        factor,
        interval::at,
        "%suniform from %s to %s"
            .formatted(
                interval.logarithmic() ? "log-" : "",
                factor.at(interval.from()),
                factor.at(interval.to())),
        aroundPlant);
  }

  private static Distribution around(Factor factor, Yaml.Scalar within) {
    double share = within.as(text -> Quantity.parse(text, Unit.parse("%"), "'within'")).si();
    double centre = factor.valueInPlant();
    double half = Math.abs(centre) * share;
    if (!(half > 0) || factor.unit().offset() != 0) {
      throw within.error(
          "%s of %s is no range; give 'from' and 'to'".formatted(within.text(), factor.at(centre)));
    }
    for (double end : new double[] {centre - half, centre + half}) {
      within.as(text -> factor.range().check(factor.at(end), "'" + factor.path() + "'"));
    }
    return uniform(factor, new Interval(centre - half, centre + half, false), true);
  }

  private static Distribution normal(Yaml.Scalar key, Yaml.Mapping written, Subject subject) {
    Factor factor =
        written
            .findScalar("mean")
            .map(given -> subject.factor(key, given))
            .orElseGet(() -> subject.factor(key));
    double mean = written.findScalar("mean").map(factor::valueOf).orElseGet(factor::valueInPlant);
    double sd = factor.spreadOf(written.requireScalar("sd", key.text()));
    Range range = factor.range();
    double least = factor.unit().fromSi(range.minimum());
    double most = factor.unit().fromSi(range.maximum());
    String moments = "with mean %s and sd %s".formatted(factor.at(mean), factor.at(sd));
    boolean aroundPlant = written.find("mean").isEmpty();
    if (!Interval.isLogarithmic(written)) {
      return new Distribution(
          factor, truncated(mean, sd, least, most), "normal " + moments, aroundPlant);
    }
    if (mean <= 0) {
      throw written.error("a log scale needs a mean above 0, but it is " + factor.at(mean));
    }
    double variance = Math.log1p(sd * sd / (mean * mean));
    return new Distribution(
        factor,
        logNormal(Math.log(mean) - variance / 2, Math.sqrt(variance), least, most),
        "log-normal " + moments,
        aroundPlant);
  }

  /** The mean and the sd are those of the logarithm. */
  private static DoubleUnaryOperator logNormal(double mean, double sd, double least, double most) {
    return truncated(mean, sd, Math.log(Math.max(0, least)), Math.log(most)).andThen(Math::exp);
  }

  /** A normal distribution without the tails that the plant would refuse. */
  private static DoubleUnaryOperator truncated(double mean, double sd, double least, double most) {
    double below = STANDARD.cumulativeProbability((least - mean) / sd);
    double kept = STANDARD.cumulativeProbability((most - mean) / sd) - below;
    return share -> mean + sd * STANDARD.inverseCumulativeProbability(below + share * kept);
  }
}
