package org.thiosim.workbench.studies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.FileKind;
import org.thiosim.files.InputException;
import org.thiosim.files.TextFile;
import org.thiosim.files.Yaml;

/** The text of a study that is being edited, and its file. */
public final class StudyDocument {
  private static final Pattern NAMES_A_PLANT = Pattern.compile("(?m)^plant\\s*:");

  private Path file;
  private boolean example;
  private String text;

  /** As it was last read or written. */
  private String stored;

  private StudyDocument(Path file, boolean example) {
    this.file = file.toAbsolutePath().normalize();
    this.example = example;
    stored = TextFile.read(file);
    text = stored;
  }

  public static StudyDocument open(Path file) {
    return new StudyDocument(file, false);
  }

  /** A shipped study, whose own file and folder are never written to. */
  public static StudyDocument ofExample(Path file) {
    return new StudyDocument(file, true);
  }

  /** Whether a file is a study, or was meant as one and has a mistake. */
  public static boolean isStudy(Path file) {
    String text = TextFile.read(file);
    try {
      Yaml document = Yaml.parse(file.toString(), text);
      if (Stream.of(FileKind.values()).anyMatch(kind -> kind.matches(document))) {
        return FileKind.STUDY.matches(document);
      }
      return NAMES_A_PLANT.matcher(text).find();
    } catch (InputException unreadable) {
      return NAMES_A_PLANT.matcher(text).find();
    }
  }

  /** The plant that the text names, if that can be told and the file exists. */
  public Optional<Path> plantFile() {
    return sections().flatMap(all -> all.find("plant")).flatMap(this::fileNamedBy);
  }

  public boolean isExample() {
    return example;
  }

  public boolean isDirty() {
    return !text.equals(stored);
  }

  public String name() {
    return String.valueOf(file.getFileName());
  }

  public Path file() {
    return file;
  }

  String text() {
    return text;
  }

  void edit(String next) {
    text = next;
  }

  /** The keys of a section such as {@code set}. */
  List<String> namesIn(String section) {
    return sections().flatMap(all -> all.find(section)).stream()
        .flatMap(found -> found instanceof Yaml.Mapping map ? map.names().stream() : Stream.of())
        .toList();
  }

  /** Whether something else has changed the file since it was read or saved. */
  boolean hasChangedOnDisk() {
    try {
      return !example && !TextFile.read(file).equals(stored);
    } catch (InputException gone) {
      return false;
    }
  }

  void reload() {
    stored = TextFile.read(file);
    text = stored;
  }

  /** In another folder, the names of files are rewritten so that they mean the same files. */
  void saveAs(Path target) {
    Path next = target.toAbsolutePath().normalize();
    String moved = next.resolveSibling("").equals(file.resolveSibling("")) ? text : movedTo(next);
    AtomicFile.write(next, moved.getBytes(UTF_8));
    file = next;
    text = moved;
    stored = moved;
    example = false;
  }

  private String movedTo(Path target) {
    List<Yaml.Scalar> values = new ArrayList<>();
    sections().ifPresent(all -> collect(all, values));
    values.sort(Comparator.comparing(value -> -value.location().column()));
    String[] lines = text.split("\n", -1);
    for (Yaml.Scalar value : values.stream().distinct().toList()) {
      Optional<Path> named = fileNamedBy(value).filter(any -> !Path.of(value.text()).isAbsolute());
      if (named.isPresent()) {
        int line = value.location().line() - 1;
        lines[line] = replaced(lines[line], value, YamlWriter.path(named.get(), target));
      }
    }
    return String.join("\n", lines);
  }

  private static String replaced(String line, Yaml.Scalar old, String next) {
    int start = line.indexOf(old.text(), Math.max(0, old.location().column() - 2));
    if (start < 0) {
      return line;
    }
    int quote = start > 0 && "\"'".indexOf(line.charAt(start - 1)) >= 0 ? 1 : 0;
    int end = Math.min(line.length(), start + old.text().length() + quote);
    return line.substring(0, start - quote) + next + line.substring(end);
  }

  private static void collect(Yaml node, List<Yaml.Scalar> values) {
    if (node instanceof Yaml.Mapping mapping) {
      mapping.entries().forEach(entry -> collect(entry.value(), values));
    } else if (node instanceof Yaml.Sequence list) {
      list.items().forEach(item -> collect(item, values));
    } else if (node instanceof Yaml.Scalar value && value.text().matches(".+\\.\\p{Alpha}\\w*")) {
      values.add(value);
    }
  }

  private Optional<Path> fileNamedBy(Yaml node) {
    try {
      return node instanceof Yaml.Scalar name
          ? Optional.of(file.resolveSibling(name.text()).normalize()).filter(Files::isRegularFile)
          : Optional.empty();
    } catch (InvalidPathException noName) {
      return Optional.empty();
    }
  }

  private Optional<Yaml.Mapping> sections() {
    try {
      return Optional.of(Yaml.parse(name(), text).asMapping("a study"));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }
}
