package org.thiosim.kinetics;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.thiosim.equations.Expression;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.FileKind;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.kinetics.internal.PublishedKinetics;

/** A kinetics file that has been read, and whose units and balances have been checked. */
public final class Kinetics {
  /** The newest version of the file format. */
  public static final int FORMAT = 1;

  private final String name;
  private final List<Path> files;
  private final String description;
  private final String source;
  private final Conditions conditions;
  private final List<Component> components;
  private final List<KineticParameter> parameters;
  private final Chemistry chemistry;
  private final List<Definition> quantities;
  private final List<Reaction> processes;
  private final List<Definition> performance;
  private final List<Limit> limits;
  private final Optional<FeedAnalysis> feed;

  /**
   * The conditions that a kinetics was made for.
   *
   * @param time the unit of time in which its rates are shown
   */
  public record Conditions(Quantity temperature, double pH, Unit time) {}

  private Kinetics(String name, Yaml.Mapping file, List<Path> files) {
    this.name = name;
    this.files = files;
    description = file.text("description");
    source = file.text("source");
    conditions = readConditions(file.mapping("conditions"));
    components = each(file.mapping("components"), Component::new);

    parameters = each(file.mapping("parameters"), KineticParameter::read);
    chemistry = Chemistry.read(file.mapping("chemistry"));
    quantities = each(file.mapping("quantities"), Definition::read);
    processes = each(file.mapping("processes"), entry -> Reaction.read(entry, componentNames()));
    performance = each(file.mapping("performance"), Definition::read);
    limits = file.list("limits").stream().map(Limit::read).toList();
    feed = file.find("feed").map(section -> new FeedAnalysis(section, componentNames()));
  }

  /** Reads a user's file, and names the kinetics after it. It can extend a published one. */
  public static Kinetics read(Path file) {
    return read(file, new PublishedKinetics()::knownText);
  }

  /** Reads a user's file; the library gives the text of a kinetics that is extended by name. */
  public static Kinetics read(Path file, UnaryOperator<String> library) {
    return inFile(file, Yaml.read(file), library);
  }

  /** Reads a document as if it stood in the given file, beside which it finds what it extends. */
  public static Kinetics inFile(Path file, Yaml document, UnaryOperator<String> library) {
    String name = FileKind.nameOf(file);
    Inheritance inheritance = new Inheritance(library);
    return checked(name, inheritance.resolve(file, document), inheritance.files());
  }

  /**
   * Makes a kinetics of a document.
   *
   * @throws org.thiosim.files.InputException at the first mistake, an unbalanced process included
   */
  public static Kinetics of(String name, Yaml document) {
    return of(name, document, new PublishedKinetics()::knownText);
  }

  /** As {@link #of(String, Yaml)}; the library gives the text of a kinetics that is extended. */
  public static Kinetics of(String name, Yaml document, UnaryOperator<String> library) {
    return checked(name, new Inheritance(library).ofDocument(name, document), List.of());
  }

  /** The keys of a kinetics file. */
  public static Shape form() {
    return KineticsForm.asWritten();
  }

  private static Kinetics checked(String name, Yaml.Mapping file, List<Path> files) {
    KineticsForm.WHOLE.check(file, "a kinetics file");
    Kinetics kinetics = new Kinetics(name, file, files);
    kinetics.refuseClashes(file);
    kinetics.tryOut();
    return kinetics;
  }

  /** Gives each parameter a value, and solves the stoichiometry with those. */
  public Medium bind(Function<KineticParameter, Expression> values) {
    return new Medium(this, values);
  }

  public String name() {
    return name;
  }

  /** The file that it was read from and those that it extends; none for a library's. */
  public List<Path> files() {
    return files;
  }

  public String description() {
    return description;
  }

  /** The publication that it is from. */
  public String source() {
    return source;
  }

  public Conditions conditions() {
    return conditions;
  }

  public List<Component> components() {
    return components;
  }

  public List<String> componentNames() {
    return components.stream().map(Component::name).toList();
  }

  public List<KineticParameter> parameters() {
    return parameters;
  }

  /** Formulas of the state at one point, such as a redox potential. */
  public List<Definition> quantities() {
    return quantities;
  }

  public List<Reaction> processes() {
    return processes;
  }

  /** Formulas of the mean rates in a whole reactor, such as a selectivity. */
  public List<Definition> performance() {
    return performance;
  }

  public List<Limit> limits() {
    return limits;
  }

  /** How an analysis of a feed becomes its components, if the file says so. */
  public Optional<FeedAnalysis> feed() {
    return feed;
  }

  /** Whether pH follows from the charge balance. Without an acid it is that of the conditions. */
  public boolean hasAcids() {
    return components.stream().anyMatch(Component::isAcid);
  }

  Chemistry chemistry() {
    return chemistry;
  }

  /** Evaluates every formula, so that a mistake shows now and not in some later plant. */
  private void tryOut() {
    Medium medium = bind(parameter -> parameter.at(parameter.name()).value());
    Solution solution =
        medium.at(
            anyValue(conditions.temperature().unit()),
            anyValue(Unit.ONE),
            components.stream().map(component -> anyValue(component.unit())).toList());
    quantities.forEach(solution::value);
    medium.performance(anyValue(Unit.parse("m3")), solution.processRates());
    limits.forEach(solution::violation);
    solution.wallRates();
    solution.tryOutChemistry();
    feed().ifPresent(analysis -> analysis.tryOut(solution));
  }

  private static Expression anyValue(Unit unit) {
    return Unknown.stateAtRest(new Variable("", unit, ""), 1).value();
  }

  private void refuseClashes(Yaml.Mapping file) {
    List<Yaml.Scalar> names = new ArrayList<>();
    for (String section :
        List.of("components", "parameters", "quantities", "processes", "performance")) {
      file.mapping(section).entries().forEach(entry -> names.add(entry.key()));
    }
    components.forEach(
        component -> component.acid().ifPresent(acid -> names.addAll(acid.species())));
    Map<String, Yaml.Scalar> seen = new HashMap<>();
    for (Yaml.Scalar next : names) {
      if (!next.text().matches("[A-Za-z_]\\w*")) {
        throw next.error(
            "'" + next.text() + "' cannot be used in a formula; use letters, digits and '_'");
      }
      if (KineticsScope.RESERVED.contains(next.text())) {
        throw next.error(
            "'" + next.text() + "' has a fixed meaning in formulas; choose another name");
      }
      Yaml.Scalar first = seen.putIfAbsent(next.text(), next);
      if (first != null) {
        throw next.error(
            "'%s' is also a name in line %s%s; choose another"
                .formatted(
                    next.text(),
                    first.location().line(),
                    first.location().source().equals(next.location().source())
                        ? ""
                        : " of " + first.location().source()));
      }
    }
    Map<Gas, Component> dissolved = new HashMap<>();
    for (Component component : components) {
      Component first =
          component.gas().map(gas -> dissolved.putIfAbsent(gas, component)).orElse(null);
      if (first != null) {
        throw component
            .key()
            .error("'%s' is the same gas as '%s'".formatted(component.name(), first.name()));
      }
    }
  }

  private static Conditions readConditions(Yaml.Mapping written) {

    Unit celsius = Unit.parse("degC");
    Unit second = Unit.parse("s");
    return new Conditions(
        condition(written, "T", celsius, Solution.TEMPERATURES).orElse(new Quantity(25, celsius)),
        condition(written, "pH", Unit.ONE, Solution.PH_RANGE).map(Quantity::si).orElse(7.0),
        written
            .findScalar("time")
            .map(scalar -> scalar.as(text -> Quantity.parse("1 " + text, second, "'time'").unit()))
            .orElse(second));
  }

  private static Optional<Quantity> condition(
      Yaml.Mapping written, String key, Unit unit, Range range) {
    String what = "'" + key + "'";
    return written
        .findScalar(key)
        .map(scalar -> scalar.as(text -> range.check(Quantity.parse(text, unit, what), what)));
  }

  private static <T> List<T> each(Yaml.Mapping section, Function<Yaml.Entry, T> reader) {
    return section.entries().stream().map(reader).toList();
  }
}
