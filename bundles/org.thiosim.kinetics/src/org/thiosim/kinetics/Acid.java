package org.thiosim.kinetics;

import java.util.List;
import org.thiosim.equations.formula.Formula;
import org.thiosim.files.Yaml;

/**
 * How a component, which is a total, is shared between an acid and its bases.
 *
 * @param species the names of the forms, that with the most protons first; may be empty
 * @param pKs the file's own constants; empty where those of dilute water hold
 */
record Acid(AcidFamily family, List<Yaml.Scalar> species, List<Formula> pKs) {
  static Acid read(Yaml.Mapping component, Yaml.Scalar familyName) {
    Acid acid =
        new Acid(
            AcidFamily.read(familyName),
            component.list("species").stream().map(name -> name.asScalar("a species")).toList(),
            component.list("pK").stream().map(pK -> Formula.parse(pK.asScalar("a pK"))).toList());
    refuseDecimalComma(component.list("pK"));
    if (acid.steps() == 0) {
      throw familyName.error("'" + familyName.text() + "' has no constants of its own; give 'pK'");
    }
    if (!acid.species.isEmpty() && acid.species.size() != acid.steps() + 1) {
      throw acid.species
          .get(0)
          .error(
              "'species' needs %s names: the acid, and a base for each pK"
                  .formatted(acid.steps() + 1));
    }
    return acid;
  }

  /** YAML reads {@code [4,76]} as two constants, and both would be taken. */
  private static void refuseDecimalComma(List<Yaml> pKs) {
    for (int i = 1; i < pKs.size(); i++) {
      Yaml.Scalar first = pKs.get(i - 1).asScalar("a pK");
      String joined = first.text() + "," + pKs.get(i).asScalar("a pK").text();
      if (joined.matches("\\d+,\\d+")
          && first.location().shifted(first.text().length() + 1).equals(pKs.get(i).location())) {
        throw first.error(
            "'"
                + joined
                + "' can be one number or two; write a decimal point, or a space after the comma");
      }
    }
  }

  boolean hasForm(double charge) {
    return charge <= family.charge() && charge >= family.charge() - steps();
  }

  /** How many protons it can give up. */
  int steps() {
    return pKs.isEmpty() ? family.pKs().size() : pKs.size();
  }

  /**
   * The position of the form without charge, which alone can leave the water; -1 if there is none.
   */
  int neutralForm() {
    return hasForm(0) ? family.charge() : -1;
  }
}
