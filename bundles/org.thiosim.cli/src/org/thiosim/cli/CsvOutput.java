package org.thiosim.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.AtomicFile;
import org.thiosim.files.FileProblems;
import org.thiosim.tables.CsvWriter;

/**
 * Rows of numbers on their way to a file or to standard output. Nothing is touched before the first
 * row, and a file gets its name only on {@link #commit}.
 */
final class CsvOutput implements AutoCloseable {
  private final Path path;
  private final Terminal terminal;
  private final List<String> headings;
  private @Nullable AtomicFile file;
  private @Nullable CsvWriter writer;

  CsvOutput(Path path, Terminal terminal, List<String> headings) {
    this.path = path;
    this.terminal = terminal;
    this.headings = headings;
  }

  void row(double[] values) {
    try {
      if (writer == null) {
        file = path.equals(OutputPaths.STANDARD_OUTPUT) ? null : AtomicFile.create(path);
        writer = new CsvWriter(file == null ? terminal.data() : file.stream(), headings);
      }
      writer.row(values);
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
  }

  void commit() {
    commit(AtomicFile::commit);
  }

  void commitAs(Path other) {
    commit(draft -> draft.commitAs(other));
  }

  private void commit(Consumer<AtomicFile> naming) {
    try {
      if (writer != null) {
        writer.flush();
      }
    } catch (IOException cause) {
      throw FileProblems.writing(path, cause);
    }
    if (file != null) {
      naming.accept(file);
    }
  }

  @Override
  public void close() {
    if (file != null) {
      file.close();
    }
  }
}
