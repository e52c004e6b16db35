package org.thiosim.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.testing.Checkout;

/** Each limit is refused by name, and is the one that the manual states. */
class LimitsTest {
  static Stream<Arguments> excesses() {
    String kinetics = Samples.KINETICS;
    String plant = Samples.FILLING;
    return Stream.of(
        excess("8 MB", plant + "#".repeat(8 << 20)),
        excess("32", plant + "layout: " + "[".repeat(40)),
        excess("50000 characters", plant.replace("<slowly>", "x".repeat(50_001))),
        excess(
            "1000000",
            plant
                + "layout:\n  a0: &a0 [x, x]\n"
                + repeated(30, i -> "  a%1$s: &a%1$s [*a%2$s, *a%2$s]\n".formatted(i + 1, i))),
        excess("1e8 rows", plant.replace("0.3 h", "1e-9 s")),
        excess(
            "200000",
            plant
                .replace(
                    "units:\n",
                    "units:\n"
                        + repeated(
                            20, i -> "  p" + i + ": {type: pipe, volume: 1 m3, cells: 2000}\n"))
                .replace("feed -> ", "feed -> " + repeated(20, i -> "p" + i + " -> "))),
        excess(
            "10000",
            plant.replace(
                "units:\n",
                "units:\n" + repeated(10_000, i -> "  u" + i + ": {type: gas-sink}\n"))),
        excess(
            "1000",
            kinetics.replace(
                "components:\n",
                "components:\n" + repeated(1000, i -> "  c" + i + ": {formula: S, unit: mM}\n"))),
        excess("4000 characters", kinetics.replace("k * HS", "k * HS" + " * 1".repeat(1000))),
        excess("100", kinetics.replace("k * HS", "(".repeat(101) + "k * HS" + ")".repeat(101))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("excesses")
  void refuses(String limit, String text, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("large.yaml"), text);
    Outcome.of("check", file).refused(file.toString(), "limit of " + limit);
    String manual =
        Files.readString(Checkout.file("docs/limits.md")).replaceAll("(\\d),(?=\\d)", "$1");
    assertTrue(manual.contains("| " + limit + " "), limit);
  }

  private static Arguments excess(String limit, String text) {
    return Arguments.of(limit, text);
  }

  private static String repeated(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }
}
