package org.thiosim.studies.internal.fit.design;

import java.util.Optional;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.fit.estimation.FreeParameter;

/**
 * A value of the plant that is fitted.
 *
 * @param experiment the one in which it holds; empty if all share it
 * @param free in the unit
 */
public record Estimated(String path, Optional<String> experiment, Unit unit, FreeParameter free) {
  /** How near to an end that its range excludes a value may come, as a share of the way there. */
  private static final double MARGIN = 1e-9;

  static Estimated read(
      Yaml.Entry entry, Parameter parameter, double start, Optional<String> experiment) {
    String what = "'" + entry.name() + "'";
    Yaml.Mapping keys = entry.value().asMapping(what);
    Unit unit = parameter.variable().unit();
    Range range = parameter.range();
    double least = unit.fromSi(range.minimum());
    double lower = bound(keys, "from", parameter).orElse(least);
    double upper = bound(keys, "to", parameter).orElse(unit.fromSi(range.maximum()));
    if (lower >= upper) {
      throw entry.key().error(what + " has no room; 'to' must be above 'from'");
    }
    if (start < lower || start > upper) {
      throw entry
          .key()
          .error(
              "%s starts at %s, outside its bounds; give it a 'start' between them"
                  .formatted(what, new Quantity(start, unit)));
    }
    boolean canBeLogarithmic = start > 0 && least >= 0;
    boolean logarithmic =
        keys.findScalar("scale")
            .map(scale -> scale.text().equals("log"))
            .orElse(canBeLogarithmic && Double.isInfinite(range.maximum()));
    if (logarithmic && (start <= 0 || unit.offset() != 0)) {
      throw entry
          .key()
          .error(what + " needs a 'start' above 0, in a unit that counts from 0, for a log scale");
    }
    if (logarithmic) {
      lower = Math.max(0, lower);
    } else if (range.excludesMinimum() && lower <= least) {
      lower = least + MARGIN * (start - least);
    }
    String name = entry.name() + experiment.map(own -> " in " + own).orElse("");
    return new Estimated(
        entry.name(), experiment, unit, new FreeParameter(name, start, lower, upper, logarithmic));
  }

  public String name() {
    return free.name();
  }

  /** A value to three digits, with the unit. */
  public String shown(double value) {
    return (Numbers.rounded(value, 3) + " " + TextTable.cell(unit)).strip();
  }

  private static Optional<Double> bound(Yaml.Mapping keys, String key, Parameter parameter) {
    Unit unit = parameter.variable().unit();
    String what = "'%s' of '%s'".formatted(key, parameter.variable().path());
    Range closed = Range.between(parameter.range().minimum(), parameter.range().maximum());
    return keys.findScalar(key)
        .map(each -> each.as(text -> closed.check(Quantity.parse(text, unit, what), what)))
        .map(quantity -> quantity.in(unit));
  }
}
