package org.thiosim.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thiosim.files.FileKind;
import org.thiosim.files.Form;
import org.thiosim.files.Spelling;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Journal;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;

/**
 * A study file that has been read and checked against its plant. Threads can share it. A mistake in
 * it is an {@link org.thiosim.files.InputException}.
 */
public final class Study {
  /** The newest version of the file format. */
  public static final int FORMAT = 1;

  private final StudyFile source;
  private final Map<String, String> changes;
  private final StudyKind kind;
  private final Analysis analysis;
  private final Outline outline;

  private Study(Path file, String text, Map<String, String> changes, Catalog catalog) {
    Yaml.Mapping document = FileKind.STUDY.sectionsOf(Yaml.parse(file.toString(), text), FORMAT);
    form().check(document, "a study file");
    this.kind = kindOf(document);
    this.changes = new LinkedHashMap<>(changes);
    this.source = new StudyFile(file, text, document, this.changes, catalog);
    this.analysis = kind.read(source, document.mapping(kind.key()));
    this.outline = analysis.outline();
  }

  public static Study read(Path file, Catalog catalog) {
    return read(file, Map.of(), catalog);
  }

  /** Reads a study with changes to its plant, by path, which count before its own. */
  public static Study read(Path file, Map<String, String> changes, Catalog catalog) {
    return new Study(file, TextFile.read(file), changes, catalog);
  }

  /** Reads a text as if it stood in the given file, beside which it finds the files it names. */
  public static Study parse(Path file, String text, Catalog catalog) {
    return new Study(file, text, Map.of(), catalog);
  }

  /** The keys of a study file. */
  public static Form form() {
    return StudyFile.FORM.with(
        Stream.of(StudyKind.values())
            .map(kind -> Form.optional(kind.key(), kind.form(), kind.description()))
            .toArray(Form.Key[]::new));
  }

  public StudyKind kind() {
    return kind;
  }

  public Path file() {
    return source.file();
  }

  /** The name of the file, without its ending. */
  public String name() {
    return source.name();
  }

  /** The changes that it was read with. */
  public Map<String, String> changes() {
    return new LinkedHashMap<>(changes);
  }

  /** The plant, with all changes made. */
  public Plant plant() {
    return source.plant();
  }

  /** The files that the results depend on, but for the study file itself. */
  public List<Path> files() {
    Set<Path> files = new LinkedHashSet<>(source.plant().files());
    files.addAll(outline.files());
    return List.copyOf(files);
  }

  /**
   * Runs the study, and writes its tables and {@code report.html} into a folder. Until then the
   * folder holds a journal of the finished tasks, from which a later call goes on. The results
   * depend neither on that nor on the workers.
   *
   * @throws StudyException if the solver fails in all the runs that the results need
   * @throws java.util.concurrent.CancellationException once the thread is interrupted
   */
  public Findings run(Path folder, Workers workers, StudyListener listener) {
    List<Path> inputs = new ArrayList<>(files());
    inputs.add(file());
    try (Journal journal = Journal.open(folder, source.fingerprint(files()), listener);
        Output output = new Output(folder, inputs)) {
      output.introduce(source, outline);
      analysis.run(new Tasks(this, workers, journal, listener), output);
      Findings findings = output.finish(source);
      journal.discard();
      output.leftovers().ifPresent(listener::note);
      return findings;
    }
  }

  /** Does one task, for {@link Workers}. The answer depends on nothing but the arguments. */
  public Answer answer(String job, double[] input) {
    Job named =
        outline.jobs().stream()
            .filter(each -> each.name().equals(job))
            .findAny()
            .orElseThrow(() -> new IllegalArgumentException("the study has no job " + job));
    return named.answer(input);
  }

  private static StudyKind kindOf(Yaml.Mapping document) {
    List<StudyKind> all = List.of(StudyKind.values());
    List<StudyKind> given =
        all.stream().filter(kind -> document.find(kind.key()).isPresent()).toList();
    if (given.isEmpty()) {
      throw document.error(
          "a study needs a section that says what to do"
              + Spelling.choices(all.stream().map(StudyKind::key).toList()));
    }
    if (given.size() > 1) {
      throw document
          .mapping(given.get(1).key())
          .error(
              "a study does one thing, but this has '%s' and '%s'; give each a file of its own"
                  .formatted(given.get(0).key(), given.get(1).key()));
    }
    return given.get(0);
  }
}
