package org.thiosim.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.equipment.Declaration;
import org.thiosim.flowsheet.equipment.Equipment;
import org.thiosim.flowsheet.equipment.EquipmentType;
import org.thiosim.kinetics.KineticsLibrary;
import org.thiosim.testing.Checkout;
import org.thiosim.testing.Tools;

class CommandsTest {
  @TempDir private Path folder;

  @Test
  void tellsThatAnFmuKeepsTheSteadyStartOfItsExport() throws IOException {
    Tools.require("cc");
    Path plant = Samples.reactor(folder);
    Outcome.of("export", plant, "--set", "run.start=steady", "--out", folder.resolve("r.fmu"))
        .succeeded()
        .told("steady state for the values at export", "run.steady_start");
  }

  @Test
  void exportsSeveralPlantsIntoAFolder() throws IOException {
    Tools.require("cc");
    Path first = Samples.reactor(folder);
    Path second = Files.copy(first, folder.resolve("second.yml"));
    Path fmus = Files.createDirectory(folder.resolve("fmus"));
    Outcome.of("export", first, second, "--out", folder.resolve("a.fmu"))
        .refused("must be a folder");
    Outcome.of("export", second, second, "--out", fmus).refused("second.fmu", "also the file of");
    Outcome.of("export", first, second, "--interpreted", "--out", fmus).succeeded();
    assertEquals(2, Samples.namesIn(fmus).size());
    assertTrue(Files.exists(fmus.resolve("second.fmu")));
  }

  @Test
  void feedsAnFmuFromTheTableThatFeedsItsPlant() throws IOException {
    Tools.require("cc");
    Path plant = Samples.reactor(folder);
    Path fmu = folder.resolve("r.fmu");
    Path table = Files.writeString(folder.resolve("feed.csv"), "time [s],HS [mM]\n0,20\n60,20\n");
    Outcome.of("export", plant, "--out", fmu).succeeded();
    Outcome outcome =
        Outcome.of("fmu", "run", fmu, "--input", table, "--every", "1 min", "--out", "-");
    outcome.succeeded().told("'HS' gives 'feed.HS'");
    assertEquals(20 / (1 + 0.5 * 8), outcome.column("reactor.HS [mM]")[1], 1e-4);
  }

  @Test
  void namesEveryCommandInTheManual() throws IOException {
    String manual = Files.readString(Checkout.file("docs/commands.md"));
    List<String> commands =
        Outcome.of("--help")
            .out()
            .lines()
            .filter(line -> line.matches("  [a-z]+  .*"))
            .map(line -> line.strip().split(" ", 2)[0])
            .toList();
    assertTrue(commands.contains("run"), commands.toString());
    commands.forEach(name -> assertTrue(manual.contains("| `thiosim " + name), name));
  }

  @Test
  void ratesAreATableOrOneRow() throws IOException {
    Path kinetics = Samples.kinetics(folder);
    Outcome.of("rates", kinetics).succeeded().printed("oxidation 1 mM/s", "net.O2 -500 µM/s");
    Outcome row =
        Outcome.of("rates", kinetics, "--set", "HS=6", "--set", "k=60 1/min", "--out", "-");
    row.succeeded().told("warning: too much sulfide");
    assertArrayEquals(new double[] {6}, row.column("net.S0 [mM/s]"), 1e-12);
  }

  @Test
  void ratesOfKlokHaveTheFixedNames() throws IOException {
    Path csv = folder.resolve("rates.csv");
    Outcome.of("rates", "klok2015", "--set", "HS=0.2", "--set", "O2=1e-4", "--out", csv)
        .succeeded();
    List<String> lines = Files.readAllLines(csv);
    assertEquals(2, lines.size());
    assertTrue(
        List.of(lines.get(0).split(","))
            .containsAll(List.of("HS [mM]", "F [-]", "P_SO4 [-]", "q_tot [mmol/(mg N s)]")));
  }

  @Test
  void checkTellsWhatItFound() throws IOException {
    Outcome.of("check", Samples.reactor(folder))
        .succeeded()
        .printed("reactor stirred-reactor", "Units: 3, unknowns: 3,");
    Path kinetics = Samples.kinetics(folder);
    Outcome.of("check", kinetics).succeeded().printed("Components: 3, parameters: 1, processes: 1");
    Outcome.of("check", kinetics, "--set", "k=1").refused("these options are for plants");
  }

  @Test
  void checkKnowsAVendorsKineticsThatAFileExtends() throws IOException {
    KineticsLibrary vendor =
        new KineticsLibrary() {
          @Override
          public List<String> names() {
            return List.of("acme");
          }

          @Override
          public String text(String name) {
            return Samples.KINETICS;
          }
        };
    Path own = Files.writeString(folder.resolve("own.yaml"), "format: 1\nextends: acme\n");
    Outcome.in(new Catalog(List.of(), List.of(vendor)), UTF_8, "check", own)
        .succeeded()
        .printed("Components: 3");
  }

  @Test
  void checkFindsAStartThatCannotBeSolved() throws IOException {
    String text =
        Samples.FILLING + "results:\n  root: {value: sqrt(tank.level - 1), unit: \"%\"}\n";
    Outcome outcome = Outcome.of("check", Files.writeString(folder.resolve("p.yaml"), text));
    assertEquals(3, outcome.status(), outcome.err());
    outcome.told("at 0 s", "root");
  }

  @Test
  void describesAllThatItLists() {
    Outcome list = Outcome.of("list").succeeded();
    Stream.concat(
            Outcome.CATALOG.kineticsNames().stream(),
            Outcome.CATALOG.types().stream().map(type -> type.declaration().name()))
        .forEach(
            name -> {
              list.printed("\n" + name + " ");
              Outcome.of("describe", name).succeeded().printed(name + ": ");
            });
    Outcome.of("describe", "tank")
        .printed(
            "liquid_out pumped liquid outlet",
            "volume [m3]: above 0 m3",
            "default 50 %",
            "assumed");
  }

  @Test
  void describesTheSolvedMatrix() throws IOException {
    Outcome.of("describe", Samples.kinetics(folder))
        .succeeded()
        .printed(
            "1 mol HS + 0.5 mol O2 + 1 mol H+ -> 1 mol S0", "Origin: assumed", "too much sulfide");
    Outcome.of("describe", "adm1").printed("1 kg(COD) X_xc -> 0.1 kg(COD) S_I");
    String leaky =
        Samples.KINETICS.replace(
            "S0: \"?\", H+: \"?\"}", "S0: 0.9, H+: \"?\"}\n    imbalance: {S: a leak}");
    Outcome.of("describe", Files.writeString(folder.resolve("leaky.yaml"), leaky))
        .succeeded()
        .printed("Declared imbalance of S: a leak");
  }

  @Test
  void aCopyOfAKineticsGivesItsRates() throws IOException {
    String source = Outcome.in(Outcome.CATALOG, US_ASCII, "describe", "klok2015", "--source").out();
    Path copy = Files.writeString(folder.resolve("mine.yaml"), source);
    assertEquals(Outcome.of("rates", "klok2015").succeeded(), Outcome.of("rates", copy));
  }

  @Test
  void readsPastedSpacesAndABlankDescription() throws IOException {
    String pasted =
        Samples.KINETICS.replaceFirst("description: .*", "description:").replace(' ', '\u00A0');
    Outcome.of("rates", Files.writeString(folder.resolve("pasted.yaml"), pasted))
        .succeeded()
        .printed("oxidation 1 mM/s");
  }

  @Test
  void textSuitsTheLocaleAndDataStaysUtf8() throws IOException {
    Path kinetics = Samples.kinetics(folder);
    Outcome.in(Outcome.CATALOG, US_ASCII, "describe", kinetics)
        .printed("25 degC, after Caceres", "uM");
    Outcome.in(Outcome.CATALOG, ISO_8859_1, "rates", kinetics, "--out", "-").printed("O2 [µM]");
  }

  @Test
  void dataPrintsCleanCsvAndNamesItsFlags() throws IOException {
    Path table = Files.writeString(folder.resolve("log.csv"), "time;flow (m3/h)\n2;1,5\n1;2,25\n");
    Outcome.of("data", table).refused("option '--time-unit'");
    Outcome.of("data", table, "--decimal", "dot").refused("option '--decimal'");
    assertEquals(
        "time [h],flow [m3/h]\n1,2.25\n2,1.5\n",
        Outcome.of("data", table, "--time-unit", "h").succeeded().out());
  }

  @Test
  void exportsWhatFmuCheckThenSteps() throws IOException {
    Tools.require("cc");
    Path plant = Samples.reactor(folder);
    Path table = Files.writeString(folder.resolve("feed.csv"), "time [s],HS\n0,10\n60,20\n");
    Path fmu = folder.resolve("unit.fmu");
    Outcome.of("export", plant, "--unit", "reactr", "--out", fmu)
        .refused("did you mean 'reactor'?");
    Outcome.of("export", plant, "--unit", "reactor", "--input", "feed=" + table, "--out", fmu)
        .succeeded()
        .printed("Wrote " + fmu, "unknowns: 3")
        .told("became inputs", "feed.HS");
    Outcome.of("fmu", "check", fmu, "--all")
        .succeeded()
        .printed("from 0 s to 60 s", "reactor.HS 2 2 mM", "reactor.S0 0 7.99", "Passed");
  }

  @Test
  void anFmuThatFailsFailsItsCheck() throws IOException {
    Tools.require("cc");
    Path plant = Samples.filling(folder);
    Path fmu = folder.resolve("plant.fmu");
    Outcome.of("export", plant, "--until", "2 h", "--out", fmu).succeeded();
    assertEquals(3, Outcome.of("fmu", "check", fmu).printed("Failed").told("runs over").status());
    Outcome.of("fmu", "check", plant).refused(plant.toString());
  }

  @Test
  void aFaultGivesOneLineAndATraceOnRequest() throws IOException {
    Path plant =
        Files.writeString(folder.resolve("p.yaml"), "format: 1\nunits: {a: {type: broken}}\n");
    for (Runnable fault :
        List.<Runnable>of(
            () -> {
              throw new IllegalStateException("two\nlines");
            },
            () -> {
              throw new NoClassDefFoundError("Absent");
            },
            () -> {
              throw new OutOfMemoryError();
            })) {
      Catalog catalog = new Catalog(List.of(new Broken(fault)), List.of());
      Outcome outcome = Outcome.in(catalog, UTF_8, "check", plant).told("--trace");
      assertEquals(1, outcome.status());
      assertEquals(1, outcome.err().lines().count(), outcome.err());
      Outcome.in(catalog, UTF_8, "check", plant, "--trace").told("Broken.build");
    }
  }

  private record Broken(Runnable fault) implements EquipmentType {
    @Override
    public Declaration declaration() {
      return Declaration.of("broken", Declaration.Role.CONTROL, "");
    }

    @Override
    public void build(Equipment unit) {
      fault.run();
    }
  }
}
