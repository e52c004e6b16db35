package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Tools;

/** No word of a file, or of its name, becomes code in C, in a format for printf or in HTML. */
class TextStaysTextTest {
  /** In YAML's double quotes. It would end a string, a comment or an attribute. */
  private static final String TEXT =
      "\"MARK\\\" */ %s%n ??/ \\\\\\n#error MARK\\n<script>MARK</script>\"";

  @Test
  void inAnFmuAndAReport(@TempDir Path folder) throws IOException {
    Tools.require("cc");
    Files.writeString(
        folder.resolve("simple.yaml"),
        Samples.KINETICS
            .replace("Sulfide oxidation at 25 °C, after Cáceres", TEXT + "\nsource: " + TEXT)
            .replace("origin: assumed", "origin: " + TEXT + ", description: " + TEXT)
            .replace("formula: S,", "formula: S, description: " + TEXT + ",")
            .replace("HS > 5", "HS > 1")
            .replace("too much sulfide", TEXT));
    Path plant = folder.resolve("a #error (x); int y.yaml");
    Files.writeString(plant, Samples.REACTOR + "description: " + TEXT + "\n");
    Path fmu = folder.resolve("plant.fmu");
    Path report = folder.resolve("run.html");

    Outcome.of("export", plant, "--out", fmu).succeeded().printed("(compiled)");
    Outcome checked = Outcome.of("fmu", "check", fmu).succeeded();
    Outcome.of("run", plant, "--report", report).succeeded();

    assertTrue((checked.out() + checked.err()).contains("MARK\" */ %s%n ??/"), checked.toString());
    assertFalse(Files.readString(report).contains("<script>MARK"));
    try (ZipFile archive = new ZipFile(fmu.toFile())) {
      for (ZipEntry entry : archive.stream().toList()) {
        String text = new String(archive.getInputStream(entry).readAllBytes(), UTF_8);
        if (entry.getName().matches(".*\\.[ch]")) {
          String code = text.replaceAll("\"[^\"\\n]*+\"", "");
          assertFalse(code.contains("MARK") || code.contains("int y"), entry.getName());
        } else if (entry.getName().matches(".*\\.(html|xml)")) {
          assertFalse(text.contains("<script>MARK"), entry.getName());
        }
      }
    }
  }
}
