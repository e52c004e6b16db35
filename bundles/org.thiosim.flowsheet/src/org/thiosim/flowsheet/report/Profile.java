package org.thiosim.flowsheet.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.files.Internal;
import org.thiosim.tables.report.Curve;

/**
 * One quantity along the stages, segments or layers of a unit.
 *
 * @param variable with a path such as {@code absorber.HS}, or {@code filter.layer.HS} within a film
 * @param along what the positions count, such as {@code stage}
 * @param lines by the part that each runs through, such as {@code riser} or {@code slice[2].layer}
 */
@Internal
public record Profile(Variable variable, String along, Map<String, Curve> lines) {
  /** Unit, outer part, part, position and name, as in {@code filter.slice[2].layer[3].HS}. */
  private static final Pattern PATH = Pattern.compile("(\\w+)\\.(.+\\.)?(\\w+)\\[(\\d+)]\\.(.+)");

  /** The profiles of two or more points among these results. */
  static List<Profile> allOf(List<Result> results, double[] values) {
    Map<String, Gathered> gathered = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Variable variable = results.get(i).variable();
      Matcher path = PATH.matcher(variable.path());
      if (path.matches()) {
        String outer = path.group(2) == null ? "" : path.group(2);
        String part = path.group(3);
        String name = path.group(1) + "." + (outer.isEmpty() ? "" : part + ".") + path.group(5);
        gathered
            .computeIfAbsent(
                name,
                key -> new Gathered(new Variable(key, variable.unit(), variable.description())))
            .add(outer, part, Integer.parseInt(path.group(4)), values[i]);
      }
    }
    return gathered.values().stream()
        .map(Gathered::profile)
        .filter(profile -> profile.lines.values().stream().anyMatch(line -> line.size() > 1))
        .toList();
  }

  private static final class Gathered {
    private final Variable variable;
    private final List<String> parts = new ArrayList<>();
    private final Map<String, SortedMap<Integer, Double>> points = new LinkedHashMap<>();

    Gathered(Variable variable) {
      this.variable = variable;
    }

    void add(String outer, String part, int position, double value) {
      if (!parts.contains(part)) {
        parts.add(part);
      }
      points.computeIfAbsent(outer + part, key -> new TreeMap<>()).put(position, value);
    }

    Profile profile() {
      Map<String, Curve> lines = new LinkedHashMap<>();
      points.forEach(
          (name, line) ->
              lines.put(
                  name,
                  new Curve(
                      line.keySet().stream().mapToDouble(Integer::doubleValue).toArray(),
                      line.values().stream().mapToDouble(Double::doubleValue).toArray(),
                      line.size())));
      return new Profile(variable, String.join(" or ", parts), lines);
    }
  }
}
