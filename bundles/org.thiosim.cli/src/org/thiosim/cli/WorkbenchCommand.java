package org.thiosim.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The help of the workbench. The launcher starts the window itself, with other bundles. */
@Command(
    name = "workbench",
    description = "Opens the window in which plants are drawn, run, studied and exported.",
    footer = {"  thiosim workbench", "  thiosim workbench examples/eerbeek.yaml"})
final class WorkbenchCommand implements Runnable {
  @SuppressWarnings("UnusedVariable") // picocli describes it.
  @Parameters(
      paramLabel = "PLANT|STUDY",
      arity = "0..1",
      description = "A plant or study file to open.")
  private @Nullable Path file;

  @Override
  public void run() {
    throw new InputException("the workbench starts only as 'thiosim workbench [PLANT|STUDY]'");
  }
}
