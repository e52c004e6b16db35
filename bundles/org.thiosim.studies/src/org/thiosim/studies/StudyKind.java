package org.thiosim.studies;

import java.util.Locale;
import java.util.function.BiFunction;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.control.ControlAnalysis;
import org.thiosim.studies.internal.fit.FitAnalysis;
import org.thiosim.studies.internal.optimize.Optimization;
import org.thiosim.studies.internal.sensitivity.Sensitivity;
import org.thiosim.studies.internal.sweep.SweepAnalysis;

/** What a study does. Its file has one section of that name, and a command of that name runs it. */
@SuppressWarnings("ImmutableEnumChecker") // Forms and constructors are immutable.
public enum StudyKind {
  FIT("Estimates values of a plant from measurements.", FitAnalysis.FORM, FitAnalysis::new),
  SENSITIVITY(
      "Finds how much each value of a plant matters.", Sensitivity.SHAPE, Sensitivity::read),
  SWEEP("Maps a plant's results over a grid of values.", SweepAnalysis.FORM, SweepAnalysis::new),
  OPTIMIZE("Finds the best values of a plant within limits.", Optimization.FORM, Optimization::new),
  CONTROL(
      "Tunes controllers of one loop, and compares them.",
      ControlAnalysis.FORM,
      ControlAnalysis::new);

  private final String description;
  private final Shape form;
  private final BiFunction<StudyFile, Yaml.Mapping, Analysis> reader;

  StudyKind(String description, Shape form, BiFunction<StudyFile, Yaml.Mapping, Analysis> reader) {
    this.description = description;
    this.form = form;
    this.reader = reader;
  }

  /** The name of its section and of its command. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }

  Shape form() {
    return form;
  }

  Analysis read(StudyFile study, Yaml.Mapping section) {
    return reader.apply(study, section);
  }
}
