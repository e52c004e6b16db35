package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.FLAG;
import static org.thiosim.files.Shape.PROSE;
import static org.thiosim.files.Shape.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thiosim.equations.formula.Formula;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;

/**
 * A process: one row of a Petersen matrix, with its rate.
 *
 * @param key the name, with its place
 * @param imbalances what the file admits that this process does not conserve, with the reason
 * @param onWalls whether it runs in the film on the walls of a head space, and not in the liquid
 */
public record Reaction(
    Yaml.Scalar key,
    String description,
    Formula rate,
    List<Term> terms,
    Map<Conserved, String> imbalances,
    boolean onWalls) {
  /**
   * Closes the charge of a process. It is no component, since pH follows from the charge balance.
   */
  public static final String PROTON = "H+";

  static final Form FORM =
      Form.of(
          optional("description", PROSE, "What happens"),
          required("rate", TEXT, "A formula"),
          required(
              "stoichiometry",
              new Shape.Named(TEXT, "the coefficient of"),
              "Formulas of parameters; \"?\" is solved for"),
          optional(
              "imbalance", Conserved.form("Why it does not balance"), "What it does not conserve"),
          optional("on_walls", FLAG, "Whether it runs on the walls of a head space"));

  /**
   * A component's part in a process.
   *
   * @param coefficient empty where the file has {@code ?}
   */
  public record Term(String component, Optional<Formula> coefficient) {}

  public String name() {
    return key.text();
  }

  static Reaction read(Yaml.Entry entry, List<String> components) {
    String owner = "process '" + entry.name() + "'";
    Yaml.Mapping written = entry.value().asMapping(owner);
    List<Term> terms = new ArrayList<>();
    Yaml.Mapping row = written.require("stoichiometry", owner).asMapping("'stoichiometry'");
    row.entries().forEach(term -> terms.add(readTerm(term, components)));
    if (terms.stream().allMatch(term -> term.coefficient().isEmpty())) {
      throw row.error(
          owner + " needs at least one coefficient that is not '?', such as -1 for its substrate");
    }
    Map<Conserved, String> imbalances = new EnumMap<>(Conserved.class);
    for (Yaml.Entry imbalance : written.mapping("imbalance").entries()) {
      imbalances.put(
          Conserved.read(imbalance.key()),
          imbalance.value().asScalar("the reason for an imbalance").text());
    }
    return new Reaction(
        entry.key(),
        written.text("description"),
        Formula.parse(written.requireScalar("rate", owner)),
        List.copyOf(terms),
        Collections.unmodifiableMap(imbalances),
        written.flag("on_walls"));
  }

  private static Term readTerm(Yaml.Entry term, List<String> components) {
    String name = term.name();
    if (!name.equals(PROTON) && !components.contains(name)) {
      String hint =
          name.equals("H2O") || name.equals("OH-")
              ? "; leave water out, and write hydroxide as a negative 'H+'"
              : Spelling.hint(name, components);
      throw term.key().error("unknown component '" + name + "'" + hint);
    }
    Yaml.Scalar coefficient = term.value().asScalar("the coefficient of '" + name + "'");
    return new Term(
        name,
        coefficient.text().equals("?")
            ? Optional.empty()
            : Optional.of(Formula.parse(coefficient)));
  }
}
