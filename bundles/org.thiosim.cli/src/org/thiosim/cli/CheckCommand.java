package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.FileKind;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.kinetics.RateSheet;
import org.thiosim.studies.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Checks a plant and solves its start, or checks a kinetics or a study file.",
    footer = {"  thiosim check examples/eerbeek.yaml", "  thiosim check my-kinetics.yaml"})
final class CheckCommand implements Runnable {
  private final Terminal terminal;
  private final Supplier<Catalog> catalog;

  @Parameters(paramLabel = "PLANT", description = "A plant, kinetics or study file.")
  private @Nullable Path file;

  @Mixin private PlantOptions changes = new PlantOptions();

  CheckCommand(Terminal terminal, Supplier<Catalog> catalog) {
    this.terminal = terminal;
    this.catalog = catalog;
  }

  @Override
  public void run() {
    if (isKinetics(requireNonNull(file))) {
      if (changes.givesAny()) {
        throw new InputException(
            Location.of(file.toString()),
            "is a kinetics, and these options are for plants; 'thiosim rates' takes --set");
      }
      check(Kinetics.read(file, catalog.get()::kineticsText));
    } else if (FileKind.STUDY.matches(Yaml.read(file))) {
      checkStudy(file);
    } else {
      check(changes.read(file, catalog.get()));
    }
  }

  private void checkStudy(Path path) {
    if (changes.givesAny()) {
      throw new InputException(
          Location.of(path.toString()), "is a study, and these options are for plants");
    }
    Study study = Study.read(path, catalog.get());
    terminal.print(
        "%s is a sound study; 'thiosim %s' runs it.".formatted(study.name(), study.kind().key()));
  }

  private static boolean isKinetics(Path file) {
    Yaml document = Yaml.read(file);
    return FileKind.KINETICS.matches(document) && !FileKind.PLANT.matches(document);
  }

  private void check(Kinetics kinetics) {
    RateSheet.of(kinetics, List.of()).warnings().forEach(terminal::warn);
    terminal.print(
        """
        %s is a sound kinetics.
        Components: %s, parameters: %s, processes: %s, of which with a declared imbalance: %s\
        """
            .formatted(
                file,
                kinetics.components().size(),
                kinetics.parameters().size(),
                kinetics.processes().size(),
                kinetics.processes().stream()
                    .filter(each -> !each.imbalances().isEmpty())
                    .count()));
  }

  private void check(Plant plant) {
    PlantModel model = plant.model();
    model.notes().forEach(note -> terminal.note(PlantOptions.withHint(note)));
    if (model.runSettings().until().isPresent()) {
      model.checkRun();
    } else {
      terminal.note("the run has no end, so 'thiosim run' needs --until or --steady");
    }
    boolean solvable = model.partnerFiles().isEmpty();
    if (solvable) {
      model.start().warnings().forEach(terminal::warn);
    }
    List<List<String>> units = new ArrayList<>();
    plant.units().forEach((name, type) -> units.add(List.of(name, type.name())));
    new Layout(terminal)
        .table(List.of("Unit", "Type"), units)
        .lines(
            """
            %s is a sound plant%s.
            Units: %s, unknowns: %s, parameters: %s, inputs that vary: %s, results: %s\
            """
                .formatted(
                    file,
                    solvable
                        ? ", and its start can be solved"
                        : ". Its FMUs were not loaded, so its start was not solved",
                    units.size(),
                    model.unknownCount(),
                    model.system().parameters().size(),
                    model.scheduledPaths().size(),
                    model.results().size()))
        .print();
  }
}
