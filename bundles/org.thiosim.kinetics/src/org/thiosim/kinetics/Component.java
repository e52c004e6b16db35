package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.FLAG;
import static org.thiosim.files.Shape.NUMBER;
import static org.thiosim.files.Shape.PROSE;
import static org.thiosim.files.Shape.TEXT;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.formula.Scope;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/** A substance in a liquid, whose concentration is a mass or an amount per volume. */
public final class Component {
  private static final List<String> SOLUBLE =
      Arrays.stream(Gas.values()).filter(gas -> gas != Gas.H2O).map(Gas::name).toList();

  static final Form FORM =
      Form.of(
          optional("description", PROSE, "What it is; its name"),
          required("unit", TEXT, "A mass or an amount per volume, such as mM or mg N/L"),
          optional("formula", TEXT, "Such as SO4-2 or CH1.8O0.5N0.2"),
          optional("contains", Conserved.form("For each unit amount"), "Counts before 'formula'"),
          optional("typical", NUMBER, "What vessels start with; 0"),
          optional("resolution", NUMBER, "Below this only the absolute error counts"),
          optional("biomass", FLAG, "Whether it is alive"),
          optional("settles", FLAG, "Whether it is a solid that sinks"),
          optional("diffusivity", TEXT, "In water; without it, it does not diffuse into a film"),
          optional(
              "acid",
              new Shape.Choice(AcidFamily.names()),
              "It is the total of this acid and its bases"),
          optional(
              "species",
              new Shape.ListOf(TEXT),
              "Names of its forms, that with most protons first"),
          optional("pK", new Shape.ListOf(TEXT), "Your own constants of the acid"),
          optional("gas", new Shape.Choice(SOLUBLE), "What its neutral form exchanges with"),
          optional("henry", TEXT, "Your own solubility, as molar concentration over pressure"));

  /** The default resolution, as a share of the typical concentration. */
  private static final double RESOLVED_SHARE = 1e-3;

  private final Yaml.Scalar name;
  private final String description;
  private final Unit unit;
  private final Quantity typical;
  private final double resolution;
  private final boolean biomass;
  private final boolean settles;
  private final Optional<ChemicalFormula> formula;
  private final Optional<Expression> moles;
  private final Map<Conserved, Formula> declaredContents = new EnumMap<>(Conserved.class);
  private final Optional<Acid> acid;
  private final Optional<Gas> gas;
  private final Optional<Formula> henry;
  private final Optional<Formula> diffusivity;

  Component(Yaml.Entry entry) {
    String owner = "component '" + entry.name() + "'";
    Yaml.Mapping written = entry.value().asMapping(owner);
    name = entry.key();
    String described = written.text("description");
    description = described.isEmpty() ? entry.name() : described;
    unit = readUnit(written.requireScalar("unit", owner));
    typical =
        concentration(written, "typical", Range.NON_NEGATIVE, unit).orElse(new Quantity(0, unit));
    resolution =
        concentration(written, "resolution", Range.POSITIVE, unit)
            .map(Quantity::si)
            .orElse(RESOLVED_SHARE * (typical.si() > 0 ? typical.si() : unit.scale()));
    biomass = written.flag("biomass");
    settles = written.flag("settles");
    formula = written.findScalar("formula").map(text -> text.as(ChemicalFormula::parse));
    moles = molesPerUnit(unit, formula, name);
    for (Yaml.Entry content : written.mapping("contains").entries()) {
      declaredContents.put(
          Conserved.read(content.key()), Formula.parse(content.value().asScalar("a content")));
    }
    acid = written.findScalar("acid").map(family -> Acid.read(written, family));
    gas = written.findScalar("gas").map(species -> Gas.valueOf(species.text()));
    henry = written.findScalar("henry").map(Formula::parse);
    diffusivity = written.findScalar("diffusivity").map(Formula::parse);
    refuseGaps(written, owner);
  }

  public String name() {
    return name.text();
  }

  /** Its name, where the file gives no description. */
  public String description() {
    return description;
  }

  public Unit unit() {
    return unit;
  }

  /** What a vessel starts with, unless a plant says otherwise. */
  public Quantity typical() {
    return typical;
  }

  /** The concentration, in SI, below which a solver need only mind the absolute error. */
  public double resolution() {
    return resolution;
  }

  /** Whether it is alive, and so can be washed out or held back. */
  public boolean isBiomass() {
    return biomass;
  }

  /** Whether it is a solid that sinks. */
  public boolean settles() {
    return settles;
  }

  /** Whether it has a diffusivity. If not, it is part of a film's matrix or stays in the bulk. */
  public boolean diffuses() {
    return diffusivity.isPresent();
  }

  /** Whether it is the total of an acid and its bases. */
  public boolean isAcid() {
    return acid.isPresent();
  }

  /** The gas that it exchanges with. */
  public Optional<Gas> gas() {
    return gas;
  }

  /** Turns an amount of it, as its unit counts, into mol. Every acid and gas has this. */
  public Expression moles() {
    return moles.orElseThrow();
  }

  /**
   * Turns an amount of it into its whole mass; without a formula, into the mass as it is counted.
   */
  public Expression mass() {
    return formula
        .map(known -> moles().times(Expression.of(known.molarMass(), "kg/mol")))
        .orElse(Expression.ONE);
  }

  /** The dimension of an amount of it: a mass, or an amount of substance. */
  public Dimension amountDimension() {
    return unit.dimension().times(Dimension.VOLUME);
  }

  Yaml.Scalar key() {
    return name;
  }

  Optional<Acid> acid() {
    return acid;
  }

  Optional<Expression> diffusivity(Scope scope) {
    String what = "the diffusivity of '" + name() + "'";
    return diffusivity.map(written -> written.evaluate(scope, Unit.parse("m2/s"), what));
  }

  Optional<Formula> henry() {
    return henry;
  }

  /**
   * A content that the file declares counts before the formula, as published models round theirs.
   */
  Expression content(Conserved quantity, Scope scope) {
    Dimension dimension = quantity.unit().dimension().over(amountDimension());
    Formula declared = declaredContents.get(quantity);
    if (declared != null) {
      String what = "the content of %s in '%s'".formatted(quantity.symbol(), name());
      return declared.evaluate(scope, Unit.si(dimension), what);
    }
    boolean countedAsIt = unit.bases().containsKey(quantity.symbol());
    if (countedAsIt && quantity == Conserved.COD) {
      return Expression.ONE;
    }
    if (countedAsIt && formula.isEmpty()) {
      return Expression.of(1 / ChemicalFormula.parse(quantity.symbol()).molarMass(), "mol/kg");
    }
    return formula.map(known -> known.content(quantity).times(moles())).orElse(Expression.ZERO);
  }

  private void refuseGaps(Yaml.Mapping written, String owner) {
    if (formula.isEmpty()
        && written.find("contains").isEmpty()
        && !unit.bases().containsKey("COD")) {
      throw name.error(
          owner + " needs a 'formula' or 'contains', so that its balances can be checked");
    }
    boolean needsFormula =
        acid.isPresent()
            || gas.isPresent()
            || (settles && amountDimension().equals(Dimension.AMOUNT));
    if (needsFormula && formula.isEmpty()) {
      throw name.error(owner + " needs a 'formula' to be an acid, a gas or a solid");
    }
    refuseGapsInChemistry(written, owner);
  }

  private void refuseGapsInChemistry(Yaml.Mapping written, String owner) {
    if (acid.isEmpty() && (written.find("pK").isPresent() || written.find("species").isPresent())) {
      throw name.error(owner + " needs 'acid' beside 'pK' and 'species'");
    }
    if (acid.isPresent() && !acid.get().hasForm(formula.orElseThrow().charge())) {
      throw name.error(owner + " has a charge that no form of its 'acid' has; correct either");
    }
    if (gas.isEmpty() && henry.isPresent()) {
      throw name.error(owner + " needs 'gas' beside 'henry'");
    }
    gas.ifPresent(species -> refuseOtherSubstance(species, owner));
  }

  private void refuseOtherSubstance(Gas species, String owner) {
    boolean hasNeutralForm =
        acid.map(its -> its.neutralForm() >= 0).orElse(formula.orElseThrow().charge() == 0);
    if (!hasNeutralForm) {
      throw name.error(
          owner + " is an ion and cannot be a gas; give the 'acid' that it belongs to");
    }
    for (Conserved quantity :
        List.of(Conserved.SULFUR, Conserved.CARBON, Conserved.NITROGEN, Conserved.COD)) {
      if (!formula
          .orElseThrow()
          .content(quantity)
          .knownValue()
          .equals(species.content(quantity).knownValue())) {
        throw name.error(
            "%s and the gas %s differ in %s".formatted(owner, species, quantity.symbol()));
      }
    }
  }

  private static Unit readUnit(Yaml.Scalar written) {
    Unit unit = written.as(Unit::parse);
    Dimension amount = unit.dimension().times(Dimension.VOLUME);
    if (!amount.equals(Dimension.MASS) && !amount.equals(Dimension.AMOUNT)) {
      throw written.error(
          "a component needs a concentration such as mM or mg/L, but '%s' is %s"
              .formatted(unit, unit.dimension().inWords()));
    }
    return unit;
  }

  private static Optional<Quantity> concentration(
      Yaml.Mapping written, String key, Range range, Unit unit) {
    String what = "'" + key + "'";
    return written
        .findScalar(key)
        .map(
            scalar ->
                scalar.as(text -> range.check(Quantity.parseOrAssume(text, unit, what), what)));
  }

  private static Optional<Expression> molesPerUnit(
      Unit unit, Optional<ChemicalFormula> formula, Yaml.Scalar name) {
    if (unit.dimension().amount() == 1) {
      return Optional.of(Expression.ONE);
    }
    String basis = unit.bases().keySet().stream().findAny().orElse("");
    return formula.map(
        known -> {
          double kilogramsPerMol =
              switch (basis) {
                case "COD" -> known.oxygenDemand();
                case "", "VSS", "TSS", "VS", "TS", "DW" -> known.molarMass();
                case "O2" -> known.atoms().keySet().equals(Set.of("O")) ? known.molarMass() : 0;
                default -> known.massOf(basis);
              };
          if (kilogramsPerMol <= 0) {
            throw name.error(
                "'%s' cannot be counted in %s; count its whole mass, its COD or an element that it holds"
                    .formatted(name.text(), unit));
          }
          return Expression.ONE.over(Expression.of(kilogramsPerMol, "kg/mol"));
        });
  }
}
