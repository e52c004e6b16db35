package org.thiosim.workbench.studies;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a new study is for: its kind and, for a sensitivity, its method. */
enum Purpose {
  SWEEP("S&weep", "Maps the results over a grid of values, to show the operating window."),
  OPTIMIZE("&Optimise", "Finds the values that make something lowest or highest, within limits."),
  FIT("Fi&t", "Estimates parameters from a table of measurements, and says how well."),
  LOCAL("&Local sensitivity", "Shows what a small change of each parameter does, and when."),
  MORRIS("&Morris screening", "Ranks many parameters over their ranges, in few runs."),
  SOBOL("&Sobol indices", "Shares out the variance of the results among the parameters."),
  MONTE_CARLO("Monte &Carlo", "Shows how uncertain the results are, and how often limits hold.");

  /** A number that sets how many runs are made, with the values offered and the usual one. */
  record Effort(String key, List<String> offered, String usual) {}

  private final String label;
  private final String explanation;

  Purpose(String label, String explanation) {
    this.label = label;
    this.explanation = explanation;
  }

  String label() {
    return label;
  }

  String explanation() {
    return explanation;
  }

  /** Its name in a study file. */
  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isSensitivity() {
    return this != SWEEP && this != OPTIMIZE && this != FIT;
  }

  boolean takesLimits() {
    return this == SWEEP || this == OPTIMIZE || this == MONTE_CARLO;
  }

  Optional<Effort> effort() {
    List<String> samples = List.of("64", "256", "1024", "4096", "16384");
    return switch (this) {
      case MORRIS ->
          Optional.of(new Effort("trajectories", List.of("10", "20", "50", "100"), "20"));
      case SOBOL, MONTE_CARLO -> Optional.of(new Effort("samples", samples, "1024"));
      default -> Optional.empty();
    };
  }
}
