package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.studies.Answer;
import org.thiosim.studies.StudyListener;

/**
 * The finished tasks of a study, in their order, written as they come. A study asks for the same
 * tasks each time, so it resumes by reading their answers back until they run out. The journal's
 * lock keeps a second study out of the folder.
 */
public final class Journal implements AutoCloseable {
  private static final String NAME = "journal.tsv";
  private static final String SET_ASIDE = "journal.old.tsv";
  private static final String HEADER = "Thiosim journal, format 1, of the study ";

  /** The work that a kill may lose. To write each short task by itself would slow the study. */
  private static final long UNWRITTEN_NANOSECONDS = 5_000_000;

  /** A process loses its lock on closing any descriptor of the file, so it opens only one. */
  private static final Set<Path> FOLDERS_IN_USE = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final Path realFolder;

  /** Not a channel, which an interrupt would close. */
  private final RandomAccessFile file;

  private final StudyListener listener;
  private final long opened = System.nanoTime();
  private final List<String> unwritten = new ArrayList<>();
  private long recorded;
  private @Nullable BufferedReader earlier;
  private long earlierBytes;
  private long recalledBytes;
  private long recalled;
  private boolean holdsTasks;

  private Journal(Path path, Path realFolder, StudyListener listener) throws IOException {
    this.path = path;
    this.realFolder = realFolder;
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.listener = listener;
  }

  /** Opens the journal of a folder. One with another fingerprint is set aside. */
  public static Journal open(Path folder, String fingerprint, StudyListener listener) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          Location.of(folder.toString()), "is a file, but the results need a folder");
    }
    Path path = folder.resolve(NAME);
    try {
      Files.createDirectories(folder);
      Path realFolder = folder.toRealPath();
      if (!FOLDERS_IN_USE.add(realFolder)) {
        throw inUse(folder);
      }
      try {
        return new Journal(path, realFolder, listener).start(folder, HEADER + fingerprint);
      } catch (IOException | RuntimeException failure) {
        FOLDERS_IN_USE.remove(realFolder);
        throw failure;
      }
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  /** The answer to the next task, until the first task that the journal does not hold. */
  Optional<Answer> recall(String job, double[] input) {
    if (earlier == null) {
      return Optional.empty();
    }
    try {
      String line = earlier.readLine();
      long end = line == null ? Long.MAX_VALUE : recalledBytes + lengthOf(line);
      Optional<Answer> answer =
          line == null || end > earlierBytes
              ? Optional.empty()
              : JournalLine.answerTo(job, input, line);
      if (answer.isPresent()) {
        recalledBytes = end;
        recalled++;
      } else {
        stopRecalling();
      }
      return answer;
    } catch (IOException cause) {
      throw FileProblems.reading(path, cause);
    }
  }

  void record(String job, Answer answer) {
    unwritten.add(JournalLine.of(job, answer));
    holdsTasks = true;
    long meanTask = (System.nanoTime() - opened) / ++recorded;
    if (unwritten.size() * meanTask >= UNWRITTEN_NANOSECONDS) {
      try {
        flush();
      } catch (IOException cause) {
        throw FileProblems.writing(path, cause);
      }
    }
  }

  /** Has the file removed on closing, since the study is done. */
  public void discard() {
    holdsTasks = false;
  }

  @Override
  public void close() {
    try {
      // While it is locked, or it might be the next study's. Windows removes no open file.
      boolean removed = !holdsTasks && path.toFile().delete();
      try (file) {
        if (holdsTasks) {
          flush();
        }
      }
      if (!holdsTasks && !removed) {
        Files.deleteIfExists(path);
      }
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    } finally {
      FOLDERS_IN_USE.remove(realFolder);
    }
  }

  private Journal start(Path folder, String header) throws IOException {
    try {
      if (file.getChannel().tryLock() == null || !Files.exists(path)) {
        throw inUse(folder);
      }
      begin(header);
      return this;
    } catch (IOException | RuntimeException failure) {
      file.close();
      throw failure;
    }
  }

  private static InputException inUse(Path folder) {
    return new InputException(
        Location.of(folder.toString()),
        "another study is writing its results here; wait for it, or choose another folder");
  }

  private void begin(String header) throws IOException {
    earlierBytes = file.length();
    BufferedReader lines = new BufferedReader(new InputStreamReader(fromStart(), UTF_8));
    String first = lines.readLine();
    if (header.equals(first) && earlierBytes >= lengthOf(header)) {
      earlier = lines;
      recalledBytes = lengthOf(header);
      holdsTasks = true;
      return;
    }
    if (first != null) {
      boolean alone = earlierBytes < lengthOf(first);
      if (!first.startsWith(HEADER) && !(alone && HEADER.startsWith(first))) {
        throw new InputException(
            Location.of(path.toString()),
            "is no journal that this version can read; move it, or choose another folder");
      }
      if (earlierBytes > lengthOf(first)) {
        setAside();
      }
    }
    file.setLength(0);
    append(header);
  }

  /** So that a mistyped option does not cost days of work. */
  private void setAside() throws IOException {
    Path old = path.resolveSibling(SET_ASIDE);
    Files.copy(fromStart(), old, StandardCopyOption.REPLACE_EXISTING);
    listener.note(
        "the study, its files or Thiosim have changed since it was stopped, so it starts again;"
            + " the earlier tasks are kept in "
            + old);
  }

  /** On the descriptor that holds the lock, so it must not be closed. */
  private InputStream fromStart() throws IOException {
    file.seek(0);
    return new FileInputStream(file.getFD());
  }

  private void stopRecalling() throws IOException {
    earlier = null;
    file.setLength(recalledBytes);
    file.seek(recalledBytes);
    if (recalled > 0) {
      listener.note("going on after the %s tasks that %s holds".formatted(recalled, path));
    }
  }

  private void flush() throws IOException {
    if (!unwritten.isEmpty()) {
      String lines = String.join("\n", unwritten);
      unwritten.clear();
      append(lines);
    }
  }

  private void append(String line) throws IOException {
    file.write((line + "\n").getBytes(UTF_8));
  }

  private static long lengthOf(String line) {
    return line.getBytes(UTF_8).length + 1L;
  }
}
