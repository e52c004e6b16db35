package org.thiosim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.Plant;
import org.thiosim.fmi.ExportChoice;
import org.thiosim.fmi.FmuExport;

class ExportChoiceTest {
  @Test
  void aUnitKeepsThePortsWhoseVariablesAreAllKept(@TempDir Path folder) throws IOException {
    Plant plant = Plant.read(Samples.filling(folder), Outcome.CATALOG);
    ExportChoice choice = new ExportChoice(plant, Optional.of("pump"));
    Set<String> paths = new HashSet<>();
    Stream.concat(choice.inputs().stream(), choice.usualOutputs().stream())
        .forEach(variable -> paths.add(variable.path()));
    assertEquals(List.of("liquid_in", "liquid_out"), portsOf(choice.keeping(paths)));

    paths.remove("pump.liquid_in.SO4");
    assertEquals(List.of("liquid_out"), portsOf(choice.keeping(paths)));
  }

  private static List<String> portsOf(FmuExport fmu) {
    return fmu.cut().orElseThrow().openings().stream().map(each -> each.port().name()).toList();
  }
}
