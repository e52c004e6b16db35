package org.thiosim.studies;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;

/** How one task of a study ended: with values, or with the reason why it has none. */
public final class Answer implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] input;
  private final double[] values;
  private final String failure;
  private final String[] warnings;

  private Answer(double[] input, double[] values, String failure, List<String> warnings) {
    this.input = input.clone();
    this.values = values.clone();
    this.failure = failure;
    this.warnings = warnings.stream().map(Answer::oneLine).distinct().toArray(String[]::new);
  }

  public static Answer of(double[] input, double[] values) {
    return of(input, values, List.of());
  }

  /** With what the plant warned of on the way. Each warning is kept once, and put on one line. */
  public static Answer of(double[] input, double[] values, List<String> warnings) {
    return new Answer(input, values, "", warnings);
  }

  /** The reason is put on one line. */
  public static Answer failed(double[] input, String reason) {
    String line = oneLine(reason);
    return new Answer(input, new double[0], line.isEmpty() ? "failed" : line, List.of());
  }

  public double[] input() {
    return input.clone();
  }

  /** None, if it failed. */
  public double[] values() {
    return values.clone();
  }

  public Optional<String> failure() {
    return failure.isEmpty() ? Optional.empty() : Optional.of(failure);
  }

  public List<String> warnings() {
    return List.of(warnings);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\h\\v]+", " ").strip();
  }
}
