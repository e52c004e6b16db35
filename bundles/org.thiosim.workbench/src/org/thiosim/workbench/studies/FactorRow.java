package org.thiosim.workbench.studies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Numbers;
import org.thiosim.workbench.common.PlantAccess;

/** The range of one parameter of a new study. A bare number is in the parameter's unit. */
final class FactorRow {
  /** A range starts as this share of the plant's value to either side. */
  private static final double SPREAD = 0.2;

  private static final int MOST_POINTS = 1_000_000;

  private final Parameter parameter;
  private final Purpose purpose;

  /** By their keys in the file. */
  private final Map<String, Text> values = new LinkedHashMap<>();

  private final @Nullable Button logarithmic;
  private final @Nullable Text points;

  FactorRow(Parameter parameter, Purpose purpose, FieldGrid.Row row) {
    this.parameter = parameter;
    this.purpose = purpose;
    row.label(shown(parameter.defaultValue(), 6));
    boolean ranged = purpose != Purpose.FIT && purpose != Purpose.LOCAL;
    if (purpose == Purpose.FIT) {
      values.put("start", row.text("", "as in the plant"));
      values.put("from", row.text("", "no bound"));
      values.put("to", row.text("", "no bound"));
    } else if (ranged) {
      values.put("from", row.text(end(-SPREAD), ""));
      values.put("to", row.text(end(SPREAD), ""));
    }
    points = purpose == Purpose.SWEEP ? row.text("11", "") : null;
    logarithmic = ranged ? row.tick() : null;
  }

  static List<String> headings(Purpose purpose) {
    List<String> all = new ArrayList<>(List.of("Parameter", "In the plant"));
    all.addAll(
        switch (purpose) {
          case LOCAL -> List.of();
          case FIT -> List.of("Start", "From", "To");
          case SWEEP -> List.of("From", "To", "Points", "Log");
          default -> List.of("From", "To", "Log");
        });
    return all;
  }

  String path() {
    return parameter.variable().path();
  }

  boolean lacksRange() {
    return purpose != Purpose.FIT
        && values.values().stream().anyMatch(it -> it.getText().isBlank());
  }

  /** Of a sweep. */
  int points() {
    String typed = points == null ? "" : points.getText().strip();
    int count = typed.matches("[0-9]{1,7}") ? Integer.parseInt(typed) : 0;
    if (count < 2 || count > MOST_POINTS) {
      throw new InputException("'" + path() + "' needs from 2 to " + MOST_POINTS + " points");
    }
    return count;
  }

  /** The YAML that follows its path. */
  String yaml() {
    boolean log = logarithmic != null && logarithmic.getSelection();
    Optional<Quantity> from = value("from");
    Optional<Quantity> to = value("to");
    if (from.isPresent() && to.isPresent() && from.get().si() >= to.get().si()) {
      throw new InputException("the range of '" + path() + "' must end above its start");
    }
    if (log && from.orElseThrow().value() <= 0) {
      throw new InputException("on a log scale, '" + path() + "' needs values above 0");
    }
    List<String> pairs = new ArrayList<>();
    for (String key : values.keySet()) {
      value(key).ifPresent(given -> pairs.add(YamlWriter.pair(key, PlantAccess.written(given))));
    }
    if (points != null) {
      pairs.add("points: " + points());
    }
    if (log) {
      pairs.add("scale: log");
    }
    return pairs.isEmpty() ? "" : YamlWriter.braces(pairs);
  }

  private Optional<Quantity> value(String key) {
    String what = "'" + path() + "'";
    return Optional.ofNullable(values.get(key))
        .map(field -> field.getText().strip())
        .filter(typed -> !typed.isEmpty())
        .map(typed -> Quantity.parseOrAssume(typed, unit(), what))
        .map(given -> parameter.range().check(given, what));
  }

  /** Blank around zero, where no share gives a range. */
  private String end(double share) {
    double value = parameter.defaultValue();
    double end = Numbers.parse(Numbers.rounded(value + share * Math.abs(value), 3));
    if (value == 0) {
      return "";
    }
    return parameter.range().contains(unit().toSi(end))
        ? shown(end, 3)
        : PlantAccess.written(new Quantity(value, unit()));
  }

  private String shown(double value, int digits) {
    return PlantAccess.written(new Quantity(Numbers.parse(Numbers.rounded(value, digits)), unit()));
  }

  private Unit unit() {
    return parameter.variable().unit();
  }
}
