package org.thiosim.kinetics;

import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import org.thiosim.equations.formula.Formula;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;

/** A condition under which a kinetics is used outside the range that it was made for. */
public record Limit(Formula condition, String warning) {
  static final Form FORM =
      Form.of(
          required("when", TEXT, "A condition"),
          required("warn", TEXT, "The warning that it gives"));

  static Limit read(Yaml node) {
    Yaml.Mapping written = node.asMapping("a limit");
    return new Limit(
        Formula.parse(written.requireScalar("when", "a limit")),
        written.requireScalar("warn", "a limit").text().strip());
  }
}
