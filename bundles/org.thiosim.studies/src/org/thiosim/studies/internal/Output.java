package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Findings;
import org.thiosim.tables.report.Report;

/**
 * Collects what a study finds. Its files take their names together at the end, so a study that
 * fails leaves the results of the last one as they were.
 */
public final class Output implements AutoCloseable {
  private static final String REPORT = "report.html";

  private final Path folder;
  private final List<Path> inputs;
  private final boolean replacesReport;
  private final Page summary = new Page();
  private final Page details = new Page();
  private final Map<Path, AtomicFile> drafts = new LinkedHashMap<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private final Map<String, Quantity> settings = new LinkedHashMap<>();

  /** The inputs are never replaced. */
  public Output(Path folder, List<Path> inputs) {
    this.folder = folder;
    this.inputs = inputs;
    replacesReport = Files.exists(folder.resolve(REPORT));
  }

  /** What the command line prints, and the report starts with: a few sentences, a small table. */
  public Page summary() {
    return summary;
  }

  /** The rest of the report. */
  public Page details() {
    return details;
  }

  /** Starts the file {@code NAME.csv}. See {@link org.thiosim.tables.CsvWriter#heading}. */
  public Sheet sheet(String name, List<String> headings) {
    Path path = folder.resolve(name + ".csv");
    Sheet sheet = new Sheet(path, draft(path), headings);
    sheets.add(sheet);
    return sheet;
  }

  /** Adds a file of text. */
  public void file(String name, String content) {
    Path path = folder.resolve(name);
    try {
      draft(path).stream().write(content.getBytes(UTF_8));
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  /** Offers a fitted or best value for the plant. */
  public void setting(String path, Quantity value) {
    settings.put(path, value);
  }

  public void introduce(StudyFile study, Outline outline) {
    summary.paragraph(study.description());
    for (String path : outline.overruled()) {
      if (study.sets(path)) {
        summary.warning(
            "setting %s has no effect, since the study gives it values of its own".formatted(path));
      }
    }
  }

  /** Names the tables beside an earlier report that were not replaced, and would pass for new. */
  public Optional<String> leftovers() {
    if (!replacesReport) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.list(folder)) {
      List<String> names =
          files
              .filter(file -> !drafts.containsKey(file))
              .map(file -> String.valueOf(file.getFileName()))
              .filter(name -> name.endsWith(".csv"))
              .sorted()
              .toList();
      return names.isEmpty()
          ? Optional.empty()
          : Optional.of(
              "not from this run, but left in %s: %s".formatted(folder, String.join(", ", names)));
    } catch (IOException cause) {
      throw FileProblems.reading(folder, cause);
    }
  }

  public Findings finish(StudyFile study) {
    Report report = new Report(study.name());
    summary.addTo(report);
    details.addTo(report);
    addSources(study, report);
    file(REPORT, report.html());
    sheets.forEach(Sheet::flush);
    drafts.values().forEach(AtomicFile::commit);
    return new Findings(
        summary.parts(),
        details.parts(),
        Collections.unmodifiableMap(settings),
        folder.resolve(REPORT),
        List.copyOf(drafts.keySet()));
  }

  @Override
  public void close() {
    drafts.values().forEach(AtomicFile::close);
  }

  private static void addSources(StudyFile study, Report report) {
    report.section("Sources").paragraph("The seed is " + study.seed() + ".");
    TextTable changes =
        new TextTable(
            List.of("Changed in the plant", "Value"),
            study.plant().changes().entrySet().stream()
                .map(change -> List.of(change.getKey(), change.getValue()))
                .toList());
    if (!changes.rows().isEmpty()) {
      report.table(changes.headings(), changes.rows());
    }
    report.preformatted("The study file", study.text());
    report.preformatted("The plant file", study.plant().text());
  }

  private AtomicFile draft(Path path) {
    try {
      for (Path input : inputs) {
        if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
          throw new InputException(
              Location.of(path.toString()),
              "the study reads this file, and would replace it; choose another folder");
        }
      }
      removeDraftsOfKilledRuns(path);
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
    if (drafts.containsKey(path)) {
      throw new IllegalArgumentException(path + " is written twice");
    }
    return drafts.computeIfAbsent(path, AtomicFile::create);
  }

  /** The journal's lock shows that nobody else is writing them. */
  private void removeDraftsOfKilledRuns(Path path) throws IOException {
    String start = path.getFileName() + ".";
    try (DirectoryStream<Path> old = Files.newDirectoryStream(folder, "*.part")) {
      for (Path draft : old) {
        if (String.valueOf(draft.getFileName()).startsWith(start)) {
          Files.delete(draft);
        }
      }
    }
  }
}
