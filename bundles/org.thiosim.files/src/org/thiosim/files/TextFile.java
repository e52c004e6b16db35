package org.thiosim.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a model file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark. */
@Internal
public final class TextFile {
  private static final int LARGEST_MEGABYTES = 8;
  private static final int LARGEST_BYTES = LARGEST_MEGABYTES << 20;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextFile() {}

  public static String read(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(file.toString(), stream);
    } catch (IOException cause) {
      throw FileProblems.reading(file, cause);
    }
  }

  /** Reads a stream, which messages call by the given name. */
  public static String read(String name, InputStream stream) throws IOException {
    byte[] bytes = stream.readNBytes(LARGEST_BYTES + 1);
    if (bytes.length > LARGEST_BYTES) {
      throw new InputException(
          Location.of(name), "is larger than the limit of " + LARGEST_MEGABYTES + " MB");
    }
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed =
        encoding(bytes).newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError();
    String decoded = text.flip().toString().replaceFirst("^" + BYTE_ORDER_MARK, "");
    if (malformed) {
      throw new InputException(
          endOf(name, decoded), "the character here is not in UTF-8; save the file as UTF-8");
    }
    return decoded;
  }

  /** The place just after the given start of a file. */
  static Location endOf(String name, String start) {
    String[] lines = start.split("\r\n?|\n", -1);
    return new Location(name, lines.length, lines[lines.length - 1].length() + 1);
  }

  /** A model file starts with an ASCII character, so a zero byte there means UTF-16 too. */
  private static Charset encoding(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (bytes[0] == 0 || (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)) {
      return UTF_16BE;
    }
    if (bytes[1] == 0 || (bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)) {
      return UTF_16LE;
    }
    return UTF_8;
  }
}
