package org.thiosim.kinetics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Internal;
import org.thiosim.files.Yaml;

/** All that a kinetics gives at one state, with no reactor around it. */
@Internal
public final class RateSheet {
  private final Kinetics kinetics;
  private final Map<String, KineticParameter> values = new LinkedHashMap<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** One value, in the unit of its variable. */
  public record Row(Section section, Variable variable, double value) {}

  /** What a row tells. */
  public enum Section {
    STATE,
    SPECIES,
    QUANTITY,
    PROCESS,
    /** The net rate at which a component is made. */
    PRODUCTION
  }

  private RateSheet(Kinetics kinetics) {
    this.kinetics = kinetics;
    Kinetics.Conditions conditions = kinetics.conditions();
    declare(
        KineticsScope.TEMPERATURE, conditions.temperature(), Solution.TEMPERATURES, "Temperature");
    declare(KineticsScope.PH, new Quantity(conditions.pH(), Unit.ONE), Solution.PH_RANGE, "pH");
    for (Component component : kinetics.components()) {
      declare(component.name(), component.typical(), Range.NON_NEGATIVE, component.description());
    }
    kinetics.parameters().forEach(parameter -> values.put(parameter.name(), parameter));
  }

  /**
   * Evaluates a kinetics at its typical state, with some values changed.
   *
   * @param changes to components, parameters, {@code T} and {@code pH}; a bare number is in the
   *     unit that the kinetics declares
   */
  public static RateSheet of(Kinetics kinetics, List<Yaml.Entry> changes) {
    RateSheet sheet = new RateSheet(kinetics);
    changes.forEach(sheet::change);
    sheet.fill();
    return sheet;
  }

  /** {@code T}, {@code pH} and then the components, even if a rate cannot be evaluated there. */
  public static List<Row> typicalState(Kinetics kinetics) {
    RateSheet sheet = new RateSheet(kinetics);
    sheet.state(KineticsScope.TEMPERATURE);
    sheet.state(KineticsScope.PH);
    kinetics.componentNames().forEach(sheet::state);
    return sheet.rows();
  }

  public List<Row> rows() {
    return List.copyOf(rows);
  }

  /** The limits of the kinetics that this state is beyond. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  private void declare(String name, Quantity value, Range range, String description) {
    values.put(name, new KineticParameter(name, value, range, "", description));
  }

  private void change(Yaml.Entry change) {
    KineticParameter old = declared(change.key().oneOf(values.keySet(), "component or parameter"));
    values.put(old.name(), old.changedTo(change.value().asScalar("'" + old.name() + "'")));
  }

  private void fill() {
    Medium medium = kinetics.bind(parameter -> symbol(parameter.name()));
    Solution solution =
        medium.at(
            state(KineticsScope.TEMPERATURE),
            state(KineticsScope.PH),
            kinetics.components().stream().map(component -> state(component.name())).toList());
    for (Solution.Species species : solution.species()) {
      add(
          Section.SPECIES,
          species.name(),
          species.component().unit(),
          "A form of " + species.component().name(),
          species.concentration());
    }
    for (Definition quantity : kinetics.quantities()) {
      Expression value = solution.value(quantity);
      quantity
          .unit()
          .ifPresent(
              unit -> add(Section.QUANTITY, quantity.name(), unit, quantity.description(), value));
    }
    addRates(medium, solution.processRates());
    kinetics.limits().stream()
        .filter(limit -> solution.violation(limit).knownValue().orElseThrow() > 0)
        .forEach(limit -> warnings.add(limit.warning()));
  }

  private void addRates(Medium medium, List<Expression> rates) {
    for (int i = 0; i < rates.size(); i++) {
      Reaction process = kinetics.processes().get(i);
      add(
          Section.PROCESS,
          process.name(),
          rateUnit(process, medium.rateDimension(i)),
          process.description(),
          rates.get(i));
    }
    List<Expression> production = medium.production(rates);
    for (int i = 0; i < production.size(); i++) {
      Component component = kinetics.components().get(i);
      add(
          Section.PRODUCTION,
          "net." + component.name(),
          perTime(component),
          "Net production of " + component.name(),
          production.get(i));
    }
  }

  /** A rate is shown as that of the first component that is counted as the rate is. */
  private Unit rateUnit(Reaction process, Dimension dimension) {
    return process.terms().stream()
        .flatMap(
            term ->
                kinetics.components().stream().filter(each -> each.name().equals(term.component())))
        .map(this::perTime)
        .filter(unit -> unit.dimension().equals(dimension))
        .findFirst()
        .orElse(Unit.si(dimension));
  }

  private Unit perTime(Component component) {
    return Unit.parse(component.unit() + "/" + kinetics.conditions().time());
  }

  private Expression state(String name) {
    KineticParameter state = declared(name);
    rows.add(new Row(Section.STATE, state.at(name).variable(), state.value().value()));
    return symbol(name);
  }

  /** A symbol and not a constant, since a constant zero would hide a wrong dimension. */
  private Expression symbol(String name) {
    return declared(name).at(name).value();
  }

  private KineticParameter declared(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  private void add(Section section, String name, Unit unit, String description, Expression value) {
    rows.add(
        new Row(
            section,
            new Variable(name, unit, description),
            value.in(unit).knownValue().orElseThrow()));
  }
}
