package org.thiosim.studies.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.Sheet;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Limit;
import org.thiosim.studies.internal.trial.Response;

/** A quadratic surface of each response over each region of a sweep. */
final class Surfaces {
  private final Grid grid;
  private final List<Response> responses;
  private final List<Surface> surfaces = new ArrayList<>();

  private record Surface(int response, String region, List<Limit> bounds, Quadratic quadratic) {}

  /** A region is the points that meet some limits. */
  Surfaces(Grid grid, List<Response> responses, Map<String, List<Limit>> regions) {
    this.grid = grid;
    this.responses = responses;
    List<Integer> levels = grid.axes().stream().map(Levels::size).toList();
    for (int i = 0; i < responses.size(); i++) {
      for (Map.Entry<String, List<Limit>> region : regions.entrySet()) {
        surfaces.add(new Surface(i, region.getKey(), region.getValue(), new Quadratic(levels)));
      }
    }
  }

  void add(double[] point, double[] values) {
    double[] coded = new double[point.length];
    Arrays.setAll(coded, axis -> 2 * grid.axes().get(axis).interval().fractionOf(point[axis]) - 1);
    for (Surface surface : surfaces) {
      if (!Double.isNaN(values[surface.response]) && Limit.areMet(surface.bounds, values)) {
        surface.quadratic.add(coded, values[surface.response]);
      }
    }
  }

  void report(Output output) {
    List<String> paths = grid.factors().stream().map(Factor::path).toList();
    Sheet fits =
        sheet(
            output,
            "surfaces",
            List.of("points", "R2", "rms error", "unit", "shape"),
            grid.factors().stream().map(Factor::heading).toList());
    Sheet terms = sheet(output, "coefficients", List.of("term", "coefficient"), List.of());
    Sheet directions = sheet(output, "curvatures", List.of("eigenvalue"), paths);
    for (Surface surface : surfaces) {
      Optional<Quadratic.Fit> fit = surface.quadratic.fit();
      addFit(start(fits, surface), surface, fit);
      for (int i = 0; fit.isPresent() && i < surface.quadratic.terms().size(); i++) {
        String term = surface.quadratic.terms().get(i).inWords(paths);
        start(terms, surface).text(term).numbers(fit.get().coefficients().getEntry(i)).endRow();
      }
      for (int i = 0; fit.isPresent() && i < paths.size(); i++) {
        start(directions, surface)
            .numbers(fit.get().curvature().getEigenvalue(i))
            .numbers(fit.get().curvature().getEigenvector(i).toArray())
            .endRow();
      }
    }
    output
        .details()
        .heading("Quadratic surfaces")
        .paragraph(
            "Trust a surface only as far as its R2 and its error allow. Its stationary point is"
                + " given where it lies within the sweep.")
        .table(fits)
        .paragraph(
            "In the terms, each factor runs from -1 at its lowest value to 1 at its highest, evenly"
                + " on its scale. Coefficients are in the unit of their response.")
        .table(terms)
        .paragraph(
            "Along each eigenvector of the second-order terms, the response bends by its eigenvalue."
                + " One near zero marks a ridge, along which factors make up for each other.")
        .table(directions);
  }

  private void addFit(Sheet sheet, Surface surface, Optional<Quadratic.Fit> fit) {
    double[] stationary = new double[grid.axes().size()];
    Arrays.fill(stationary, Double.NaN);
    fit.flatMap(Quadratic.Fit::stationary)
        .filter(coded -> Arrays.stream(coded).allMatch(value -> Math.abs(value) <= 1))
        .ifPresent(
            coded ->
                Arrays.setAll(
                    stationary,
                    axis -> grid.axes().get(axis).interval().at((coded[axis] + 1) / 2)));
    sheet
        .text(Long.toString(surface.quadratic.points()))
        .numbers(fit.map(Quadratic.Fit::explained).orElse(Double.NaN))
        .numbers(fit.map(Quadratic.Fit::error).orElse(Double.NaN))
        .text(TextTable.cell(responses.get(surface.response).unit()))
        .text(fit.map(Surfaces::shapeOf).orElse("too few points, or constant"))
        .numbers(stationary)
        .endRow();
  }

  private static String shapeOf(Quadratic.Fit fit) {
    double[] bends = fit.curvature().getEigenvalues();
    if (fit.stationary().isEmpty()) {
      return "ridge or plane";
    }
    if (Arrays.stream(bends).allMatch(bend -> bend > 0)) {
      return "minimum";
    }
    return Arrays.stream(bends).allMatch(bend -> bend < 0) ? "maximum" : "saddle";
  }

  private Sheet start(Sheet sheet, Surface surface) {
    return sheet.text(responses.get(surface.response).name()).text(surface.region);
  }

  private static Sheet sheet(Output output, String name, List<String> own, List<String> factors) {
    return output.sheet(
        name,
        Stream.of(List.of("response", "region"), own, factors).flatMap(List::stream).toList());
  }
}
