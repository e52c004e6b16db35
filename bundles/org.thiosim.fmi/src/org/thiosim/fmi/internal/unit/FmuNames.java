package org.thiosim.fmi.internal.unit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.fmi.ModelDescription;
import org.thiosim.fmi.ModelDescription.Variable;

/**
 * The names that the variables of an FMU have within their unit. FMI allows any text, and a path
 * only words: {@code der(x[1])} becomes {@code der_x_1}. A name that is taken gains an underscore.
 */
public final class FmuNames {
  public static final String MEASURE = "measure.";
  static final String DRIVE = "drive.";
  static final String START = "start.";

  private static final List<String> RESERVED =
      List.of(
          "type",
          "description",
          "file",
          "patience",
          "measure",
          "drive",
          "start",
          Port.KINETICS,
          "table",
          "between_rows",
          "table_columns",
          "table_options");

  private final Map<String, Variable> variables = new LinkedHashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Set<String> leaves = new HashSet<>(RESERVED);
  private final Set<String> branches = new HashSet<>();

  /**
   * A unit that was exported loses its old name, so that its paths are the same in its new place.
   */
  public FmuNames(ModelDescription model) {
    String ownPrefix = model.cut().map(cut -> cut.unit() + ".").orElse("");
    for (Variable variable : model.variables()) {
      String name = variable.name();
      boolean reachable =
          Set.of("input", "output", "parameter").contains(variable.causality())
              || variable.takesStart();
      if (reachable && variable.isNumeric()) {
        variables.put(name, variable);
        names.put(
            name, claim(name.startsWith(ownPrefix) ? name.substring(ownPrefix.length()) : name));
      }
    }
  }

  /** A text made fit to be one segment of a path. */
  public static String word(String text) {
    String word = text.replaceAll("\\W+$|^\\W+", "").replaceAll("\\W+", "_");
    return word.isEmpty() || Character.isDigit(word.charAt(0)) ? "_" + word : word;
  }

  /** Those that a plant can set or read. */
  public Collection<Variable> variables() {
    return variables.values();
  }

  /** By the name that the FMU gives it. */
  public Optional<Variable> find(String name) {
    return Optional.ofNullable(variables.get(name));
  }

  public String of(Variable variable) {
    return requireNonNull(names.get(variable.name()));
  }

  /** The setting that gives a variable its value or its start, if it can be set. */
  public Optional<String> settingOf(Variable variable) {
    if (variable.takesStart()) {
      return Optional.of(START + of(variable));
    }
    return variable.causality().equals("output") ? Optional.empty() : Optional.of(of(variable));
  }

  private String claim(String wanted) {
    String[] segments = wanted.split("\\.", -1);
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < segments.length; i++) {
      boolean last = i == segments.length - 1;
      path.append(i == 0 ? "" : ".").append(word(segments[i]));
      while (leaves.contains(path.toString()) || (last && branches.contains(path.toString()))) {
        path.append('_');
      }
      (last ? leaves : branches).add(path.toString());
    }
    return path.toString();
  }
}
