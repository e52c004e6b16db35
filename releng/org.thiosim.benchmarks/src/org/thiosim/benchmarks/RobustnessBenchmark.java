package org.thiosim.benchmarks;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.FileKind;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;

/** Runs the examples with inputs that are drawn over their ranges, and counts how the runs end. */
public final class RobustnessBenchmark {
  private static final int RUNS = 1000;

  private RobustnessBenchmark() {}

  /** Takes the folder of the examples. The exit status is 1 if a run was faulty. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    List<Path> plants = plantsIn(Path.of(arguments[0]));
    Catalog catalog = Catalog.onClassPath();
    List<Trial> all = new ArrayList<>();

    int impossible = 0;
    print(
        "Example",
        "Inputs",
        "Runs",
        "Solved",
        "Diagnosed",
        "Faulty",
        "Redrawn",
        "CPU [s]",
        "Longest");
    for (int i = 0; i < plants.size(); i++) {
      DrawnExample example = new DrawnExample(plants.get(i), catalog);
      List<Trial> trials = new ArrayList<>();
      List<String> unsolved = new ArrayList<>();
      for (int run = i; run < RUNS; run += plants.size()) {
        Map<String, Quantity> values = example.draw(trials.size());
        Trial trial = Trial.of(example.with(values));
        trials.add(trial);
        if (trial.ending() != Trial.Ending.SOLVED) {
          unsolved.add(
              "  " + trial.ending() + " " + trial.message() + "\n    " + command(example, values));
        }
      }
      print(example.name(), example.inputCount(), trials, example.impossibleDraws());
      unsolved.forEach(System.out::println);
      all.addAll(trials);
      impossible += example.impossibleDraws();
    }
    print("All", "", all, impossible);

    System.exit(count(all, Trial.Ending.FAULTY) == 0 ? 0 : 1);
  }

  static List<Path> plantsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file -> Catalog.isFile(file.toString()) && FileKind.PLANT.matches(Yaml.read(file)))
          .sorted()
          .toList();
    }
  }

  private static String command(DrawnExample example, Map<String, Quantity> values) {
    return values.entrySet().stream()
        .map(value -> " --set " + value.getKey() + "=" + value.getValue().value())
        .collect(joining("", "./thiosim run examples/" + example.name() + ".yaml", ""));
  }

  private static void print(String name, Object inputs, List<Trial> trials, int impossible) {
    print(
        name,
        inputs,
        trials.size(),
        count(trials, Trial.Ending.SOLVED),
        count(trials, Trial.Ending.DIAGNOSED),
        count(trials, Trial.Ending.FAULTY),
        impossible,
        seconds(trials.stream().mapToDouble(Trial::seconds).sum()),
        seconds(trials.stream().mapToDouble(Trial::seconds).max().orElse(0)));
  }

  private static void print(Object... cells) {
    System.out.println(String.format(Locale.ROOT, "%-24s %6s %5s %7s %10s %7s %8s %9s %9s", cells));
  }

  private static String seconds(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private static long count(List<Trial> trials, Trial.Ending ending) {
    return trials.stream().filter(trial -> trial.ending() == ending).count();
  }
}
