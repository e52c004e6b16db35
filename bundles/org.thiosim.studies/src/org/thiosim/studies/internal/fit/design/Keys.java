package org.thiosim.studies.internal.fit.design;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.FLAG;
import static org.thiosim.files.Shape.TEXT;

import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.tables.TableOptions;

/** The keys of a fit that say what is estimated from what. */
public final class Keys {
  private static final Shape COLUMNS = new Shape.Named(TEXT);

  private static final Form ESTIMATED =
      Form.of(
          optional("start", TEXT, "The first guess; the plant's value"),
          optional("from", TEXT, "The lowest value allowed"),
          optional("to", TEXT, "The highest value allowed"),
          optional("scale", Shape.Choice.of("linear", "log"), "log, if it can only be positive"),
          optional("per_experiment", FLAG, "Whether each experiment has a value of its own"));

  private static final Form SERIES =
      Form.of(
          optional(
              "column", TEXT, "A column, or a formula of columns; the one named as the result"),
          optional("sigma", TEXT, "The standard deviation of a measurement"),
          optional("relative", TEXT, "The same, as a share of the measured value"));

  private static final Form TABLE_OPTIONS =
      new Form(
          TableOptions.descriptions().entrySet().stream()
              .map(option -> optional(option.getKey(), TEXT, option.getValue()))
              .toList());

  /** They stand in an experiment, or in the section for all experiments that lack them. */
  static final Form COMMON =
      Form.of(
          optional("data", TEXT, "The table of measurements"),
          optional("data_options", TABLE_OPTIONS, "How that table is read"),
          optional(
              "series",
              new Shape.Named(new Shape.ShortOrLong(TEXT, SERIES)),
              "For each measured result of the plant, its column"),
          optional("rows", new Shape.Named(new Shape.ListOf(TEXT)), "Only rows with these cells"),
          optional("conditions", COLUMNS, "For a path of the plant, the column that sets it"),
          optional("initial", COLUMNS, "For a path, the column whose value at time 0 sets it"),
          optional("steady", FLAG, "Whether each row is a steady state"),
          optional("at", TEXT, "The time of the run at which every row was measured"),
          optional("from", TEXT, "The first time or date that counts"),
          optional("to", TEXT, "The last time or date that counts"),
          optional("shift", TEXT, "What is added to a row's time to give that of the run"));

  private static final Form EXPERIMENT =
      COMMON.with(
          optional("set", StudyFile.CHANGES, "Changes to the plant for this experiment"),
          optional("held_out", FLAG, "Whether it is only predicted, and not fitted"));

  public static final Form FORM =
      COMMON.with(
          required("estimate", new Shape.Named(ESTIMATED), "The values to fit, by path"),
          optional(
              "experiments", new Shape.Named(EXPERIMENT), "By name; without them, there is one"),
          optional(
              "weights",
              Shape.Choice.of("given", "estimated", "mora"),
              "given if a series has a sigma, and else estimated"));

  private Keys() {}
}
