package org.thiosim.studies;

import java.io.Serializable;
import java.util.Optional;

/** How one task of a study ended: with values, or with the reason why it has none. */
public final class Answer implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] input;
  private final double[] values;
  private final String failure;

  private Answer(double[] input, double[] values, String failure) {
    this.input = input.clone();
    this.values = values.clone();
    this.failure = failure;
  }

  public static Answer of(double[] input, double[] values) {
    return new Answer(input, values, "");
  }

  /** The reason is put on one line. */
  public static Answer failed(double[] input, String reason) {
    String line = reason.replaceAll("[\\h\\v]+", " ").strip();
    return new Answer(input, new double[0], line.isEmpty() ? "failed" : line);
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
}
