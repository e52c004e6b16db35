package org.thiosim.flowsheet;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.FileKind;
import org.thiosim.files.Form;
import org.thiosim.files.Location;
import org.thiosim.files.Numbers;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;

/**
 * Values for a plant with their uncertainty and origin, as a fit saves them. It is immutable. See
 * {@link Plant#with(ParameterSet)}.
 */
public final class ParameterSet {
  /** The newest version of the file format. */
  public static final int FORMAT = 1;

  private static final Shape PAIR = new Shape.ListOf(TEXT);
  private static final Shape TEXTS = new Shape.Named(TEXT);

  private static final Shape VALUES =
      new Shape.Named(
          new Shape.ShortOrLong(
              TEXT,
              Form.of(
                  required("value", TEXT, "The value, with its unit"),
                  optional("deviation", TEXT, "Its standard deviation, in that unit"),
                  optional("scale", Shape.Choice.of("linear", "log"), "On which it is normal"),
                  optional("from", TEXT, "The lowest value that was allowed"),
                  optional("to", TEXT, "The highest value that was allowed"),
                  optional("interval", PAIR, "Its confidence interval by the Fisher matrix"),
                  optional("profile", PAIR, "Its confidence interval by the profile likelihood"),
                  optional("identifiable", Shape.FLAG, "Whether the data fix it; true"))));

  /** The keys of the file. */
  public static final Form FORM =
      Form.of(
          required("format", new Shape.Whole(1, FORMAT), "The version of the file format"),
          optional("description", TEXT, "What the values are"),
          optional("origin", TEXTS, "The study and its figures"),
          optional("checksums", TEXTS, "The SHA-256 of each file that the values rest on"),
          required("values", VALUES, "The values, by path"),
          optional("correlations", new Shape.Named(TEXTS), "For a path, those with other paths"),
          optional("experiments", new Shape.Named(VALUES), "What held in one experiment only"));

  /**
   * One value. All its numbers are in the unit of the quantity.
   *
   * @param deviation the standard deviation; empty if none is given, or the data set none
   * @param logarithmic whether the logarithm is normal, with a deviation of deviation / value
   * @param lower the bound within which it was fitted; infinite if there was none, as for upper
   * @param identifiable false if the data did not fix it, so that its deviation means little
   */
  public record Value(
      String path,
      Quantity quantity,
      OptionalDouble deviation,
      boolean logarithmic,
      double lower,
      double upper,
      boolean identifiable,
      Location location) {}

  private final Path file;
  private final String description;
  private final List<Value> values;
  private final double[][] correlations;

  private ParameterSet(Path file, Yaml.Mapping document) {
    this.file = file;
    description = document.text("description");
    Yaml.Mapping written = document.mapping("values");
    values = written.entries().stream().map(ParameterSet::value).toList();
    correlations = correlations(document.mapping("correlations"), written.names());
  }

  /**
   * Reads a file.
   *
   * @throws org.thiosim.files.InputException for a mistake in it; its paths are checked by a plant
   */
  public static ParameterSet read(Path file) {
    Yaml.Mapping document = FileKind.PARAMETER_SET.sectionsOf(Yaml.read(file), FORMAT);
    FORM.check(document, "a parameter set");
    return new ParameterSet(file, document);
  }

  public Path file() {
    return file;
  }

  public String description() {
    return description;
  }

  /** In the order of the file, without those of single experiments. */
  public List<Value> values() {
    return values;
  }

  /** Between two of the {@link #values} by their places; 0 where the file gives none. */
  public double correlation(int first, int second) {
    return first == second ? 1 : correlations[first][second];
  }

  private static Value value(Yaml.Entry entry) {
    String what = "'" + entry.name() + "'";
    Yaml.Mapping keys = entry.value().asLongForm();
    Yaml.Scalar written = keys.require("value", what).asScalar(what);
    Quantity quantity = written.as(Quantity::parse);
    Unit unit = quantity.unit();
    boolean logarithmic = keys.text("scale").equals("log");
    if (logarithmic && quantity.value() <= 0) {
      throw written.error(what + " must be above 0 on a log scale");
    }
    Optional<Quantity> deviation = quantity(keys, "deviation", unit);
    if (deviation.isPresent() && deviation.get().value() < 0) {
      throw keys.require("deviation", what).error("a deviation cannot be negative");
    }
    double lower =
        quantity(keys, "from", unit).map(q -> q.in(unit)).orElse(Double.NEGATIVE_INFINITY);
    double upper = quantity(keys, "to", unit).map(q -> q.in(unit)).orElse(Double.POSITIVE_INFINITY);
    if (quantity.value() < lower || quantity.value() > upper) {
      throw written.error(what + " is not between its 'from' and 'to'");
    }
    return new Value(
        entry.name(),
        quantity,
        // A difference of temperatures has no offset.
        deviation.stream().mapToDouble(q -> q.unit().scale() / unit.scale() * q.value()).findAny(),
        logarithmic,
        lower,
        upper,
        keys.find("identifiable").isEmpty() || keys.flag("identifiable"),
        written.location());
  }

  private static Optional<Quantity> quantity(Yaml.Mapping keys, String key, Unit unit) {
    return keys.findScalar(key)
        .map(written -> written.as(text -> Quantity.parseOrAssume(text, unit, "'" + key + "'")));
  }

  private static double[][] correlations(Yaml.Mapping section, List<String> paths) {
    double[][] matrix = new double[paths.size()][paths.size()];
    for (Yaml.Entry row : section.entries()) {
      int first = paths.indexOf(row.key().oneOf(paths, "value"));
      for (Yaml.Entry cell : section.mapping(row.name()).entries()) {
        int second = paths.indexOf(cell.key().oneOf(paths, "value"));
        double correlation = cell.value().asScalar("a correlation").as(Numbers::parse);
        if (Math.abs(correlation) > 1) {
          throw cell.value().error("a correlation lies between -1 and 1");
        }
        double known = first == second ? 1 : matrix[first][second];
        if (known != 0 && known != correlation) {
          throw cell.value().error("this correlation is " + known + " already");
        }
        matrix[first][second] = correlation;
        matrix[second][first] = correlation;
      }
    }
    return matrix;
  }
}
