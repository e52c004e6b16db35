package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.FileKind;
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
import org.thiosim.studies.validation.CaseResult;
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
      "  thiosim export examples/eerbeek.yaml --out plant.ssp",
      "  thiosim export absorber.yaml settler.yaml --validate --out fmus"
    })
final class ExportCommand implements Runnable {
  private final Terminal terminal;
  private final Supplier<Catalog> catalog;

  @Parameters(paramLabel = "PLANT", arity = "1..*", description = "A plant file, or several.")
  private List<Path> files = new ArrayList<>();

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
      description =
          "The FMU to write; or with .ssp, a package of one FMU for each unit. For several plants, the folder in which each gets an FMU of its name.")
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
    if (withoutSources && unit == null) {
      throw new InputException(Location.of("--without-sources"), "is for one unit; add --unit");
    }
    OutputPaths paths = new OutputPaths();
    files.forEach(file -> paths.protect(file, "the plant file"));
    Map<Path, FmuExport> fmus = new LinkedHashMap<>();
    for (Path file : files) {
      Path target = files.size() == 1 ? onlyTarget() : targetInFolder(file);
      paths.claim("--out", target);
      Plant plant = changes.read(file, catalog.get());
      if (endsIn(target, ".ssp")) {
        writePackage(plant, target);
      } else {
        fmus.put(target, fmuOf(plant));
      }
    }
    if (validate) {
      List<CaseResult> results = validationOf(fmus.values());
      fmus.replaceAll((target, fmu) -> withEvidence(fmu, results));
    }
    fmus.forEach(this::write);
  }

  private Path onlyTarget() {
    if (!endsIn(requireNonNull(out), ".fmu") && !endsIn(out, ".ssp")) {
      throw new InputException(
          Location.of("--out " + out),
          "the name of an FMU must end in .fmu, or that of a package in .ssp");
    }
    return out;
  }

  private Path targetInFolder(Path file) {
    if (!Files.isDirectory(requireNonNull(out))) {
      throw new InputException(
          Location.of("--out " + out), "for several plants this must be a folder that exists");
    }
    return out.resolve(FileKind.nameOf(file) + ".fmu");
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private FmuExport fmuOf(Plant plant) {
    PlantExport export =
        unit == null
            ? PlantExport.of(plant)
            : PlantExport.ofPart(plant, unit, plant.exchangeModel(unit, !withoutSources));
    export.notes().forEach(note -> terminal.note(PlantOptions.withHint(note)));
    return export.fmu();
  }

  private void write(Path target, FmuExport fmu) {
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

  /** Each case runs once, however many of the FMUs share its model. */
  private List<CaseResult> validationOf(Collection<FmuExport> fmus) {
    terminal.status("Running the validation cases");
    return new Validation(catalog.get())
        .evidenceFor(
            fmus.stream().flatMap(fmu -> fmu.documentation().models().stream()).toList(),
            ValidateCommand.shipped().stream().map(ValidationCase::read).toList());
  }

  private static FmuExport withEvidence(FmuExport fmu, List<CaseResult> results) {
    return fmu.withValidation(
        results.stream()
            .filter(
                result ->
                    !Collections.disjoint(result.source().models(), fmu.documentation().models()))
            .map(
                result ->
                    new FmuDocumentation.Evidence(
                        result.source().title(),
                        ValidationReport.table(result),
                        ValidationReport.remarks(result)))
            .toList());
  }
}
