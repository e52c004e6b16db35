package org.thiosim.flowsheet.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.thiosim.equations.Variable;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Curve;
import org.thiosim.tables.report.Plot;

/** The plots of profiles in a report. */
record ProfilePlots(List<Profile> profiles) {
  /** A profile that varies by less than this share is flat to an engineer. */
  private static final double LEAST_VARIATION = 1e-3;

  /** One for each quantity of a unit that is not the same throughout, with a line for each part. */
  List<Plot> of(String unit) {
    String prefix = unit + ".";
    return profiles.stream()
        .filter(profile -> profile.variable().path().startsWith(prefix) && varies(profile))
        .map(profile -> plot(profile, profile.variable().path().substring(prefix.length())))
        .toList();
  }

  private static boolean varies(Profile profile) {
    DoubleSummaryStatistics values =
        profile.lines().values().stream()
            .flatMapToDouble(line -> IntStream.range(0, line.size()).mapToDouble(line::y))
            .summaryStatistics();
    return RunReport.differ(values.getMin(), values.getMax(), LEAST_VARIATION);
  }

  private static Plot plot(Profile profile, String name) {
    Variable variable = profile.variable();
    Plot plot =
        new Plot(
            variable.description().isEmpty() ? name : variable.description(),
            profile.along() + " number",
            CsvWriter.heading(name, variable.unit()));
    profile.lines().forEach((part, line) -> add(plot, part, line));
    return plot;
  }

  private static void add(Plot plot, String part, Curve line) {
    double[] positions = IntStream.range(0, line.size()).mapToDouble(line::x).toArray();
    double[] values = IntStream.range(0, line.size()).mapToDouble(line::y).toArray();
    plot.line(part, positions, values).points(part, positions, values);
  }
}
