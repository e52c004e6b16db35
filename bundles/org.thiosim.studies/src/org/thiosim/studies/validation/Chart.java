package org.thiosim.studies.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Location;
import org.thiosim.files.Numbers;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.internal.Values;
import org.thiosim.tables.CsvWriter;
import org.thiosim.tables.report.Plot;

/**
 * A plot as its case states it: a sweep, a time course or a profile.
 *
 * @param across what the horizontal axis shows, if not what is varied
 */
record Chart(
    String title,
    Sweep sweep,
    Optional<Reading> across,
    Axis horizontal,
    Axis vertical,
    List<Line> lines,
    List<Points> published) {
  private static final int USUAL_STEPS = 10;
  private static final int STEPS_IN_TIME = 400;
  private static final List<String> KEYS =
      Keys.of(
          Keys.of(Vocabulary.READING_KEYS, Sweep.KEYS.toArray(String[]::new)),
          "title",
          "x",
          "x_label",
          "x_unit",
          "label",
          "unit",
          "lines",
          "published");
  private static final List<List<String>> HANDED_DOWN =
      List.of(List.of("value"), Moment.KEYS, List.of("search"), List.of("where"));

  record Axis(String label, Unit unit) {
    String title() {
      return TextTable.cell(unit).isEmpty() ? label : CsvWriter.heading(label, unit);
    }

    double read(Evaluation place, Reading reading) {
      Location location = reading.formula().location();
      return place
          .find(reading)
          .map(value -> Values.in(value, unit, location, "the unit of the axis").value())
          .orElse(Double.NaN);
    }
  }

  record Line(String name, Setup setup, Reading reading) {}

  record Points(String name, List<Double> x, List<Double> y) {}

  static Chart read(Yaml node, Vocabulary vocabulary) {
    String owner = "a plot";
    Yaml.Mapping written = node.asMapping(owner).allowOnly(KEYS, owner);
    boolean inTime = written.text("vary").equals(Sweep.TIME);
    Sweep sweep = Sweep.read(written, owner, inTime ? STEPS_IN_TIME : USUAL_STEPS);
    Optional<Reading> across =
        written
            .findScalar("x")
            .map(
                x ->
                    new Reading(
                        vocabulary.formula(x), Optional.empty(), Optional.empty(), Map.of()));
    Unit horizontal =
        across.isPresent()
            ? written.requireScalar("x_unit", "a plot with 'x'").as(Unit::parse)
            : sweep.unit();
    if (across.isEmpty() && written.find("x_unit").isPresent()) {
      throw written.require("x_unit", owner).error("without 'x', the unit is that of 'from'");
    }
    return new Chart(
        written.requireScalar("title", owner).text(),
        sweep,
        across,
        new Axis(firstOf(written, "x_label", "x", "vary"), horizontal),
        new Axis(
            firstOf(written, "label", "value", "title"),
            written.requireScalar("unit", owner).as(Unit::parse)),
        lines(written, vocabulary),
        written.mapping("published").entries().stream().map(Chart::points).toList());
  }

  /** A line breaks where it has no value; an error there goes to {@code problems}. */
  Plot draw(Runner runner, Vocabulary vocabulary, Consumer<String> problems) {
    Plot plot = new Plot(title, horizontal.title(), vertical.title());
    for (Line line : lines) {
      double[] x = sweep.values();
      double[] y = new double[x.length];
      for (int i = 0; i < x.length; i++) {
        Evaluation place =
            new Evaluation(runner, vocabulary, line.setup(), Map.of()).at(sweep.at(x[i]));
        try {
          y[i] = vertical.read(place, line.reading());
          x[i] = across.isPresent() ? horizontal.read(place, across.get()) : x[i];
        } catch (Evaluation.Failure failure) {
          y[i] = Double.NaN;
          problems.accept("The plot '" + title + "' has a gap: " + failure.getMessage());
        }
      }
      plot.line(line.name(), x, y);
    }
    published.forEach(points -> plot.points(points.name(), array(points.x()), array(points.y())));
    return plot;
  }

  private static List<Line> lines(Yaml.Mapping written, Vocabulary vocabulary) {
    Setup setup = vocabulary.setup(written, vocabulary.common());
    List<Line> lines = new ArrayList<>();
    for (Yaml.Entry entry : written.mapping("lines").entries()) {
      String owner = "line '" + entry.name() + "'";
      Yaml.Mapping own =
          entry.value() instanceof Yaml.Scalar formula
              ? new Yaml.Mapping(
                  List.of(new Yaml.Entry(new Yaml.Scalar("value", formula.location()), formula)),
                  formula.location())
              : entry.value().asMapping(owner).allowOnly(Vocabulary.READING_KEYS, owner);
      Reading reading = vocabulary.reading(Keys.inherit(own, written, HANDED_DOWN), owner);
      lines.add(new Line(entry.name(), vocabulary.setup(own, setup), reading));
    }
    return lines.isEmpty()
        ? List.of(new Line("Thiosim", setup, vocabulary.reading(written, "a plot")))
        : lines;
  }

  private static Points points(Yaml.Entry series) {
    List<Double> x = new ArrayList<>();
    List<Double> y = new ArrayList<>();
    for (Yaml point : series.value().asList("'" + series.name() + "'")) {
      List<Yaml> pair = point.asList("a point");
      if (pair.size() != 2) {
        throw point.error("a point is two numbers in the units of the axes, as in [0.65, 86]");
      }
      x.add(pair.get(0).asScalar("a point").as(Numbers::parse));
      y.add(pair.get(1).asScalar("a point").as(Numbers::parse));
    }
    return new Points(series.name(), x, y);
  }

  private static String firstOf(Yaml.Mapping written, String... keys) {
    return Stream.of(keys)
        .map(written::text)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
