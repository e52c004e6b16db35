package org.thiosim.studies.internal.trial;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thiosim.equations.Variable;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Spelling;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.tables.CsvWriter;

/**
 * One number of a run: a result at the end, or as in {@code max(absorber.h2s_out)} over all rows.
 *
 * @param index of the result in its model
 */
public record Response(Variable variable, int index, Statistic statistic) {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(\\s*(.*?)\\s*\\)");

  /** What is taken of the course of a result. */
  public enum Statistic {
    END,
    MEAN,
    MIN,
    MAX;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Response read(Yaml.Scalar written, PlantModel model) {
    String path = pathIn(written);
    List<String> paths = pathsOf(model);
    int index = paths.indexOf(path);
    if (index < 0) {
      String hint =
          path.matches("[\\w.\\[\\]]+")
              ? Spelling.hint(path, paths)
              : "; give a formula a name under 'results', and use that here";
      throw written.error("the plant has no result '" + path + "'" + hint);
    }
    return new Response(model.results().get(index).variable(), index, statisticIn(written));
  }

  static boolean isIn(PlantModel model, Yaml.Scalar written) {
    return pathsOf(model).contains(pathIn(written));
  }

  public String name() {
    return statistic == Statistic.END
        ? variable.path()
        : statistic.word() + "(" + variable.path() + ")";
  }

  public Unit unit() {
    return variable.unit();
  }

  public String heading() {
    return CsvWriter.heading(name(), unit());
  }

  private static List<String> pathsOf(PlantModel model) {
    return model.results().stream().map(result -> result.variable().path()).toList();
  }

  private static String pathIn(Yaml.Scalar written) {
    Matcher call = CALL.matcher(written.text().strip());
    return call.matches() ? call.group(2) : written.text().strip();
  }

  private static Statistic statisticIn(Yaml.Scalar written) {
    Matcher call = CALL.matcher(written.text().strip());
    if (!call.matches()) {
      return Statistic.END;
    }
    List<String> words = Stream.of(Statistic.values()).map(Statistic::word).toList();
    String word = new Yaml.Scalar(call.group(1), written.location()).oneOf(words, "statistic");
    return Statistic.valueOf(word.toUpperCase(Locale.ROOT));
  }
}
