package org.thiosim.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.TextFile;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Answer;
import org.thiosim.studies.Study;

/**
 * A study with all that it reads, so that workers need no shared file system. A worker lays the
 * files out under a folder as they lie under the driver's root. Relative paths between them then
 * hold as they are, and absolute ones get that folder in front.
 *
 * @param workingFolder the driver's, which relative paths start from
 * @param files by the path that the driver read them at; the study file is the first
 */
record Parcel(String workingFolder, Map<String, byte[]> files, Map<String, String> changes)
    implements Serializable {

  /** The study on a worker. */
  record Copy(Study study, Path root) {
    Answer answer(String job, double[] input) {
      Answer answer = study.answer(job, input);
      return answer
          .failure()
          .map(reason -> Answer.failed(input, reason.replace(root.toString(), "")))
          .orElse(answer);
    }
  }

  static Parcel of(Study study) {
    List<Path> paths = new ArrayList<>(study.files());
    paths.add(0, study.file());
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Path path : paths) {
      try {
        // A text goes as UTF-8, so that a worker can edit it.
        files.put(
            portable(path),
            isYaml(portable(path), files.isEmpty())
                ? TextFile.read(path).getBytes(UTF_8)
                : Files.readAllBytes(path));
      } catch (IOException cause) {
        throw FileProblems.reading(path, cause);
      }
    }
    return new Parcel(portable(Path.of("").toAbsolutePath()), files, study.changes());
  }

  Copy unpack(Path root) throws IOException {
    String studyFile = files.keySet().iterator().next();
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      byte[] content = file.getValue();
      if (isYaml(file.getKey(), file.getKey().equals(studyFile))) {
        content = withPathsMoved(new String(content, UTF_8), root).getBytes(UTF_8);
      }
      Path copy = place(file.getKey(), root);
      // After a symbolic link, ".." leads elsewhere than it does here.
      if (Files.exists(copy) && !Arrays.equals(content, Files.readAllBytes(copy))) {
        throw unsendable(file.getKey());
      }
      Files.write(copy, content);
    }
    Map<String, String> moved = new LinkedHashMap<>(changes);
    for (Map.Entry<String, String> change : moved.entrySet()) {
      String name = portable(Path.of(change.getValue().strip()));
      if (files.containsKey(name) || files.containsKey(absolute(name))) {
        change.setValue(place(name, root).toString());
      }
    }
    Study study = Study.read(place(studyFile, root), moved, Catalog.onClassPath());
    for (Path file : study.files()) {
      if (!file.toAbsolutePath().normalize().startsWith(root)) {
        throw unsendable(file.toString());
      }
    }
    return new Copy(study, root);
  }

  /** Where a file lies under the root. Each folder on the way is made, as ".." needs it. */
  private Path place(String name, Path root) throws IOException {
    Path path = root;
    for (String step : absolute(name).split("/+", -1)) {
      Files.createDirectories(path);
      path = path.resolve(step.replace(":", ""));
      if (!path.normalize().startsWith(root)) {
        throw unsendable(name);
      }
    }
    return path;
  }

  private String withPathsMoved(String text, Path root) {
    String moved = text;
    for (String name : files.keySet()) {
      if (name.startsWith("/")) {
        String whole = "(?<=[\\s\"'\\[{,])" + Pattern.quote(name) + "(?=[\\s\"'\\]},]|$)";
        moved = moved.replaceAll(whole, Matcher.quoteReplacement(root + name));
      }
    }
    return moved;
  }

  private String absolute(String name) {
    return name.matches("(?s)(\\w:)?/.*") ? name : workingFolder + "/" + name;
  }

  private static InputException unsendable(String name) {
    return new InputException(
        Location.of(name), "cannot be sent by this path; name it by the shortest relative one");
  }

  private static String portable(Path path) {
    return path.toString().replace(path.getFileSystem().getSeparator(), "/");
  }

  private static boolean isYaml(String name, boolean isStudy) {
    return isStudy || Catalog.isFile(name);
  }
}
