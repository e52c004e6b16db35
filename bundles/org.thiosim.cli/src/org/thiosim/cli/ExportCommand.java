package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.fmi.FmuBinaries;
import org.thiosim.fmi.FmuContents;
import org.thiosim.fmi.FmuDocumentation;
import org.thiosim.fmi.FmuExport;
import org.thiosim.fmi.PlantExport;
import org.thiosim.fmi.SspExport;
import org.thiosim.studies.validation.Validation;
import org.thiosim.studies.validation.ValidationCase;
import org.thiosim.studies.validation.ValidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes a plant, or one unit of it, as an FMI 2.0 co-simulation unit.",
    footer = {
      "  thiosim export examples/eerbeek.yaml --out plant.fmu",
      "  thiosim export examples/eerbeek.yaml --unit absorber --out absorber.fmu",
      "  thiosim export examples/eerbeek.yaml --out plant.ssp"
    })
final class ExportCommand implements Runnable {
  private final Terminal terminal;
  private final Supplier<Catalog> catalog;

  @Parameters(paramLabel = "PLANT", description = "A plant file.")
  private @Nullable Path file;

  @Option(
      names = "--unit",
      paramLabel = "NAME",
      description = "Exports this unit alone. What it gets from the plant becomes inputs.")
  private @Nullable String unit;

  @Option(
      names = "--without-sources",
      description = "Gives the unit a port in place of the sources that feed it.")
  private boolean withoutSources;

  @Option(
      names = "--out",
      paramLabel = "FILE.fmu",
      required = true,
      description = "The FMU to write; or with .ssp, a package of one FMU for each unit.")
  private @Nullable Path out;

  @Option(
      names = "--platforms",
      paramLabel = "NAME",
      split = ",",
      description =
          "Some of linux64, win64, darwin64 and aarch64-darwin. By default, all that are at hand.")
  private List<String> platforms = new ArrayList<>();

  @Option(
      names = "--interpreted",
      description = "Uses no C compiler: the binary for this machine interprets the model too.")
  private boolean interpreted;

  @Option(
      names = "--validate",
      description = "Runs the shipped validation cases of its models, for the FMU's manual.")
  private boolean validate;

  @Mixin private PlantOptions changes = new PlantOptions();

  ExportCommand(Terminal terminal, Supplier<Catalog> catalog) {
    this.terminal = terminal;
    this.catalog = catalog;
  }

  @Override
  public void run() {
    Path target = requireNonNull(out);
    String name = target.toString().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".fmu") && !name.endsWith(".ssp")) {
      throw new InputException(
          Location.of("--out " + target),
          "the name of an FMU must end in .fmu, or that of a package in .ssp");
    }
    if (withoutSources && unit == null) {
      throw new InputException(Location.of("--without-sources"), "is for one unit; add --unit");
    }
    new OutputPaths().protect(requireNonNull(file), "the plant file").claim("--out", target);
    Plant plant = changes.read(file, catalog.get());
    if (name.endsWith(".ssp")) {
      writePackage(plant, target);
      return;
    }
    PlantExport export =
        unit == null
            ? PlantExport.of(plant)
            : PlantExport.ofPart(plant, unit, plant.exchangeModel(unit, !withoutSources));
    export.notes().forEach(note -> terminal.note(PlantOptions.withHint(note)));
    FmuExport fmu = validate ? validated(export.fmu()) : export.fmu();
    terminal.status("Making the FMU");
    FmuContents contents = fmu.writeTo(target, new FmuBinaries(platforms, interpreted));
    terminal.print(
        """
        Wrote %s (%s kB): %s, FMI 2.0 co-simulation
        Binaries: %s; sources
        Inputs: %s, parameters: %s, outputs: %s, local variables: %s, unknowns: %s\
        """
            .formatted(
                target,
                Math.round(contents.bytes() / 1000.0),
                contents.modelIdentifier(),
                contents.binariesInWords(),
                contents.inputs(),
                contents.parameters(),
                contents.outputs(),
                contents.locals(),
                contents.unknowns()));
  }

  private void writePackage(Plant plant, Path target) {
    if (unit != null || validate) {
      throw new InputException(
          Location.of("--out " + target),
          "--unit and --validate are for one FMU, not for a package");
    }
    SspExport done =
        SspExport.write(
            plant,
            target,
            new FmuBinaries(platforms, interpreted),
            part -> terminal.status("Making the FMU of " + part));
    done.notes().forEach(note -> terminal.note(PlantOptions.withHint(note)));
    terminal.print(
        "Wrote %s (%s kB): SSP 1.0\nFMUs: %s"
            .formatted(
                target, Math.round(done.bytes() / 1000.0), String.join(", ", done.components())));
  }

  private FmuExport validated(FmuExport fmu) {
    terminal.status("Running the validation cases");
    List<ValidationCase> cases =
        ValidateCommand.shipped().stream().map(ValidationCase::read).toList();
    return fmu.withValidation(
        new Validation(catalog.get())
            .evidenceFor(fmu.documentation().models(), cases).stream()
                .map(
                    result ->
                        new FmuDocumentation.Evidence(
                            result.source().title(),
                            ValidationReport.table(result),
                            ValidationReport.remarks(result)))
                .toList());
  }
}
