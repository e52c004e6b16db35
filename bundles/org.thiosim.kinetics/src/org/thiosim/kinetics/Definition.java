package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.PROSE;
import static org.thiosim.files.Shape.TEXT;

import java.util.Locale;
import java.util.Optional;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Result;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/**
 * A formula with a name. One that has a unit is reported; one without is only a step towards
 * others.
 *
 * @param key the name, with its place
 */
public record Definition(
    Yaml.Scalar key, Formula formula, Optional<Unit> unit, Result.Rank rank, String description) {
  private static final Shape SHAPE =
      new Shape.ShortOrLong(
          TEXT,
          Form.of(
              required("value", TEXT, "A formula"),
              required("unit", TEXT, "The unit in which it is reported"),
              optional("description", PROSE, "What it is"),
              optional(
                  "rank",
                  Shape.Choice.of("headline", "standard", "detail"),
                  "How prominent it is; standard")));

  /** Formulas by name. */
  public static final Shape SECTION = new Shape.Named(SHAPE, "");

  /** Reads {@code name: formula}, or the long form with {@code value} and {@code unit}. */
  public static Definition read(Yaml.Entry entry) {
    String owner = "'" + entry.name() + "'";
    SHAPE.check(entry.value(), owner);
    if (!(entry.value() instanceof Yaml.Mapping written)) {
      return new Definition(
          entry.key(),
          Formula.parse(entry.value().asScalar(owner)),
          Optional.empty(),
          Result.Rank.DETAIL,
          "");
    }

    String rank = written.findScalar("rank").map(Yaml.Scalar::text).orElse("standard");
    return new Definition(
        entry.key(),
        Formula.parse(written.requireScalar("value", owner)),
        Optional.of(written.requireScalar("unit", owner).as(Unit::parse)),
        Result.Rank.valueOf(rank.toUpperCase(Locale.ROOT)),
        written.text("description"));
  }

  public String name() {
    return key.text();
  }

  public Expression evaluate(Scope scope) {
    return unit.map(needed -> formula.evaluate(scope, needed, "'" + name() + "'"))
        .orElseGet(() -> formula.evaluate(scope));
  }
}
