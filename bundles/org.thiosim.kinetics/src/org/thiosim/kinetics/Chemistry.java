package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.TEXT;

import java.util.Optional;
import org.thiosim.equations.formula.Formula;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;

/**
 * Where a kinetics departs from dilute water.
 *
 * @param constantsAt the temperature at which the file's own constants hold. From there they change
 *     with temperature as those of dilute water do. Without it they are used as they are written.
 * @param saltingOut multiplies the solubility of each gas that has no constant of its own
 */
record Chemistry(
    Optional<Formula> pKWater,
    Optional<Formula> constantsAt,
    Optional<Formula> saltingOut,
    Optional<Formula> gasConstant,
    Optional<Formula> vapourPressure) {

  static final Form FORM =
      Form.of(
          optional("pK_water", TEXT, "The ion product of water"),
          optional(
              "constants_at", TEXT, "The temperature at which your own pK and henry values hold"),
          optional("salting_out", TEXT, "A factor on each solubility that has no 'henry'"),
          optional("gas_constant", TEXT, "As a published model has rounded it"),
          optional("vapour_pressure", TEXT, "That of water"));

  static Chemistry read(Yaml.Mapping written) {
    return new Chemistry(
        written.findScalar("pK_water").map(Formula::parse),
        written.findScalar("constants_at").map(Formula::parse),
        written.findScalar("salting_out").map(Formula::parse),
        written.findScalar("gas_constant").map(Formula::parse),
        written.findScalar("vapour_pressure").map(Formula::parse));
  }
}
