package org.thiosim.fmi.internal.export;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.equations.Check;
import org.thiosim.equations.Event;
import org.thiosim.equations.NumericSystem;
import org.thiosim.equations.Unknown;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.fmi.FmuExport;
import org.thiosim.solver.method.EliminationPlan;
import org.thiosim.solver.method.Jumps;

/** Writes {@code model.c}: the tables that {@code model.h} declares, for a compiled model. */
final class CModel {
  private static final int NUMBERS_PER_LINE = 16;

  private final StringBuilder tables = new StringBuilder();
  private final StringBuilder fields = new StringBuilder();
  private final String dispatcher;

  CModel(FmuExport export, VariableTable variables, CRoutines routines, EliminationPlan plan) {
    NumericSystem system = export.system();
    dispatcher = routines.dispatcher();
    field("tolerance", CText.number(export.tolerance()));
    field("known_count", VariableTable.knownCount(system));
    field("scratch_count", routines.scratchCount());
    field("result_count", system.results().size());
    field("first_input_slot", system.inputSlot(0));
    field("input_count", system.inputs().size());
    field("jumps_reach_constraints", Jumps.reachConstraints(system));
    field("variable_count", variables.all().size());
    table("Variable", "variables", variables.all().stream().map(CModel::variable).toList());
    field("unknown_count", system.unknowns().size());
    table("Unknown", "unknowns", system.unknowns().stream().map(CModel::unknown).toList());
    field("check_count", system.checks().size());
    table("Check", "checks", system.checks().stream().map(CModel::check).toList());
    events(system);
    plan(system, plan);
    if (routines.unrollsLu()) {
      field("plan.factor", "unrolled_factor");
      field("plan.solve", "unrolled_solve");
    }
  }

  String text(String guid) {
    return CSources.GENERATED
        + "#include \"compiled.h\"\n#include \"model.h\"\n\n"
        + dispatcher
        + tables
        + "\nstatic const Model MODEL = {\n  .run = run_compiled,\n"
        + ("  .guid = " + CText.string(guid) + ",\n")
        + fields
        + """
        };

        INTERNAL const Model *model_open(const char *resource_location, const Log *log) {
          (void)resource_location, (void)log;
          return &MODEL;
        }

        INTERNAL void model_close(const Model *model) { (void)model; }
        """;
  }

  private static String variable(ExportedVariable exported) {
    return struct(
        CText.string(exported.variable().path()),
        "ROLE_" + exported.role().name(),
        exported.slot(),
        CText.number(exported.start()),
        CText.number(exported.minimum()),
        CText.number(exported.maximum()),
        exported.range().excludesMinimum(),
        inWords(exported.range(), exported.variable().unit()));
  }

  private static String unknown(Unknown unknown) {
    return struct(
        CText.string(unknown.variable().path()),
        "KIND_" + unknown.kind().name(),
        CText.number(unknown.resolution()),
        CText.number(unknown.range().minimum()),
        CText.number(unknown.range().maximum()),
        inWords(unknown.range(), unknown.variable().unit()));
  }

  private static String check(Check check) {
    return struct(
        CText.string(check.subject()),
        CText.string(check.message()),
        check.severity() == Check.Severity.ERROR);
  }

  private static String inWords(Range range, Unit unit) {
    return CText.string(ExportedVariable.inWords(range, unit));
  }

  private void events(NumericSystem system) {
    List<String> events = new ArrayList<>();
    List<Integer> changed = new ArrayList<>();
    for (Event event : system.events()) {
      events.add(struct(CText.string(event.description()), changed.size(), event.changes().size()));
      event.changes().forEach(change -> changed.add(system.unknowns().indexOf(change.unknown())));
    }
    field("event_count", events.size());
    table("Event", "events", events);
    field("change_count", changed.size());
    indices("changed_unknowns", changed.stream().mapToInt(Integer::intValue).toArray());
  }

  private void plan(NumericSystem system, EliminationPlan plan) {
    field("plan.size", system.jacobian().size());
    field("plan.jacobian_count", system.jacobian().entryCount());
    indices("plan.order", plan.order());
    indices("plan.row_starts", plan.rowStarts());
    indices("plan.columns", plan.columns());
    indices("plan.diagonals", plan.diagonals());
    indices("plan.targets", plan.targets());
  }

  private void indices(String name, int[] values) {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < values.length; from += NUMBERS_PER_LINE) {
      lines.add(
          Arrays.stream(values, from, Math.min(values.length, from + NUMBERS_PER_LINE))
              .mapToObj(Integer::toString)
              .collect(joining(", ")));
    }
    table("int", name, lines);
  }

  /** C has no empty array, so the field of an empty table stays NULL. */
  private void table(String type, String name, List<String> lines) {
    if (!lines.isEmpty()) {
      String array = "model_" + name.replace('.', '_');
      tables.append("\nstatic const ").append(type).append(' ').append(array).append("[] = {\n  ");
      tables.append(String.join(",\n  ", lines)).append("};\n");
      field(name, array);
    }
  }

  private void field(String name, Object value) {
    fields.append("  .").append(name).append(" = ").append(value).append(",\n");
  }

  private static String struct(Object... members) {
    return Stream.of(members).map(Object::toString).collect(joining(", ", "{", "}"));
  }
}
