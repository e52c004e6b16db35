package org.thiosim.workbench.kinetics;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.TextFile;

/** The text of a kinetics that is shipped, opened from a file, or copied and not yet saved. */
final class Draft {
  private final boolean shipped;
  private String name;
  private String text;
  private @Nullable Path file;
  private @Nullable String saved;

  private Draft(String name, String text, boolean shipped) {
    this.name = name;
    this.text = text;
    this.shipped = shipped;
  }

  static Draft shipped(String name, String text) {
    return new Draft(name + ".yaml", text, true);
  }

  static Draft opened(Path file, String text) {
    Draft draft = new Draft("", text, false);
    draft.savedTo(file, text);
    return draft;
  }

  Draft copy() {
    return new Draft("my-" + name, text, false);
  }

  /** That of its file, or one to suggest for it. */
  String name() {
    return name;
  }

  String title() {
    return shipped ? name.replace(".yaml", "") : (isDirty() ? "*" : "") + name;
  }

  String text() {
    return text;
  }

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  boolean isShipped() {
    return shipped;
  }

  boolean isDirty() {
    return !shipped && !text.equals(saved);
  }

  /** Whether something else has changed the file since it was read or saved. */
  boolean hasChangedOnDisk() {
    try {
      return file != null && !TextFile.read(file).equals(saved);
    } catch (InputException gone) {
      return false;
    }
  }

  void edit(String next) {
    text = next;
  }

  void savedTo(Path target, String written) {
    file = target;
    name = String.valueOf(target.getFileName());
    saved = written;
  }
}
