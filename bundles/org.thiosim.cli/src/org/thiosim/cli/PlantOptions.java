package org.thiosim.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.Plant;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a plant, which all commands that take one share. */
final class PlantOptions {
  private static final Pattern TABLE_OPTION =
      Pattern.compile("option '(\\w+\\.table_options\\.[\\w-]+)'");

  @Mixin private RunTimes times = new RunTimes();

  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      description = "Changes a value. A bare number is in the variable's declared unit.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--input",
      paramLabel = "SOURCE=TABLE",
      description =
          "Feeds a unit from a table whose columns are named as its settings. See 'thiosim data"
              + " --help' for the options of a table.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--parameters",
      paramLabel = "FILE.yaml",
      description = "Takes the values of a parameter set, such as a fit saves. --set counts first.")
  private List<Path> parameterSets = new ArrayList<>();

  /** A message that also tells how to give the table option that it names, if it names one. */
  static String withHint(String message) {
    Matcher option = TABLE_OPTION.matcher(message);
    return option.find() ? message + " (--set " + option.group(1) + "=VALUE)" : message;
  }

  /** Reads a plant and changes it. Of two changes to one path the later counts. */
  Plant read(Path file, Catalog catalog) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".ssp") || name.endsWith(".fmu")) {
      throw new InputException(
          Location.of(file.toString()),
          name.endsWith(".ssp")
              ? "is no plant file; 'thiosim import' makes one of it"
              : "is no plant file; see 'thiosim fmu --help'");
    }
    Plant plant = Plant.read(file, catalog);
    for (Path set : parameterSets) {
      plant = plant.with(ParameterSet.read(set));
    }
    for (String argument : inputs) {
      Assignment input = Assignment.parse("--input", argument, "feed=influent.csv");
      if (plant.changes().containsKey(input.name() + ".table")) {
        throw new InputException(
            input.origin(), "'" + input.name() + "' takes one table; join the two in one file");
      }
      Path table = FileProblems.resolve(Path.of(""), input.value());
      plant = plant.withTable(input.name(), table, input.origin());
    }
    for (String argument : settings) {
      Assignment change = Assignment.parse("--set", argument, "biogas.flow=500");
      plant = plant.with(change.name(), change.value(), change.origin());
    }
    return times.applyTo(plant);
  }

  boolean givesAny() {
    return times.givesAny() || !settings.isEmpty() || !inputs.isEmpty() || !parameterSets.isEmpty();
  }

  boolean givesTimes() {
    return times.givesTimes();
  }
}
