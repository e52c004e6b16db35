package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.Tools;
import picocli.CommandLine;

/** Holds every command, those that are added later too, to a help whose examples are valid. */
class HelpTest {
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

  static Stream<String> commands() {
    return namesUnder(parser());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasExamplesThatTheCommandTakes(String command) {
    String help = Outcome.of(arguments(command + " --help").toArray()).succeeded().out();
    assertTrue(help.startsWith("Usage: " + command), help);
    String examples = help.split("For example:\n", 2)[1].replace("\\\n", " ");
    assertTrue(examples.startsWith("  " + command), help);

    for (String example : examples.lines().toList()) {
      List<String> arguments = arguments(example);
      assertDoesNotThrow(() -> parser().parseArgs(arguments.toArray(String[]::new)), example);
      arguments.stream()
          .filter(word -> word.startsWith("examples/"))
          .forEach(file -> assertTrue(Files.exists(Checkout.file(file))));
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void manualListsTheCommand(String command) throws Exception {
    assertTrue(
        Files.readString(Checkout.file("docs/commands.md")).contains("`" + command), command);
  }

  @Test
  void bashCompletesCommandsOptionsAndFiles(@TempDir Path folder) throws Exception {
    Tools.require("bash");
    Files.writeString(folder.resolve("script"), Outcome.of("completion").succeeded().out());
    Files.createFile(folder.resolve("plant.yaml"));

    assertEquals("describe", completed(folder, "desc"));
    assertEquals("--steady", completed(folder, "run --st"));
    assertEquals("plant.yaml", completed(folder, "run pl"));
  }

  private static String completed(Path folder, String typed) throws Exception {
    String script =
        """
        source ./script
        COMP_LINE="thiosim $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_thiosim
        echo "${COMPREPLY[@]}"
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", script, "bash", typed)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    return new String(bash.getInputStream().readAllBytes(), UTF_8).strip();
  }

  /** As a shell passes them: without the program, the quotes and a redirection. */
  private static List<String> arguments(String example) {
    return WORD.matcher(example.replaceFirst(" > .*", ""))
        .results()
        .map(word -> word.group(word.group(1) == null ? 2 : 1))
        .skip(1)
        .toList();
  }

  private static Stream<String> namesUnder(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpTest::namesUnder));
  }

  private static CommandLine parser() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new ThiosimCommand(new Terminal(nowhere, nowhere, UTF_8, false))
        .commands(() -> Outcome.CATALOG);
  }
}
