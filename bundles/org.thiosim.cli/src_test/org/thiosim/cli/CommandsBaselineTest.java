package org.thiosim.cli;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.thiosim.testing.Baseline;

class CommandsBaselineTest {
  /** Deeper lines carry on a description. */
  private static final Pattern FLAGS =
      Pattern.compile("(?m)^[ *]{2}(?:(-\\w), | {4})(--[\\w-]+=?)");

  private static final Pattern COMMAND = Pattern.compile("(?m)^ {2}(\\w[\\w-]*) {2}");

  private final Baseline baseline = new Baseline();

  @Test
  void keepsTheCommandsAndFlagsThatItsHelpShows() throws IOException {
    add("thiosim");
    baseline.check("commands.txt");
  }

  private void add(String command) {
    List<String> words = List.of((command + " --help").split(" "));
    Outcome outcome = Outcome.of(words.subList(1, words.size()).toArray()).succeeded();
    String help = outcome.out().split("For example:", 2)[0];
    FLAGS.matcher(help).results().forEach(flags -> baseline.add(command, flags.group().strip()));
    if (help.contains("\nCommands:")) {
      COMMAND
          .matcher(help.substring(help.indexOf("\nCommands:")))
          .results()
          .forEach(name -> add(command + " " + name.group(1)));
    }
  }
}
