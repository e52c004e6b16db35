package org.thiosim.benchmarks.bsm2;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thiosim.flowsheet.Plant;
import org.thiosim.fmi.FmuBinaries;
import org.thiosim.fmi.FmuFile;
import org.thiosim.fmi.ModelDescription;
import org.thiosim.fmi.PlantExport;

/** The digester as an FMU, stepped from sample to sample by {@code fmu_driver.c}. */
final class Fmu implements Contender {
  private static final Pattern GUID = Pattern.compile("guid=\"([^\"]+)\"");

  private final NativeDriver driver;
  private final List<String> arguments = new ArrayList<>();

  Fmu(Plant plant, boolean interpreted, Path parent) throws IOException {
    Path folder = Files.createDirectories(parent.resolve(interpreted ? "interpreted" : "compiled"));
    Path file = folder.resolve("digester.fmu");
    PlantExport.of(plant).fmu().writeTo(file, new FmuBinaries(List.of("linux64"), interpreted));
    Path library = folder.resolve("library.so");
    try (FileSystem zip = FileSystems.newFileSystem(file);
        Stream<Path> binaries = Files.list(zip.getPath("binaries/linux64"))) {
      Files.copy(binaries.findFirst().orElseThrow(), library, StandardCopyOption.REPLACE_EXISTING);
      String xml = Files.readString(zip.getPath("modelDescription.xml"));
      String guid = GUID.matcher(xml).results().findFirst().orElseThrow().group(1);
      arguments.addAll(List.of(library.toString(), folder.toUri().toString(), guid));
      if (interpreted) {
        Files.write(
            folder.resolve("model.bin"), Files.readAllBytes(zip.getPath("resources/model.bin")));
      }
    }
    ModelDescription description = FmuFile.open(file).description();
    Scenario.FEED.forEach(name -> arguments.add(reference(description, "feed." + name)));
    Scenario.STATES.forEach(name -> arguments.add(reference(description, "digester." + name)));
    driver = NativeDriver.compile("fmu_driver", folder, "-ldl");
  }

  @Override
  public Outcome run(Scenario scenario, double tolerance, int runs) throws IOException {
    return driver.run(scenario, tolerance, runs, true, arguments);
  }

  private static String reference(ModelDescription description, String name) {
    return description.variables().stream()
        .filter(variable -> variable.name().equals(name))
        .map(variable -> String.valueOf(variable.valueReference()))
        .findFirst()
        .orElseThrow();
  }
}
