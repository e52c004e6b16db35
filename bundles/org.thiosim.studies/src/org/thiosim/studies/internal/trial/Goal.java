package org.thiosim.studies.internal.trial;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.TEXT;

import java.util.Optional;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;

/** Something that is to be as low or as high as it can be. */
public record Goal(Yaml.Scalar name, boolean maximized) {
  public static final Form FORM =
      Form.of(
          optional("minimize", TEXT, "What is to be lowest"),
          optional("maximize", TEXT, "Or what is to be highest"));

  public static Goal read(Yaml.Mapping section) {
    Optional<Yaml.Scalar> lowest = section.findScalar("minimize");
    Optional<Yaml.Scalar> highest = section.findScalar("maximize");
    if (lowest.isPresent() == highest.isPresent()) {
      throw section.error("give one of 'minimize' and 'maximize'");
    }
    return new Goal(lowest.or(() -> highest).orElseThrow(), highest.isPresent());
  }

  /** The lower the better. A failed run, whose value is NaN, is the worst. */
  public double cost(double value) {
    return Double.isNaN(value) ? Double.POSITIVE_INFINITY : maximized ? -value : value;
  }

  /** As in "lowest cost". */
  public String inWords() {
    return (maximized ? "highest " : "lowest ") + name.text();
  }
}
