package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.NUMBER;
import static org.thiosim.files.Shape.PROSE;
import static org.thiosim.files.Shape.TEXT;

import org.thiosim.files.Form;
import org.thiosim.files.Shape;

/** The sections of a kinetics file. The class that reads a section declares its keys. */
final class KineticsForm {
  /** The Petersen matrix and the search for its question marks grow with their product. */
  private static final int MOST_ROWS_OR_COLUMNS = 1000;

  private static final Form CONDITIONS =
      Form.of(
          optional("T", NUMBER, "Temperature; 25 degC"),
          optional("pH", NUMBER, "pH, which stays at this value if no component is an acid; 7"),
          optional("time", TEXT, "The unit of time in which rates are shown; s"));

  private static final Form.Key EXTENDS =
      optional("extends", TEXT, "A kinetics, by name or as a file, that this file is laid over");

  private static final Form.Key FORMAT =
      required("format", new Shape.Whole(1, Kinetics.FORMAT), "The version of the file format");

  /** Of a file that extends nothing, or that has been laid over what it extends. */
  static final Form WHOLE =
      Form.of(
          FORMAT,
          EXTENDS,
          optional("description", PROSE, "What the kinetics describes"),
          optional("source", PROSE, "The publication that it is from"),
          optional("conditions", CONDITIONS, "What it was made for"),
          required(
              "components",
              new Shape.Named(Component.FORM, "component", MOST_ROWS_OR_COLUMNS),
              "The substances in the liquid"),
          optional("parameters", KineticParameter.SECTION, "Values for formulas"),
          optional("chemistry", Chemistry.FORM, "Formulas in place of the values of dilute water"),
          optional("quantities", Definition.SECTION, "Formulas of the state at one point"),
          optional(
              "processes",
              new Shape.Named(Reaction.FORM, "process", MOST_ROWS_OR_COLUMNS),
              "The rows of the Petersen matrix"),
          optional("performance", Definition.SECTION, "Formulas of the mean rates in a reactor"),
          optional("feed", FeedAnalysis.FORM, "How a laboratory's analysis becomes components"),
          optional("limits", new Shape.ListOf(Limit.FORM), "Conditions that give a warning"));

  private KineticsForm() {}

  /** Of any file as it is written. */
  static Shape asWritten() {
    Form.Key base = required(EXTENDS.name(), EXTENDS.shape(), EXTENDS.description());
    return new Shape.Either(overlay(WHOLE).with(FORMAT, base), WHOLE);
  }

  /** What is laid over a form may leave out any key, and remove any. */
  private static Form overlay(Form form) {
    return new Form(
        form.keys().stream()
            .map(key -> optional(key.name(), removable(key.shape()), key.description()))
            .toList());
  }

  private static Shape removable(Shape shape) {
    return new Shape.Either(Shape.Choice.of(Inheritance.REMOVE), partial(shape));
  }

  private static Shape partial(Shape shape) {
    if (shape instanceof Shape.Named named) {
      return new Shape.Named(removable(named.each()), named.noun(), named.most());
    }
    if (shape instanceof Shape.ShortOrLong forms) {
      return new Shape.ShortOrLong(forms.shortForm(), partial(forms.longForm()));
    }
    return shape instanceof Form form ? overlay(form) : shape;
  }
}
