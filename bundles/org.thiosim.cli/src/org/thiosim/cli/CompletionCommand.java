package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a script with which Bash and Zsh complete commands, options and files.",
    footer = "  thiosim completion > thiosim-completion.bash")
final class CompletionCommand implements Runnable {
  private final Terminal terminal;

  @Spec private @Nullable CommandSpec spec;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    CommandSpec root = requireNonNull(spec).root();
    terminal.print(AutoComplete.bash(root.name(), root.commandLine()).stripTrailing());
  }
}
