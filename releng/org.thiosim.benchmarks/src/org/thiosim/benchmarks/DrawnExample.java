package org.thiosim.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.solver.SolverException;

/** An example, compiled once, whose inputs are all drawn anew for each run. */
final class DrawnExample {
  /** An example that leaves an input at zero gives no scale for it. This is its published dose. */
  private static final Map<String, Double> SCALES = Map.of("uasb air.flow", 1.0);

  private final String name;
  private final Map<String, Declaration> units;
  private final List<InputRange> ranges;
  private final PlantModel model;
  private int impossibleDraws;

  DrawnExample(Path file, Catalog catalog) {
    Plant plant = Plant.read(file, catalog);
    name = plant.name();
    units = plant.units();
    PlantModel asShipped = plant.model();
    ranges =
        Stream.concat(
                asShipped.system().parameters().stream(), asShipped.system().inputs().stream())
            .filter(this::isInput)
            .flatMap(input -> range(input, asShipped).stream())
            .sorted(Comparator.comparing(InputRange::path))
            .toList();
    Plant constant = plant;
    for (InputRange range : ranges) {
      if (asShipped.schedule(range.path()).isPresent()) {
        constant =
            constant.with(
                range.path(), Double.toString(asShipped.schedule(range.path()).get().valueAt(0)));
      }
    }
    model = constant == plant ? asShipped : constant.model();
  }

  String name() {
    return name;
  }

  int inputCount() {
    return ranges.size();
  }

  /** The draws so far that a source has refused, and that were therefore no runs. */
  int impossibleDraws() {
    return impossibleDraws;
  }

  /** Draws until the sources are possible: no gas of 120 %, and no more ammonium than nitrogen. */
  Map<String, Quantity> draw(int number) {
    SplittableRandom random = new SplittableRandom(name.hashCode() + ((long) number << 32));
    while (true) {
      Map<String, Quantity> values = new LinkedHashMap<>();
      ranges.forEach(range -> values.put(range.path(), range.draw(random)));
      if (isPossible(values)) {
        return values;
      }
      impossibleDraws++;
    }
  }

  PlantModel with(Map<String, Quantity> values) {
    return model.withValues(values).orElseThrow();
  }

  private boolean isPossible(Map<String, Quantity> values) {
    try {
      with(values).newSimulation().start(0);
      return true;
    } catch (SolverException refusal) {
      return !units.containsKey(refusal.subject());
    }
  }

  private boolean isInput(Parameter parameter) {
    String[] path = parameter.variable().path().split("\\.", 2);
    if (!parameter.origin().equals("given by the plant") || !units.containsKey(path[0])) {
      return false;
    }
    boolean batch = units.values().stream().noneMatch(DrawnExample::feedsLiquid);
    return isSource(path[0])
        || path[1].matches("setpoint|ratio|biomass|held\\..*")
        || (batch && path[1].startsWith("initial"));
  }

  private boolean isSource(String unit) {
    Declaration type = units.get(unit);
    return type != null && type.role() == Declaration.Role.SOURCE;
  }

  private static boolean feedsLiquid(Declaration type) {
    return type.role() == Declaration.Role.SOURCE
        && type.ports().stream().anyMatch(port -> port.phase() == Port.Phase.LIQUID);
  }

  private Optional<InputRange> range(Parameter input, PlantModel asShipped) {
    String path = input.variable().path();
    double end = asShipped.runSettings().until().orElseThrow().si();
    double value =
        SCALES.getOrDefault(
            name + " " + path,
            asShipped
                .schedule(path)
                .map(course -> Math.max(course.valueAt(0), course.valueAt(end)))
                .orElse(input.defaultValue()));
    Quantity example = new Quantity(value, input.variable().unit());
    return value == 0
        ? Optional.empty()
        : Optional.of(InputRange.around(path, example, input.range()));
  }
}
