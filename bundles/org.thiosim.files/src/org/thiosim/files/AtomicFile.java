package org.thiosim.files;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that takes its name only when it is whole, so that a full disk or a kill never damages the
 * file that was there. Closing it without {@link #commit} leaves nothing behind.
 */
@Internal
public final class AtomicFile implements AutoCloseable {
  private final Path name;
  private final Path target;
  private final Path draft;
  private final OutputStream stream;

  private AtomicFile(Path name) throws IOException {
    this.name = name;
    if (Files.exists(name) && !Files.isRegularFile(name)) {
      // A device or a pipe is written to, never replaced.
      target = name;
      draft = name;
      stream = new BufferedOutputStream(Files.newOutputStream(name));
      return;
    }
    target = Files.exists(name) ? name.toRealPath() : name;
    if (Files.exists(target) && !Files.isWritable(target)) {
      throw new AccessDeniedException(name.toString());
    }
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    draft = target.resolveSibling(target.getFileName() + "." + unique + ".part");
    stream = new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW));
  }

  public static AtomicFile create(Path file) {
    try {
      return new AtomicFile(file);
    } catch (IOException cause) {
      throw FileProblems.writing(file, cause);
    }
  }

  public static void write(Path file, byte[] content) {
    try (AtomicFile atomic = create(file)) {
      atomic.stream.write(content);
      atomic.commit();
    } catch (IOException cause) {
      throw FileProblems.writing(file, cause);
    }
  }

  public OutputStream stream() {
    return stream;
  }

  /** Gives what was written its name. */
  public void commit() {
    commitAs(target);
  }

  /** Gives what was written another name in the same folder, and leaves the first as it was. */
  public void commitAs(Path other) {
    try {
      stream.close();
      if (!draft.equals(target)) {
        forceToDisk();
        keepPermissions();
        Files.move(draft, other, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException cause) {
      throw FileProblems.writing(name, cause);
    }
  }

  /** A disk may say only now that it is full, and a crash must not leave the name without data. */
  private void forceToDisk() throws IOException {
    // Unlike a channel, this works in a thread that has been interrupted.
    try (FileOutputStream again = new FileOutputStream(draft.toFile(), true)) {
      again.getFD().sync();
    }
  }

  private void keepPermissions() throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
  }

  @Override
  public void close() {
    try {
      try {
        stream.close();
      } finally {
        if (!draft.equals(target)) {
          Files.deleteIfExists(draft);
        }
      }
    } catch (IOException cause) {
      throw FileProblems.writing(name, cause);
    }
  }
}
