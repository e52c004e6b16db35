package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.StudyKind;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The root command, which both {@link Application} and {@link Main} run. */
@Command(
    name = "thiosim",
    description = "Simulates the biological removal of H2S from gas.",
    footer = {"  thiosim run examples/eerbeek.yaml", "  thiosim run --help"})
final class ThiosimCommand implements Runnable {
  private static final String VERSION = "Thiosim 0.1.0";
  private static final int HELP_WIDTH = 100;

  private final Terminal terminal;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = {"-V", "--version"},
      description = "Prints the version.")
  private boolean version;

  @Option(
      names = "--trace",
      scope = ScopeType.INHERIT,
      order = 100,
      description = "Adds Java's stack trace to an error.")
  private boolean trace;

  @SuppressWarnings("UnusedVariable") // picocli reads it.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 101,
      description = "Prints this help.")
  private boolean help;

  ThiosimCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs on the standard streams, and returns the exit status. */
  static int execute(Supplier<Catalog> catalog, String... arguments) {
    return Interruption.guard(() -> execute(Terminal.ofProcess(), catalog, arguments));
  }

  static int execute(Terminal terminal, Supplier<Catalog> catalog, String... arguments) {
    ThiosimCommand root = new ThiosimCommand(terminal);
    try {
      StringWriter help = new StringWriter();
      Supplier<Catalog> told = () -> withProblemsTold(catalog.get(), terminal);
      // Describing the other commands to picocli would take a tenth of a short run.
      boolean runs = arguments.length > 0 && arguments[0].equals("run");
      CommandLine commands = runs ? configured(root.withRunOnly(told)) : root.commands(told);
      commands.setOut(new PrintWriter(help));
      int status = new CommandLine.RunLast().execute(commands.parseArgs(arguments));
      if (!help.toString().isEmpty()) {
        terminal.print(help.toString().stripTrailing());
      }
      return status;
    } catch (ParameterException mistake) {
      return Failures.reportUsage(mistake, terminal);
    } catch (CommandLine.ExecutionException wrapped) {
      return Failures.report(
          Objects.requireNonNullElse(wrapped.getCause(), wrapped), terminal, root.trace);
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, terminal, root.trace);
    } finally {
      terminal.status("");
    }
  }

  @Override
  public void run() {
    terminal.print(
        version ? VERSION : requireNonNull(spec).commandLine().getUsageMessage().stripTrailing());
  }

  CommandLine commands(Supplier<Catalog> catalog) {
    CommandLine root =
        withRunOnly(catalog)
            .addSubcommand(new WorkbenchCommand())
            .addSubcommand(new RatesCommand(terminal, catalog))
            .addSubcommand(new CheckCommand(terminal, catalog))
            .addSubcommand(new ListCommand(terminal, catalog))
            .addSubcommand(new DescribeCommand(terminal, catalog))
            .addSubcommand(DataCommand.withOptions(terminal))
            .addSubcommand(new ValidateCommand(terminal, catalog))
            .addSubcommand(new ExportCommand(terminal, catalog))
            .addSubcommand(new ImportCommand(terminal))
            .addSubcommand(
                new CommandLine(new FmuCommand())
                    .addSubcommand(new FmuCheckCommand(terminal))
                    .addSubcommand(new FmuRunCommand(terminal)));
    for (StudyKind kind : StudyKind.values()) {
      root.addSubcommand(StudyCommand.of(kind, terminal, catalog));
    }
    root.addSubcommand(new SchemaCommand(terminal, catalog))
        .addSubcommand(new CompletionCommand(terminal));
    return configured(root);
  }

  private CommandLine withRunOnly(Supplier<Catalog> catalog) {
    return new CommandLine(this).addSubcommand(new RunCommand(terminal, catalog));
  }

  private static CommandLine configured(CommandLine root) {
    styleHelp(root);
    return root.setExpandAtFiles(false)
        .setInterpolateVariables(false)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
  }

  private static void styleHelp(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .width(HELP_WIDTH)
        .longOptionsMaxWidth(24)
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footerHeading("%nFor example:%n");
    command.getSubcommands().values().forEach(ThiosimCommand::styleHelp);
  }

  private static Catalog withProblemsTold(Catalog catalog, Terminal terminal) {
    catalog.problems().forEach(terminal::warn);
    return catalog;
  }
}
