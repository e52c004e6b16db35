package org.thiosim.studies.internal.sensitivity;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.StudyFile;

/** The section {@code sensitivity}, whose {@code method} decides what else it holds. */
public final class Sensitivity {
  private record Method(
      String name, Form form, BiFunction<StudyFile, Yaml.Mapping, Analysis> reader) {}

  private static final List<Method> METHODS =
      List.of(
          new Method("local", Local.FORM, Local::new),
          new Method("overall", Overall.FORM, Overall::new),
          new Method("morris", Morris.FORM, Morris::new),
          new Method("sobol", Sobol.FORM, Sobol::new),
          new Method("monte-carlo", MonteCarlo.FORM, MonteCarlo::new));

  public static final Shape SHAPE = shape();

  private Sensitivity() {}

  public static Analysis read(StudyFile study, Yaml.Mapping section) {
    return METHODS.stream()
        .filter(method -> method.name().equals(section.text("method")))
        .findAny()
        .orElseThrow()
        .reader()
        .apply(study, section);
  }

  private static Shape shape() {
    Map<String, Form> forms = new LinkedHashMap<>();
    METHODS.forEach(method -> forms.put(method.name(), method.form()));
    return Shape.Tagged.of("method", "How the sensitivity is measured", forms);
  }
}
