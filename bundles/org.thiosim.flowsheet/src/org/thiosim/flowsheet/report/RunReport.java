package org.thiosim.flowsheet.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.thiosim.equations.Parameter;
import org.thiosim.equations.Result;
import org.thiosim.equations.Variable;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;
import org.thiosim.tables.report.Report;

/** The report of a run, with all that is needed to judge it and to repeat it. */
public final class RunReport {
  /** A result that varies by less than this share is not worth a plot. */
  private static final double LEAST_VARIATION = 1e-6;

  private final Plant plant;
  private final RunHistory history;
  private final PlantModel model;
  private final ResultTables tables;
  private final Report report;

  private RunReport(Plant plant, RunHistory history) {
    this.plant = plant;
    this.history = history;
    model = history.model();
    tables = new ResultTables(history);
    report = new Report(plant.name());
  }

  /**
   * The report of a run that has given at least one row. It shows profiles if the run was one of
   * {@link Plant#detailedModel}.
   */
  public static Report of(Plant plant, RunHistory history) {
    if (history.rowCount() == 0) {
      throw new IllegalArgumentException("the run has no results");
    }
    RunReport writer = new RunReport(plant, history);
    writer.addSummary();
    writer.addBalances();
    writer.addCourses();
    writer.addUnits();
    writer.addParameters();
    writer.addSource();
    return writer.report;
  }

  static boolean differ(double lowest, double highest, double share) {
    return highest - lowest > share * Math.max(Math.abs(lowest), Math.abs(highest));
  }

  private void addSummary() {
    if (!plant.description().isEmpty()) {
      report.paragraph(plant.description());
    }
    history.failure().ifPresent(reason -> report.warning("The run is incomplete: " + reason));
    history.warnings().forEach(report::warning);
    report.section(history.caption());
    add(tables.headlines());
    model.notes().forEach(note -> report.paragraph("Note: " + note));
  }

  private void addBalances() {
    history
        .balances()
        .ifPresent(
            balances -> {
              report.section("Balances");
              add(balances);
              report.paragraph(history.balanceLegend());
            });
  }

  private void addCourses() {
    if (history.isSteady()) {
      return;
    }
    report.section("Main results").plots(tables.leading().stream().map(this::course).toList());
    List<Plot> inputs =
        history.ranked(Result.Rank.STANDARD).stream()
            .filter(result -> isInput(result) && varies(result))
            .map(this::course)
            .toList();
    if (!inputs.isEmpty()) {
      report.section("Inputs").plots(inputs);
    }
  }

  private void addUnits() {
    Map<String, Declaration> units = plant.units();
    ProfilePlots profiles = new ProfilePlots(history.profiles());
    units.forEach(
        (name, type) ->
            addResults(
                name.equals(type.name()) ? name : name + " (" + type.name() + ")",
                name::equals,
                profiles.of(name)));
    addResults("Whole plant", owner -> !units.containsKey(owner), List.of());
  }

  private void addResults(String heading, Predicate<String> owner, List<Plot> profiles) {
    List<Integer> results =
        Stream.of(Result.Rank.HEADLINE, Result.Rank.STANDARD)
            .flatMap(rank -> history.ranked(rank).stream())
            .filter(result -> owner.test(ownerOf(history.variable(result))))
            .toList();
    if (results.isEmpty() && profiles.isEmpty()) {
      return;
    }
    report.section(heading);
    add(tables.of(results));
    List<Integer> plotted = tables.leading();
    List<Plot> courses =
        results.stream()
            .filter(result -> varies(result) && !isInput(result) && !plotted.contains(result))
            .map(this::course)
            .toList();
    if (!courses.isEmpty()) {
      report.plots(courses);
    }
    if (!profiles.isEmpty()) {
      String when = history.isSteady() ? "steady state" : history.timeReached();
      report.paragraph("Profiles at " + when + ":").plots(profiles);
    }
  }

  private void addParameters() {
    List<List<String>> rows = new ArrayList<>();
    for (Parameter parameter : model.system().parameters()) {
      Variable variable = parameter.variable();
      rows.add(
          List.of(
              variable.path(),
              Numbers.rounded(parameter.defaultValue(), 9),
              TextTable.cell(variable.unit()),
              variable.description(),
              plant.changes().containsKey(variable.path())
                  ? "changed for this run"
                  : parameter.origin()));
    }
    report.section("Parameters");
    add(new TextTable(List.of("Path", "Value", "Unit", "Meaning", "Origin"), rows));
  }

  private void addSource() {
    report.section("What was run");
    List<List<String>> changes = new ArrayList<>();
    plant.changes().forEach((path, value) -> changes.add(List.of(path, value)));
    add(new TextTable(List.of("Changed", "To"), changes));
    history
        .summary()
        .ifPresent(
            end ->
                report.paragraph(
                    "%s unknowns, solved to a tolerance of %s%s."
                        .formatted(
                            model.unknownCount(),
                            Numbers.brief(model.runSettings().tolerance()),
                            history.isSteady()
                                ? ""
                                : " in " + end.statistics().steps() + " steps")));
    report.preformatted("The plant file", plant.text());
  }

  private void add(TextTable table) {
    if (!table.rows().isEmpty()) {
      report.table(table.headings(), table.rows());
    }
  }

  private static String ownerOf(Variable variable) {
    return variable.path().split("\\.", 2)[0];
  }

  private boolean isInput(int result) {
    return model.schedule(history.variable(result).path()).isPresent();
  }

  private boolean varies(int result) {
    return differ(history.lowest(result), history.highest(result), LEAST_VARIATION);
  }

  private Plot course(int result) {
    Variable variable = history.variable(result);
    String owner = variable.path().contains(".") ? ownerOf(variable) + ": " : "";
    return new Plot(
            variable.description().isEmpty() ? variable.path() : owner + variable.description(),
            CsvWriter.heading("time", model.timeUnit()),
            CsvWriter.heading(variable.path(), variable.unit()))
        .line(variable.path(), history.trace(result));
  }
}
