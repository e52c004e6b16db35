package org.thiosim.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The kinds of YAML file that users write, told apart by sections that only one of them has. */
@Internal
public enum FileKind {
  PLANT("a plant file", "run"),
  KINETICS("a kinetics file", "rates"),
  VALIDATION_CASE("a validation case", "validate"),
  PARAMETER_SET("a parameter set", "run PLANT --parameters"),
  STUDY("a study file", "fit|sensitivity|sweep|optimize|control");

  private static final String ENDING = "\\.ya?ml";

  private final String inWords;
  private final String command;

  FileKind(String inWords, String command) {
    this.inWords = inWords;
    this.command = command;
  }

  /** Whether a path ends in {@code .yaml} or {@code .yml}. */
  public static boolean isYaml(String path) {
    return path.matches("(?is).*" + ENDING);
  }

  /** What a plant, a kinetics or a study is called: the name of its file, without the ending. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)" + ENDING + "$", "");
  }

  /** Whether the document has a section of this kind. */
  public boolean matches(Yaml document) {
    return document instanceof Yaml.Mapping mapping
        && telltales().stream().anyMatch(section -> mapping.find(section).isPresent());
  }

  /** The sections of a document. One of another kind, or of too new a format, is refused. */
  public Yaml.Mapping sectionsOf(Yaml document, int newestFormat) {
    Optional<FileKind> other =
        Stream.of(values()).filter(kind -> kind.matches(document)).findFirst();
    if (other.isPresent() && !matches(document)) {
      throw document.error(
          "this is %s, but %s is needed here; 'thiosim %s' takes it"
              .formatted(other.get().inWords, inWords, other.get().command));
    }
    Yaml.Mapping mapping = document.asMapping(inWords);
    mapping.formatVersion(newestFormat, inWords);
    return mapping;
  }

  private List<String> telltales() {
    return switch (this) {
      case PLANT -> List.of("units");
      case KINETICS -> List.of("components", "processes", "extends");
      case VALIDATION_CASE -> List.of("rows");
      case PARAMETER_SET -> List.of("values");
      case STUDY -> List.of("fit", "sensitivity", "sweep", "optimize", "control");
    };
  }
}
