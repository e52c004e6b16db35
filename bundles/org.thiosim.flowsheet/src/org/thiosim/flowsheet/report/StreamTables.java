package org.thiosim.flowsheet.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.files.Internal;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Port;
import org.thiosim.tables.CsvWriter;

/** A row for each outlet, with its flow and composition. What it cannot carry is left empty. */
@Internal
public record StreamTables(TextTable gas, TextTable liquid) {
  static StreamTables of(Map<String, Declaration> units, List<Result> results, double[] values) {
    Map<String, Map<String, String>> cells = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      Variable variable = results.get(i).variable();
      int dot = variable.path().lastIndexOf('.');
      if (dot > 0) {
        cells
            .computeIfAbsent(variable.path().substring(0, dot), key -> new LinkedHashMap<>())
            .put(
                CsvWriter.heading(variable.path().substring(dot + 1), variable.unit()),
                Numbers.brief(values[i]));
      }
    }
    return new StreamTables(
        table("Gas", outlets(units, Port.Phase.GAS), cells),
        table("Liquid", outlets(units, Port.Phase.LIQUID), cells));
  }

  private static List<String> outlets(Map<String, Declaration> units, Port.Phase phase) {
    return units.entrySet().stream()
        .flatMap(
            unit ->
                unit.getValue().ports().stream()
                    .filter(port -> !port.inlet() && port.phase() == phase)
                    .map(port -> unit.getKey() + "." + port.name()))
        .toList();
  }

  private static TextTable table(
      String phase, List<String> outlets, Map<String, Map<String, String>> cells) {
    Set<String> columns = new LinkedHashSet<>();
    outlets.forEach(outlet -> columns.addAll(cells.getOrDefault(outlet, Map.of()).keySet()));
    List<List<String>> rows = new ArrayList<>();
    for (String outlet : outlets) {
      Map<String, String> own = cells.get(outlet);
      if (own != null) {
        List<String> row = new ArrayList<>(List.of(outlet));
        columns.forEach(column -> row.add(own.getOrDefault(column, "")));
        rows.add(row);
      }
    }
    List<String> headings = new ArrayList<>(List.of(phase + " from"));
    headings.addAll(columns);
    return new TextTable(headings, rows);
  }
}
