package org.thiosim.benchmarks.bsm2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A start and a feed, in the units of BSM2.
 *
 * @param samples each the time in days, and then the values of {@link #FEED}
 * @param interpolated whether straight lines join the samples; otherwise each is held
 */
record Scenario(double[] start, List<double[]> samples, boolean interpolated) {
  static final double DAY = 86_400;

  static final List<String> STATES =
      List.of(
          ("S_su S_aa S_fa S_va S_bu S_pro S_ac S_h2 S_ch4 S_IC S_IN S_I X_xc X_ch X_pr X_li X_su"
                  + " X_aa X_fa X_c4 X_pro X_ac X_h2 X_I S_cat S_an S_gas_h2 S_gas_ch4 S_gas_co2")
              .split(" "));
  static final List<String> FEED =
      Stream.concat(STATES.stream().filter(name -> !name.contains("gas")), Stream.of("Q")).toList();

  /** The dynamic test, from the folder of the reference data. */
  static Scenario read(Path data, boolean interpolated) throws IOException {
    return new Scenario(
        values(data.resolve("bsm2_initial_state.csv"), STATES),
        rows(data.resolve("bsm2_dynamic_influent.csv"), FEED),
        interpolated);
  }

  /** Reads a file with a name and a value in each line. */
  static double[] values(Path file, List<String> names) throws IOException {
    Map<String, String> values =
        Files.readAllLines(file).stream()
            .map(line -> line.split(","))
            .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
    return names.stream().map(values::get).mapToDouble(Double::parseDouble).toArray();
  }

  /** Reads the time and some named columns. */
  static List<double[]> rows(Path file, List<String> names) throws IOException {
    List<String[]> lines = Files.readAllLines(file).stream().map(line -> line.split(",")).toList();
    List<String> header = Arrays.asList(lines.get(0));
    List<Integer> columns =
        Stream.concat(Stream.of(0), names.stream().map(header::indexOf)).toList();
    return lines.stream()
        .skip(1)
        .map(cells -> columns.stream().mapToDouble(i -> Double.parseDouble(cells[i])).toArray())
        .toList();
  }

  /** The largest relative error of any state but S_cat, which is zero in the dynamic test. */
  static double error(double[] states, double[] reference) {
    double largest = 0;
    for (int i = 0; i < STATES.size(); i++) {
      if (!STATES.get(i).equals("S_cat")) {
        largest = Math.max(largest, Math.abs(states[i] / reference[i] - 1));
      }
    }
    return largest;
  }

  /** Room for the states at each sample but the first. */
  double[][] newRows() {
    return new double[samples.size() - 1][STATES.size()];
  }
}
