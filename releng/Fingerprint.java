import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells {@code thiosim.cmd} whether the sources are those that the product was built from. It goes
 * by content and not by date, so that deleted files and changes of branch count too.
 */
final class Fingerprint {
  private static final List<String> SOURCES =
      List.of(
          "pom.xml",
          ".mvn",
          "bundles",
          "features",
          "releng/org.thiosim.product",
          "releng/thiosim.target");
  private static final String NO_SOURCE = "target|src_test|pom\\.tycho|\\.(polyglot\\.|tycho-).*";

  private Fingerprint() {}

  /** Takes {@code record} or {@code check}, the checkout, and the file with the fingerprint. */
  public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    for (String source : SOURCES) {
      add(Path.of(arguments[1], source), digest);
    }
    String now = HexFormat.of().formatHex(digest.digest());
    Path stamp = Path.of(arguments[2]);
    if (arguments[0].equals("record")) {
      Files.writeString(stamp, now);
    } else if (!Files.exists(stamp) || !Files.readString(stamp).equals(now)) {
      System.exit(1);
    }
  }

  private static void add(Path file, MessageDigest digest) throws IOException {
    if (file.getFileName().toString().matches(NO_SOURCE)) {
      return;
    }
    if (Files.isDirectory(file)) {
      try (Stream<Path> children = Files.list(file)) {
        for (Path child : children.sorted().toList()) {
          add(child, digest);
        }
      }
    } else {
      digest.update(file.toRealPath().toString().getBytes(UTF_8));
      digest.update(Files.readAllBytes(file));
    }
  }
}
