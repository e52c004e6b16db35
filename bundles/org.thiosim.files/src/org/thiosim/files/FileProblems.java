package org.thiosim.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns what the operating system says about a file into a message for its user. */
@Internal
public final class FileProblems {
  private FileProblems() {}

  /** The path that a user wrote, from a folder. */
  public static Path resolve(Path folder, String written) {
    try {
      return folder.resolve(written);
    } catch (InvalidPathException mistake) {
      throw new InputException(
          "'" + written + "' is not a path on this system: " + mistake.getReason());
    }
  }

  public static InputException reading(Path file, IOException cause) {
    String problem =
        cause instanceof NoSuchFileException
            ? "there is no such file" + similarFile(file)
            : "cannot be read: " + reason(file, cause);
    return new InputException(Location.of(file.toString()), problem);
  }

  public static InputException writing(Path file, IOException cause) {
    String reason =
        cause instanceof NoSuchFileException ? "its folder does not exist" : reason(file, cause);
    return new InputException(Location.of(file.toString()), "cannot be written: " + reason);
  }

  private static String reason(Path file, IOException cause) {
    if (Files.isDirectory(file)) {
      return "it is a folder";
    }
    if (cause instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String said =
        cause instanceof FileSystemException named ? named.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(said, "the system gave no reason");
  }

  private static String similarFile(Path file) {
    try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      List<String> names =
          siblings.map(path -> String.valueOf(path.getFileName())).sorted().toList();
      return Spelling.nearest(String.valueOf(file.getFileName()), names)
          .map(name -> "; did you mean '" + file.resolveSibling(name) + "'?")
          .orElse("");
    } catch (IOException folderUnreadable) {
      return "";
    }
  }
}
