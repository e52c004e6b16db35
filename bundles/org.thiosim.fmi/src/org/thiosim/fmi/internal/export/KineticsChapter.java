package org.thiosim.fmi.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.equations.formula.Formula;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.PetersenMatrix;
import org.thiosim.kinetics.Reaction;
import org.thiosim.tables.report.Report;

/** The formulas and the Petersen matrix of a kinetics, in an FMU's manual. */
final class KineticsChapter {
  private KineticsChapter() {}

  static void addTo(Report page, String name, Kinetics kinetics) {
    page.section("Kinetics " + name)
        .paragraph(
            "%s. Made for %s and pH %s.%s"
                .formatted(
                    kinetics.description().isEmpty() ? kinetics.name() : kinetics.description(),
                    kinetics.conditions().temperature(),
                    Numbers.brief(kinetics.conditions().pH()),
                    kinetics.source().isEmpty() ? "" : " Source: " + kinetics.source()));
    table(
        page,
        List.of("Component", "Unit", "Meaning"),
        kinetics.components().stream()
            .map(each -> List.of(each.name(), TextTable.cell(each.unit()), each.description())));
    table(
        page,
        List.of("Quantity", "Formula", "Meaning"),
        Stream.concat(kinetics.quantities().stream(), kinetics.performance().stream())
            .map(each -> List.of(each.name(), each.formula().text(), each.description())));
    table(
        page,
        List.of("Process", "Rate", "Meaning"),
        kinetics.processes().stream()
            .map(each -> List.of(each.name(), each.rate().text(), each.description())));
    matrix(page, kinetics);
    table(
        page,
        List.of("Outside its range when", "Warning"),
        kinetics.limits().stream().map(each -> List.of(each.condition().text(), each.warning())));
  }

  private static void matrix(Report page, Kinetics kinetics) {
    PetersenMatrix matrix = new PetersenMatrix(kinetics);
    List<String> headings = new ArrayList<>(List.of("Petersen matrix"));
    headings.addAll(kinetics.componentNames());
    headings.add(Reaction.PROTON);
    page.paragraph(
        "A coefficient marked ? is solved from conservation. The value shown for it is in mol or kg,"
            + " and holds for the parameters that the kinetics comes with.");
    table(
        page,
        headings,
        IntStream.range(0, kinetics.processes().size())
            .mapToObj(
                i ->
                    row(
                        kinetics.processes().get(i),
                        name -> matrix.coefficient(i, name),
                        headings)));
  }

  private static List<String> row(
      Reaction process, ToDoubleFunction<String> coefficients, List<String> headings) {
    List<String> cells = new ArrayList<>(headings.stream().map(heading -> "").toList());
    cells.set(0, process.name());
    for (Reaction.Term term : process.terms()) {
      double solved = coefficients.applyAsDouble(term.component());
      cells.set(
          headings.indexOf(term.component()),
          term.coefficient().map(Formula::text).orElse("? = " + Numbers.brief(solved)));
    }
    return cells;
  }

  private static void table(Report page, List<String> headings, Stream<List<String>> cells) {
    List<List<String>> rows = cells.toList();
    if (!rows.isEmpty()) {
      page.table(headings, rows);
    }
  }
}
