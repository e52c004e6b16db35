package org.thiosim.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.Tools;

/** Holds the README and the manual to the product. */
class ManualTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^(?: {4})?(?:\\./)?thiosim (.+)$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
  private static final Pattern EXAMPLE = Pattern.compile("examples/[\\w/.-]+\\.\\w+");

  /** A command that the page says takes long or needs more, and one that opens a window. */
  private static final Pattern NOT_RUN = Pattern.compile("^workbench|# (takes|needs) ");

  /** Each page's commands run in their order, in a folder of its own. */
  @Test
  void theCommandsRunAsTheyAreShown(@TempDir Path scratch) throws IOException {
    Tools.require("cc");
    Path product = Product.home();
    List<String> failures =
        pages().parallelStream().flatMap(page -> failuresOf(page, product, scratch)).toList();
    assertEquals("", String.join("\n", failures));
  }

  @Test
  void everyLinkAndExampleExists() throws IOException {
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (MatchResult link : LINK.matcher(text).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertTrue(
            Files.exists(target)
                && (link.group(2) == null || anchorsOf(target).contains(link.group(2))),
            page + " links to " + link.group());
      }
      EXAMPLE.matcher(text).results().forEach(example -> Checkout.file(example.group()));
    }
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(Checkout.file("README.md"));
    for (Path page : pages().subList(1, pages().size())) {
      String link = "(" + Checkout.root().relativize(page) + ")";
      assertTrue(readme.contains(link.replace(File.separatorChar, '/')), link);
    }
  }

  private static Stream<String> failuresOf(Path page, Path product, Path scratch) {
    try {
      Path folder = Files.createTempDirectory(scratch, "page");
      Files.createSymbolicLink(folder.resolve("examples"), Checkout.file("examples"));
      Matcher command = COMMAND.matcher(Files.readString(page).replaceAll(" \\\\\n +", " "));
      while (command.find()) {
        String arguments = command.group(1);
        String run = NOT_RUN.matcher(arguments).find() ? optionsOnly(arguments) : arguments;
        String launcher = product.resolve("thiosim").toString();
        ProcessBuilder shell = Product.command(Path.of("sh"), "-c", "\"$0\" " + run, launcher);
        // Commands this short end before the optimising compiler pays.
        shell.environment().put("THIOSIM_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Outcome outcome = Outcome.of(shell.directory(folder.toFile()));
        if (outcome.status() != 0) {
          return Stream.of("%s: thiosim %s%n%s".formatted(page, arguments, outcome.err()));
        }
      }
      return Stream.empty();
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    } catch (InterruptedException cause) {
      throw new IllegalStateException(cause);
    }
  }

  /** The help of the command must name each option that the page gives it. */
  private static String optionsOnly(String arguments) {
    String command = arguments.replaceFirst("^((?:fmu )?\\w+).*", "$1");
    StringBuilder script = new StringBuilder(command + " --help >help");
    Pattern.compile("--[a-z-]+")
        .matcher(arguments)
        .results()
        .forEach(option -> script.append(" && grep -qe ").append(option.group()).append(" help"));
    return script.toString();
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return HEADING
        .matcher(Files.readString(page))
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  /** The README, and then the manual. */
  private static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of(Checkout.file("README.md")),
            Product.filesUnder(Checkout.file("docs")).stream()
                .filter(file -> file.toString().endsWith(".md")))
        .toList();
  }
}
