package org.thiosim.studies.internal.fit.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thiosim.files.Numbers;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Checksums;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.fit.design.Estimated;
import org.thiosim.studies.internal.fit.design.Experiment;
import org.thiosim.studies.internal.fit.estimation.Estimate;
import org.thiosim.studies.internal.fit.estimation.Identifiability;
import org.thiosim.studies.internal.fit.estimation.Interval;
import org.thiosim.tables.CsvWriter;

/** Writes the fitted values as a {@link ParameterSet}. */
final class SetWriter {
  private final Fit fit;
  private final StudyFile study;
  private final Estimate estimate;
  private final Identifiability judged;
  private final List<Estimated> parameters;
  private final List<String> lines = new ArrayList<>();

  private SetWriter(Fit fit, StudyFile study) {
    this.fit = fit;
    this.study = study;
    this.estimate = fit.estimate();
    this.judged = fit.identifiability();
    this.parameters = fit.design().parameters();
  }

  static String text(Fit fit, StudyFile study) {
    SetWriter writer = new SetWriter(fit, study);
    writer.addOrigin();
    writer.addValues();
    return String.join("\n", writer.lines) + "\n";
  }

  private void addOrigin() {
    lines.add("format: " + ParameterSet.FORMAT);
    lines.add(
        "description: "
            + quoted(
                study.description().isEmpty() ? "Fitted by " + study.name() : study.description()));
    lines.add("origin:");
    lines.add("  study: " + quoted(nameOf(study.file())));
    lines.add("  seed: " + study.seed());
    study
        .plant()
        .changes()
        .forEach((path, to) -> lines.add("  " + quoted("set " + path) + ": " + quoted(to)));
    lines.add("  weights: " + fit.design().noise().weighting().name().toLowerCase(Locale.ROOT));
    lines.add("  measurements: " + estimate.problem().size());
    lines.add("  objective: " + CsvWriter.format(fit.best().objective()));
    lines.add("  converged: " + fit.best().converged());
    lines.add("  confidence: " + fit.level());
    lines.add("checksums:");
    // The workbench can run a study that has not been saved.
    Stream.concat(Stream.of(study.file()).filter(Files::exists), fit.design().files().stream())
        .map(file -> "  %s: %s".formatted(quoted(nameOf(file)), Checksums.of(file)))
        .distinct()
        .forEach(lines::add);
  }

  private void addValues() {
    List<Integer> shared = of(Optional.empty());
    lines.add("values:");
    shared.forEach(index -> addValue(index, "  "));
    lines.add("correlations:");
    for (int row = 1; row < shared.size(); row++) {
      lines.add("  " + key(shared.get(row)));
      for (int other : shared.subList(0, row)) {
        double correlation = estimate.correlation(shared.get(row), other);
        lines.add("    " + key(other) + " " + CsvWriter.format(correlation));
      }
    }
    if (shared.size() < parameters.size()) {
      lines.add("experiments:");
    }
    for (Experiment experiment : fit.design().experiments()) {
      List<Integer> own = of(Optional.of(experiment.name()));
      if (!own.isEmpty()) {
        lines.add("  " + quoted(experiment.name()) + ":");
        own.forEach(index -> addValue(index, "    "));
      }
    }
  }

  private void addValue(int index, String indent) {
    Estimated parameter = parameters.get(index);
    String unit = (" " + TextTable.cell(parameter.unit())).stripTrailing();
    List<String> keys = new ArrayList<>();
    BiConsumer<String, Double> ifFinite =
        (key, value) -> {
          if (Double.isFinite(value)) {
            keys.add(key + ": " + CsvWriter.format(value) + unit);
          }
        };
    ifFinite.accept("value", estimate.value(index));
    ifFinite.accept("deviation", estimate.deviation(index));
    keys.add("scale: " + (parameter.free().logarithmic() ? "log" : "linear"));
    ifFinite.accept("from", parameter.free().lower());
    ifFinite.accept("to", parameter.free().upper());
    keys.add("interval: " + pair(estimate.interval(index)));
    judged
        .profile(index)
        .ifPresent(p -> keys.add("profile: " + pair(p.interval(parameter.free()))));
    keys.add("identifiable: " + judged.verdict(index).isIdentifiable());
    lines.add(indent + key(index));
    keys.forEach(each -> lines.add(indent + "  " + each));
  }

  private List<Integer> of(Optional<String> experiment) {
    return IntStream.range(0, parameters.size())
        .filter(index -> parameters.get(index).experiment().equals(experiment))
        .boxed()
        .toList();
  }

  private String key(int index) {
    String path = parameters.get(index).path();
    return (path.matches("[\\w.]+") ? path : quoted(path)) + ":";
  }

  /** From the study's folder, so that the set is the same wherever the study is started. */
  private String nameOf(Path file) {
    Path folder = study.file().toAbsolutePath().normalize().resolveSibling("");
    Path whole = file.toAbsolutePath().normalize();
    boolean related = Objects.equals(folder.getRoot(), whole.getRoot());
    return (related ? folder.relativize(whole) : whole).toString().replace('\\', '/');
  }

  private static String pair(Interval interval) {
    return DoubleStream.of(interval.lower(), interval.upper())
        .mapToObj(end -> Double.isFinite(end) ? Numbers.rounded(end, 6) : "open")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String text) {
    return "'" + text.replaceAll("[\\p{Cntrl}\\v]+", " ").replace("'", "''") + "'";
  }
}
