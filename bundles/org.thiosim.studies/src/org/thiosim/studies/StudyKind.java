package org.thiosim.studies;

import java.util.Locale;
import java.util.function.BiFunction;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.sweep.SweepAnalysis;

/** What a study does. Its file has one section of that name, and a command of that name runs it. */
@SuppressWarnings("ImmutableEnumChecker") // Forms and constructors are immutable.
public enum StudyKind {
  SWEEP("Maps a plant's results over a grid of values.", SweepAnalysis.FORM, SweepAnalysis::new);

  private final String description;
  private final Form form;
  private final BiFunction<StudyFile, Yaml.Mapping, Analysis> reader;

  StudyKind(String description, Form form, BiFunction<StudyFile, Yaml.Mapping, Analysis> reader) {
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

  Form form() {
    return form;
  }

  Analysis read(StudyFile study, Yaml.Mapping section) {
    return reader.apply(study, section);
  }
}
