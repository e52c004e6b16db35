package org.thiosim.studies.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.thiosim.files.FileKind;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;

/**
 * A file of comparisons with one publication. Reading it finds the mistakes of form; a wrong name
 * or unit in a formula or a change is found when it is run.
 */
public final class ValidationCase {
  /** The newest version of the file format. */
  public static final int FORMAT = 1;

  private static final String KIND = "a validation case";
  private static final List<String> KEYS =
      Keys.of(Setup.KEYS, "format", "title", "source", "models", "note", "runs", "rows", "plots");

  private final Path file;
  private final String title;
  private final String source;
  private final String note;
  private final List<Yaml.Scalar> models;
  private final Vocabulary vocabulary;
  private final List<Row> rows;
  private final List<Chart> charts;

  private ValidationCase(Path file, Yaml.Mapping written) {
    written.allowOnly(KEYS, KIND);
    this.file = file;
    title = written.requireScalar("title", KIND).text().strip();
    source = written.requireScalar("source", KIND).text().strip();
    note = written.text("note");
    models = written.list("models").stream().map(model -> model.asScalar("a model")).toList();
    vocabulary = new Vocabulary(written, file.resolveSibling(""));
    rows =
        written.list("rows").stream().flatMap(row -> Row.read(row, vocabulary).stream()).toList();
    charts = written.list("plots").stream().map(plot -> Chart.read(plot, vocabulary)).toList();
    if (rows.isEmpty()) {
      throw written.error(KIND + " needs 'rows'");
    }
  }

  public static ValidationCase read(Path file) {
    return new ValidationCase(file, FileKind.VALIDATION_CASE.sectionsOf(Yaml.read(file), FORMAT));
  }

  /** The case files of a folder, by name: every YAML file in it, but none in its subfolders. */
  public static List<Path> filesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Catalog.isFile(file.toString()) && !nameOf(file).startsWith("."))
          .sorted(Comparator.comparing(ValidationCase::nameOf))
          .toList();
    } catch (IOException cause) {
      throw FileProblems.reading(folder, cause);
    }
  }

  /** What the case in a file is called: the name of the file, without its ending. */
  public static String nameOf(Path file) {
    return FileKind.nameOf(file);
  }

  public String name() {
    return nameOf(file);
  }

  public String title() {
    return title;
  }

  /** The publication. */
  public String source() {
    return source;
  }

  /** May be empty. */
  public String note() {
    return note;
  }

  /** The kinetics and types of equipment that the case is evidence for. */
  public List<String> models() {
    return models.stream().map(Yaml.Scalar::text).toList();
  }

  void checkModels(Catalog catalog) {
    List<String> known = new ArrayList<>(catalog.kineticsNames());
    catalog.types().forEach(type -> known.add(type.declaration().name()));
    models.forEach(model -> model.oneOf(known, "kinetics or type of equipment"));
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Row> rows() {
    return rows;
  }

  List<Chart> charts() {
    return charts;
  }
}
