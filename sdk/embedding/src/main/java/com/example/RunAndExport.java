package com.example;

import java.nio.file.Path;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.fmi.FmuCheck;
import org.thiosim.fmi.PlantExport;

/** Prints the results at the end of a plant's run, and writes the plant as an FMU. */
public final class RunAndExport {
  private RunAndExport() {}

  public static void main(String[] arguments) {
    Plant plant = Plant.read(Path.of(arguments[0]), Catalog.onClassPath());
    PlantModel model = plant.model();
    RunSummary end = model.run((time, values) -> {});
    model.results().stream()
        .map(result -> result.variable().path())
        .forEach(path -> System.out.println(path + " = " + end.value(path)));

    Path fmu = Path.of("target", plant.name() + ".fmu");
    PlantExport.of(plant).fmu().writeTo(fmu);
    System.out.println(fmu + (FmuCheck.of(fmu).passed() ? " passes" : " fails") + " its check");
  }
}
