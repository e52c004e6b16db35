package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thiosim.testing.Checkout;

/** Keeps {@code THIRD-PARTY.md} in step with the jars of the product. */
class LicencesTest {
  @Test
  void everyJarOfOthersIsListed() throws IOException {
    List<String> listed = listed();
    assertEquals(
        List.of(),
        shipped().stream().filter(jar -> listed.stream().noneMatch(jar::matches)).toList());
  }

  @Test
  void everyListedJarIsShipped() throws IOException {
    List<String> shipped = shipped();
    assertEquals(
        List.of(),
        listed().stream()
            .filter(pattern -> shipped.stream().noneMatch(jar -> jar.matches(pattern)))
            .toList());
  }

  private static List<String> shipped() throws IOException {
    return Product.bundlesIn(Product.home()).stream()
        .filter(name -> !name.startsWith("org.thiosim."))
        .toList();
  }

  /** The names in the table's last column, as regular expressions. */
  private static List<String> listed() throws IOException {
    return Files.readAllLines(Checkout.file("THIRD-PARTY.md")).stream()
        .filter(line -> line.startsWith("| "))
        .flatMap(row -> Pattern.compile("`(.+?)`").matcher(row.split("\\|")[3]).results())
        .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
        .toList();
  }
}
