package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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
  private static final String HEADER = "Thiosim journal, format 1, of the study ";

  private final Path path;

  /** Not a channel, which an interrupt would close. */
  private final RandomAccessFile file;

  private final StudyListener listener;
  private @Nullable BufferedReader earlier;
  private long recalledBytes;
  private long recalled;
  private boolean holdsTasks;

  private Journal(Path path, StudyListener listener) throws IOException {
    this.path = path;
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.listener = listener;
  }

  /** Opens the journal of a folder. One with another fingerprint is begun again. */
  public static Journal open(Path folder, String fingerprint, StudyListener listener) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(
          Location.of(folder.toString()), "is a file, but the results need a folder");
    }
    Path path = folder.resolve(NAME);
    try {
      Files.createDirectories(folder);
      Journal journal = new Journal(path, listener);
      try {
        journal.lock(folder);
        journal.begin(HEADER + fingerprint);
      } catch (IOException | InputException failure) {
        journal.file.close();
        throw failure;
      }
      return journal;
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
          line == null || end > file.length()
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
    try {
      append(JournalLine.of(job, answer));
      holdsTasks = true;
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  /** Has the file removed on closing, since the study is done. */
  public void discard() {
    holdsTasks = false;
  }

  @Override
  public void close() {
    try {
      file.close();
      if (!holdsTasks) {
        Files.deleteIfExists(path);
      }
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  private void lock(Path folder) throws IOException {
    boolean locked;
    try {
      locked = file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      locked = false;
    }
    if (!locked) {
      throw new InputException(
          Location.of(folder.toString()),
          "another study is writing its results here; wait for it, or choose another folder");
    }
  }

  private void begin(String header) throws IOException {
    // On the same descriptor: closing a second one would give up the lock.
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(new FileInputStream(file.getFD()), UTF_8));
    String first = lines.readLine();
    if (header.equals(first) && file.length() >= lengthOf(header)) {
      earlier = lines;
      recalledBytes = lengthOf(header);
      holdsTasks = true;
      return;
    }
    if (first != null && !first.startsWith(HEADER) && !HEADER.startsWith(first)) {
      throw new InputException(
          Location.of(path.toString()),
          "is no journal of a study; move it, or choose another folder");
    }
    if (first != null) {
      listener.note("the study or its files have changed since it was stopped, so it starts again");
    }
    file.setLength(0);
    append(header);
  }

  private void stopRecalling() throws IOException {
    earlier = null;
    file.setLength(recalledBytes);
    file.seek(recalledBytes);
    if (recalled > 0) {
      listener.note("going on after the %s tasks that %s holds".formatted(recalled, path));
    }
  }

  private void append(String line) throws IOException {
    file.write((line + "\n").getBytes(UTF_8));
  }

  private static long lengthOf(String line) {
    return line.getBytes(UTF_8).length + 1L;
  }
}
