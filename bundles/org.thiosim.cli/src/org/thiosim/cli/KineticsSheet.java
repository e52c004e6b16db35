package org.thiosim.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.kinetics.Component;
import org.thiosim.kinetics.Definition;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.PetersenMatrix;
import org.thiosim.kinetics.Reaction;

/**
 * The description of a kinetics. Its Petersen matrix is solved, and written a process at a time.
 */
final class KineticsSheet {
  private static final int DIGITS = 6;

  private final Kinetics kinetics;
  private final PetersenMatrix matrix;

  KineticsSheet(Kinetics kinetics) {
    this.kinetics = kinetics;
    matrix = new PetersenMatrix(kinetics);
  }

  Layout describe(Layout layout) {
    Kinetics.Conditions conditions = kinetics.conditions();
    return layout
        .paragraph(kinetics.name() + ": " + kinetics.description())
        .paragraph(kinetics.source().isEmpty() ? "" : "Source: " + kinetics.source())
        .paragraph(
            "Made for %s and pH %s."
                .formatted(conditions.temperature(), Numbers.brief(conditions.pH())))
        .table(
            List.of("Component", "Typical", "Unit", "Meaning"),
            kinetics.components().stream().map(KineticsSheet::cells).toList())
        .entries("Parameters", kinetics.parameters().stream().map(KineticsSheet::entry).toList())
        .entries("Quantities", kinetics.quantities().stream().map(KineticsSheet::entry).toList())
        .entries(
            "Processes, each with its row of the Petersen matrix",
            IntStream.range(0, kinetics.processes().size()).mapToObj(this::process).toList())
        .entries("Performance", kinetics.performance().stream().map(KineticsSheet::entry).toList())
        .entries(
            "Limits",
            kinetics.limits().stream()
                .map(limit -> Layout.entry(limit.condition().text(), List.of(limit.warning())))
                .toList());
  }

  private static List<String> cells(Component component) {
    return List.of(
        component.name(),
        Numbers.rounded(component.typical().in(component.unit()), DIGITS),
        component.unit().symbol(),
        component.description());
  }

  private static String entry(KineticParameter parameter) {
    Quantity value = parameter.value();
    return Layout.entry(
        "%s = %s; %s".formatted(parameter.name(), value, parameter.range().inWords(value.unit())),
        List.of(
            parameter.description(),
            parameter.origin().isEmpty() ? "" : "Origin: " + parameter.origin()));
  }

  private static String entry(Definition definition) {
    String unit = definition.unit().map(TextTable::cell).orElse("");
    return Layout.entry(
        definition.name() + (unit.isEmpty() ? "" : " [" + unit + "]"),
        List.of(definition.description(), "= " + definition.formula().text()));
  }

  private String process(int index) {
    Reaction process = kinetics.processes().get(index);
    List<String> used = new ArrayList<>();
    List<String> made = new ArrayList<>();
    for (Reaction.Term term : process.terms()) {
      double coefficient = matrix.coefficient(index, term.component());
      if (coefficient != 0) {
        (coefficient < 0 ? used : made).add(amount(Math.abs(coefficient), term.component()));
      }
    }
    List<String> lines = new ArrayList<>();
    lines.add(process.description());
    lines.add(String.join(" + ", used) + " -> " + String.join(" + ", made));
    lines.add("Rate: " + process.rate().text());
    process
        .imbalances()
        .forEach(
            (quantity, why) ->
                lines.add("Declared imbalance of " + quantity.symbol() + ": " + why));
    return Layout.entry(process.name(), lines);
  }

  /** Coefficients are in SI: mol of what is counted in mol, and kg of what is weighed. */
  private String amount(double coefficient, String name) {
    Optional<Component> component =
        kinetics.components().stream().filter(each -> each.name().equals(name)).findFirst();
    String unit =
        component.map(each -> Unit.si(each.amountDimension()) + basis(each.unit())).orElse("mol");
    return Numbers.rounded(coefficient, DIGITS) + " " + unit + " " + name;
  }

  private static String basis(Unit unit) {
    return unit.bases().isEmpty() ? "" : "(" + String.join(" ", unit.bases().keySet()) + ")";
  }
}
