package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.JsonSchema;
import org.thiosim.files.Shape;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.Plant;
import org.thiosim.kinetics.Kinetics;
import org.thiosim.studies.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Prints a JSON Schema, with which an editor completes and checks a kind of file.",
    footer = "  thiosim schema plant > plant.schema.json")
final class SchemaCommand implements Runnable {
  /** In lower case, since help and completion show these names. */
  enum Kind {
    plant,
    kinetics,
    study
  }

  private final Terminal terminal;
  private final Supplier<Catalog> catalog;

  @Parameters(paramLabel = "KIND", description = "plant, kinetics or study.")
  private @Nullable Kind kind;

  SchemaCommand(Terminal terminal, Supplier<Catalog> catalog) {
    this.terminal = terminal;
    this.catalog = catalog;
  }

  @Override
  public void run() {
    Shape shape =
        switch (requireNonNull(kind)) {
          case plant -> Plant.form(catalog.get());
          case kinetics -> Kinetics.form();
          case study -> Study.form();
        };
    terminal.print(JsonSchema.of("Thiosim " + kind + " file", shape));
  }
}
