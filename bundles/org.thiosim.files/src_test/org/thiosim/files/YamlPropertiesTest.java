package org.thiosim.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class YamlPropertiesTest {
  @Property(seed = "1", tries = 3000)
  void anyTextIsReadOrRefusedWithItsPlace(@ForAll("soups") String text) {
    try {
      assertEquals("a.yaml", Yaml.parse("a.yaml", text).location().source());
    } catch (InputException refusal) {
      assertEquals("a.yaml", refusal.location().orElseThrow().source());
      assertFalse(refusal.getMessage().matches("(?s).*[\\p{Cc}\\p{Cf}&&[^\\n]].*"));
    }
  }

  @Property(seed = "2", tries = 500)
  void anyBytesAreReadOrRefusedWithTheirLine(@ForAll byte[] bytes) throws IOException {
    try {
      assertTrue(TextFile.read("a", new ByteArrayInputStream(bytes)).length() <= bytes.length);
    } catch (InputException refusal) {
      assertTrue(refusal.location().orElseThrow().line() > 0);
    }
  }

  @Property(seed = "3", tries = 150)
  void aDocumentReadsTheSameHoweverItIsSaved(
      @ForAll("documents") Map<String, List<String>> document,
      @ForAll("encodings") Charset encoding,
      @ForAll("lineEnds") String lineEnd,
      @ForAll boolean marked,
      @ForAll boolean flow,
      @ForAll @IntRange(min = 1000, max = 1030) int comment)
      throws IOException {
    StringBuilder text = new StringBuilder(marked ? "\uFEFF" : "");
    text.append("#".repeat(comment)).append("🧪🧪").append(lineEnd);
    document.forEach(
        (name, values) -> {
          String item = lineEnd + "  - '";
          text.append(name).append(':');
          text.append(
              (flow ? " ['" : item)
                  + String.join(flow ? "', '" : "'" + item, values)
                  + (flow ? "']" : "'"));
          text.append(lineEnd);
        });
    byte[] bytes = text.toString().getBytes(encoding);

    Yaml.Mapping read =
        Yaml.parse("a", TextFile.read("a", new ByteArrayInputStream(bytes))).asMapping("it");
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (String name : read.names()) {
      found.put(name, read.list(name).stream().map(value -> value.asScalar(name).text()).toList());
    }
    assertEquals(document, found);
  }

  @Property(seed = "4", tries = 1000)
  void aNumberReadsBackExactly(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
    if (Double.isFinite(value)) {
      assertEquals(value, Numbers.parse(Double.toString(value)));
      assertEquals(value, Numbers.parse(Numbers.rounded(value, 17)), 0);
    }
  }

  @Provide
  Arbitrary<String> soups() {
    return Arbitraries.of(
            "a",
            "1",
            "1,5",
            ": ",
            ":",
            ", ",
            ",",
            "- ",
            "\n",
            "\n  ",
            "\r",
            "\t",
            " ",
            "{",
            "}",
            "[",
            "]",
            "&x ",
            "*x",
            "!t ",
            "? ",
            "?",
            "'",
            "\"",
            "\\",
            "\\U",
            "\\x",
            "FFFFFFFF",
            "#",
            "|",
            ">",
            "---",
            "...",
            "%",
            "%YAML 1.",
            "µ",
            "🧪",
            "\u0000",
            "\u001B",
            "\u200B",
            "\uFEFF",
            "\u2028")
        .list()
        .ofMaxSize(14)
        .map(parts -> String.join("", parts));
  }

  @Provide
  Arbitrary<Map<String, List<String>>> documents() {
    Arbitrary<String> value =
        Arbitraries.strings().withChars("az09.,#{}[]-%³°µ版").ofMinLength(1).ofMaxLength(12);
    return Arbitraries.maps(
            Arbitraries.strings().alpha().ofMinLength(1).ofMaxLength(8),
            value.list().ofMinSize(1).ofMaxSize(4))
        .ofMinSize(1)
        .ofMaxSize(6);
  }

  @Provide
  Arbitrary<Charset> encodings() {
    return Arbitraries.of("UTF-8", "UTF-16LE", "UTF-16BE").map(Charset::forName);
  }

  @Provide
  Arbitrary<String> lineEnds() {
    return Arbitraries.of("\n", "\r\n", "\r");
  }
}
