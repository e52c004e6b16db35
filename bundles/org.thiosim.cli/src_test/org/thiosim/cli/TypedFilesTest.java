package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A plant and its kinetics as people type and save them give 2 mM, or a message with the cause. */
class TypedFilesTest {
  private static final String PLANT =
      """
      format: 1
      units:
        feed: {type: liquid-source, Q: {steps: {0 h: 1 L/s, 0.5 h: 1 L/s}}, HS: 10 mM, O2: 20 mM}
        reactor:
          type: stirred-reactor
          kinetics: simple.yaml
          volume: 8 L
          temperature: 25 degC
        drain: {type: liquid-sink}
      connections:
        - feed -> reactor -> drain
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          8 L             | 8E-3 m³
          8 L             | 8\u00A0l
          8 L             | 8\tL\t# litres
          : 8 L           | :\t8 L
          10 mM           | 1e4 µM
          25 degC         | 25 °C
          25 degC         | 25° C
          25 degC         | 25 ˚C
          0.5 h           | 30 minutes
          0.5 1/s         | 0.5 s⁻¹
          0.5 1/s         | 0.5 sec–1
          k * HS          | k × HS
          k * HS          | k · HS · (HS ≥ 0 [mM])
          HS: -1          | HS: –1
          formula: HS-    | formula: HS⁻
          formula: O2     | formula: O₂
          formula: S,     | formula: S, settles: FALSE,
          -> drain        | -> drain~---
          """)
  void readsAsTheCleanFile(String clean, String typed) throws IOException {
    assertSettlesAtTwoMillimolar(run(clean, typed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          8 L             | 8,0 L               | 7:13: | a comma
          8 L             | ,008 m3             | 7:13: | a comma
          10 mM           | 10,0 mM             | 3:    | '10,0 mM' has a comma
          0.5 h           | 0,5 h               | 3:    | '0,5 h' has a comma
          k * HS          | k * min(HS, 9,5 [M])| 11:   | decimal point
          origin: assumed | range: [0, 0,9]     | 8:    | '0,9' has a comma
          formula: HS-    | formula: HS-, acid: other-acid, pK: [6,9] | 4: | one number or two
          8 L             | 8'000 mL            | 7:    | thousands separator
          8 L             | 8×10⁻³ m3           | 7:    | as in 0.25 or 2.5e-3
          8 L             | “8 L”               | 7:    | curly quotes
          `    volume`    | `\tvolume`          | 7:1:  | no tab
          8 L             | 8 L~    volume: 9 L | 8:5:  | given twice; the first is in line 7
          volume: 8       | volume = 8          | 7:5:  | a colon in place of '='
          volume: 8       | volume:8            | 7:5:  | a space after its colon
          volume:         | volume\u200B:       | 7:5:  | 'volume<U+200B>'
          volume: 8 L     | <<: {volume: 8 L}   | 7:5:  | does not merge
          simple.yaml     | "C:\\data\\k.yaml"  | 6:    | use single quotes
          unit: µM        | unit: %             | 5:    | in quotes
          """)
  void namesTheCause(String clean, String typed, String place, String cause) throws IOException {
    run(clean, typed).refused(".yaml:" + place, cause);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, CRLF", "UTF-16LE, CRLF", "UTF-16BE, LF", "UTF-8, CR"})
  void readsWhatEditorsSave(String encoding, String end) throws IOException {
    folder = Files.createDirectory(folder.resolve("my plants (copy 2)"));
    String lineEnd = end.replace("CR", "\r").replace("LF", "\n");
    assertSettlesAtTwoMillimolar(
        run(
            "\uFEFF" + PLANT.replace("\n", lineEnd),
            "\uFEFF" + Samples.KINETICS.replace("\n", lineEnd),
            Charset.forName(encoding)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void theLocaleChangesNothing(String language) throws IOException {
    Outcome expected = run("8 L", "8.0 L");
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(language));
    try {
      assertEquals(expected, run("8 L", "8.0 L"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aMistakeThatAnOptionBringsAboutIsLaidToIt() throws IOException {
    String sound =
        """
        format: 1
        units:
          gas: {type: gas-source, flow: 1 Nm3/h, H2S: 1000 ppm, CO2: 30 %}
          vent: {type: gas-sink}
        connections: [gas -> vent]
        """;
    Path plant = Files.writeString(folder.resolve("gas.yaml"), sound);
    Outcome outcome =
        Outcome.of(
                "check",
                plant,
                "--set",
                "gas.CO2=20",
                "--set",
                "gas.H2S=2e6",
                "--set",
                "gas.flow=2")
            .refused("more than 100 %", "(see " + plant + ":3:3)");
    assertTrue(outcome.err().startsWith("--set gas.H2S=2e6: "), outcome.err());

    Files.writeString(plant, sound.replace("30 %", "130 %"));
    outcome = Outcome.of("check", plant, "--set", "gas.flow=2").refused("more than 100 %");
    assertTrue(outcome.err().startsWith(plant + ":3:3: "), outcome.err());
  }

  private static void assertSettlesAtTwoMillimolar(Outcome outcome) {
    assertEquals(2, outcome.succeeded().column("reactor.HS [mM]")[0], 1e-9);
  }

  private Outcome run(String clean, String typed) throws IOException {
    assertTrue((PLANT + Samples.KINETICS).contains(clean));
    String lines = typed.replace('~', '\n');
    return run(PLANT.replace(clean, lines), Samples.KINETICS.replace(clean, lines), UTF_8);
  }

  private Outcome run(String plant, String kinetics, Charset encoding) throws IOException {
    Files.writeString(folder.resolve("simple.yaml"), kinetics, encoding);
    Path file = Files.writeString(folder.resolve("a plant.yaml"), plant, encoding);
    return Outcome.of("run", file, "--steady", "--out", "-");
  }
}
