package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/**
 * The section {@code feed} of a kinetics: how what a laboratory measures becomes components. The
 * file gives formulas for most. The buffer follows from the alkalinity at the measured pH, and the
 * strong ions from the charge balance.
 */
public final class FeedAnalysis {
  private static final String OWNER = "'feed'";

  private static final Form NEED =
      Form.of(
          required(
              "at_least_zero",
              TEXT,
              "A formula that a possible analysis keeps from being negative"),
          required("otherwise", TEXT, "What the user is told"));

  static final Form FORM =
      Form.of(
          optional("analysis", KineticParameter.SECTION, "What is measured, each with its default"),
          optional("steps", Definition.SECTION, "Formulas on the way to the components"),
          optional("components", new Shape.Named(TEXT), "A formula for each component"),
          required("buffer", TEXT, "The acid that closes the alkalinity"),
          required("cations", TEXT, "The positive ion that closes the charge"),
          required("anions", TEXT, "The negative ion that closes the charge"),
          optional(
              "totals", Conserved.form("As it was measured"), "What the components must add up to"),
          optional("needs", new Shape.Named(NEED, "need"), "What makes an analysis possible"));

  /** In kg/m3 or mol/m3: far under what can be measured, and far over rounding. */
  private static final double NEGLIGIBLE = 1e-9;

  private final List<KineticParameter> analysis;
  private final List<Definition> steps;
  private final Map<Integer, Formula> formulas = new LinkedHashMap<>();
  private final Map<Conserved, Formula> totals = new EnumMap<>(Conserved.class);
  private final List<Need> needs;
  private final Role buffer;
  private final Role cations;
  private final Role anions;

  /**
   * What an analysis becomes.
   *
   * @param objections in the order in which to tell them
   */
  public record Feed(List<Expression> concentrations, List<Objection> objections) {}

  /** A reason that an analysis is impossible, which applies where the violation is above zero. */
  public record Objection(Expression violation, String message) {}

  private record Need(Formula atLeastZero, String otherwise) {}

  /** A component whose concentration is solved for. */
  private record Role(Yaml.Scalar name, int index) {}

  FeedAnalysis(Yaml section, List<String> components) {
    Yaml.Mapping written = section.asMapping(OWNER);
    analysis = written.mapping("analysis").entries().stream().map(KineticParameter::read).toList();
    steps = written.mapping("steps").entries().stream().map(Definition::read).toList();
    for (Yaml.Entry entry : written.mapping("components").entries()) {
      formulas.put(components.indexOf(entry.key().oneOf(components, "component")), formula(entry));
    }
    for (Yaml.Entry entry : written.mapping("totals").entries()) {
      totals.put(Conserved.read(entry.key()), formula(entry));
    }
    needs = written.mapping("needs").entries().stream().map(FeedAnalysis::readNeed).toList();
    buffer = readRole(written, "buffer", components);
    cations = readRole(written, "cations", components);
    anions = readRole(written, "anions", components);
    for (Definition step : steps) {
      if (written.mapping("analysis").find(step.name()).isPresent()) {
        throw step.key().error("'" + step.name() + "' is also in 'analysis'; choose another name");
      }
    }
  }

  /** What is measured or assumed, besides pH and alkalinity, each with its default. */
  public List<KineticParameter> analysis() {
    return analysis;
  }

  /**
   * Converts an analysis.
   *
   * @param alkalinity as {@link Solution#alkalinity} counts it
   */
  public Feed convert(
      Medium medium,
      Function<KineticParameter, Expression> values,
      Expression temperature,
      Expression pH,
      Expression alkalinity) {
    KineticsScope scope = medium.scopeWithoutState("is not known before the feed is; use a step");
    analysis.forEach(entry -> scope.define(entry.name(), values.apply(entry)));
    steps.forEach(scope::define);
    List<Objection> objections = new ArrayList<>();
    needs.forEach(
        need -> objections.add(negative(need.atLeastZero().evaluate(scope), need.otherwise())));

    List<Expression> feed = nothing(medium);
    formulas.forEach(
        (index, formula) -> {
          Component component = medium.components().get(index);
          String what = "'" + component.name() + "'";
          feed.set(index, formula.evaluate(scope, component.unit(), what));
          objections.add(negative(feed.get(index), "the analysis leaves less than no " + what));
        });

    Expression missing = alkalinity.minus(medium.at(temperature, pH, feed).alkalinity());
    objections.add(
        negative(
            missing,
            "at this pH its other bases, such as VFA, alone give more than 'alkalinity'; check the three"));
    feed.set(buffer.index(), missing.over(alkalinityOfBuffer(medium, temperature, pH)));

    Expression charge = medium.at(temperature, pH, feed).netCharge();
    List<Expression> charges = medium.contents(Conserved.CHARGE);
    for (Role ion : List.of(cations, anions)) {
      feed.set(ion.index(), charge.negated().over(charges.get(ion.index())).max(Expression.ZERO));
    }
    totals.forEach((quantity, total) -> objections.add(lost(medium, quantity, total, scope, feed)));
    return new Feed(List.copyOf(feed), List.copyOf(objections));
  }

  /** Finds the mistakes of the section when its file is loaded. */
  void tryOut(Solution solution) {
    Medium medium = solution.medium();
    if (!medium.components().get(buffer.index()).isAcid()) {
      throw buffer.name().error("the 'buffer' must be a component with an 'acid'");
    }
    ToDoubleFunction<Role> charge =
        ion -> medium.contents(Conserved.CHARGE).get(ion.index()).knownValue().orElse(0);
    if (charge.applyAsDouble(cations) <= 0 || charge.applyAsDouble(anions) >= 0) {
      throw cations.name().error("'cations' needs a positive charge, and 'anions' a negative one");
    }
    convert(
        medium,
        entry -> entry.at(entry.name()).value(),
        solution.temperature(),
        solution.pH(),
        solution.alkalinity());
  }

  /** Alkalinity is linear in each component. */
  private Expression alkalinityOfBuffer(Medium medium, Expression temperature, Expression pH) {
    List<Expression> water = nothing(medium);
    Expression ofWater = medium.at(temperature, pH, water).alkalinity();
    Expression some = Expression.ONE.withUnit(medium.components().get(buffer.index()).unit());
    water.set(buffer.index(), some);
    return medium.at(temperature, pH, water).alkalinity().minus(ofWater).over(some);
  }

  private static Objection lost(
      Medium medium,
      Conserved quantity,
      Formula total,
      KineticsScope scope,
      List<Expression> feed) {
    Unit unit = Unit.si(quantity.unit().dimension().over(Dimension.VOLUME));
    Expression measured = total.evaluate(scope, unit, "the total of " + quantity.symbol());
    Expression difference = medium.total(quantity, feed).minus(measured).abs();
    return negative(
        measured.abs().times(Conservation.TOLERANCE).minus(difference),
        "the section 'feed' of '%s' does not keep the %s of this analysis"
            .formatted(medium.kinetics().name(), quantity.symbol()));
  }

  private static Objection negative(Expression value, String message) {
    return new Objection(value.negated().in(Unit.si(value.dimension())).minus(NEGLIGIBLE), message);
  }

  private static List<Expression> nothing(Medium medium) {
    return new ArrayList<>(Collections.nCopies(medium.components().size(), Expression.ZERO));
  }

  private Role readRole(Yaml.Mapping written, String key, List<String> components) {
    Yaml.Scalar name = written.requireScalar(key, OWNER);
    int index = components.indexOf(name.oneOf(components, "component"));
    if (formulas.containsKey(index)) {
      throw name.error("'" + name.text() + "' is solved for, and cannot also be in 'components'");
    }
    return new Role(name, index);
  }

  private static Need readNeed(Yaml.Entry entry) {
    String owner = "need '" + entry.name() + "'";
    Yaml.Mapping written = entry.value().asMapping(owner);
    return new Need(
        Formula.parse(written.requireScalar("at_least_zero", owner)),
        written.requireScalar("otherwise", owner).text().strip());
  }

  private static Formula formula(Yaml.Entry entry) {
    return Formula.parse(entry.value().asScalar("'" + entry.name() + "'"));
  }
}
