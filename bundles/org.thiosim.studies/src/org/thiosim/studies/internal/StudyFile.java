package org.thiosim.studies.internal;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hipparchus.random.RandomGenerator;
import org.hipparchus.random.Well19937c;
import org.thiosim.files.FileKind;
import org.thiosim.files.FileProblems;
import org.thiosim.files.Form;
import org.thiosim.files.Location;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.flowsheet.ParameterSet;
import org.thiosim.flowsheet.Plant;
import org.thiosim.kinetics.Definition;
import org.thiosim.kinetics.KineticParameter;
import org.thiosim.studies.Study;

/** The part of a study file that is the same for every kind: the plant, its changes, the seed. */
public final class StudyFile {
  /** Changes to a plant by path. See {@link #changed}. */
  public static final Shape CHANGES = new Shape.Named(TEXT);

  public static final Form FORM =
      Form.of(
          required("format", new Shape.Whole(1, Study.FORMAT), "The version of the file format"),
          optional("description", Shape.PROSE, "What the study is for"),
          required("plant", TEXT, "The plant file"),
          optional(
              "parameter_sets", new Shape.ListOf(TEXT), "Files of fitted values for the plant"),
          optional("set", CHANGES, "Changes to the plant, by path"),
          optional(
              "parameters", KineticParameter.SECTION, "Values for formulas, as those of a plant"),
          optional("results", Definition.SECTION, "More results of the plant, as formulas"),
          optional("seed", new Shape.Whole(0, Integer.MAX_VALUE), "Of all random draws; 1"));

  private final Path file;
  private final String text;
  private final Yaml.Mapping document;
  private final Map<String, String> changes;
  private final Catalog catalog;
  private final Plant unset;
  private final Plant plant;

  /** The document has been checked against the form. */
  public StudyFile(
      Path file, String text, Yaml.Mapping document, Map<String, String> changes, Catalog catalog) {
    this.file = file;
    this.text = text;
    this.document = document;
    this.changes = changes;
    this.catalog = catalog;
    this.unset = readPlant();
    this.plant = withSettings(unset);
  }

  public Path file() {
    return file;
  }

  public String name() {
    return FileKind.nameOf(file);
  }

  public String text() {
    return text;
  }

  public String description() {
    return document.text("description");
  }

  public Catalog catalog() {
    return catalog;
  }

  public Plant plant() {
    return plant;
  }

  /** With one more parameter set, before which the study's own changes count too. */
  public Plant plantWith(ParameterSet set) {
    return withSettings(unset.with(set));
  }

  /** Whether {@code set} or {@code --set} gives this path. */
  boolean sets(String path) {
    return changes.containsKey(path) || document.mapping("set").find(path).isPresent();
  }

  public int seed() {
    return document.findInt("seed").orElse(1);
  }

  /** A generator that starts from the seed. Each number of a stream gives other draws. */
  public RandomGenerator random(int stream) {
    return new Well19937c(new int[] {seed(), stream});
  }

  /** A file that the study names. */
  public Path resolve(Yaml.Scalar name) {
    return name.as(written -> FileProblems.resolve(file.resolveSibling(""), written));
  }

  /** A parameter set that the study names. */
  public ParameterSet parameterSet(Yaml.Scalar name) {
    return name.as(written -> ParameterSet.read(resolve(name)));
  }

  /** A plant with changes that the study gives; files that those name lie beside the study. */
  public Plant changed(Plant original, Yaml.Mapping set) {
    Plant changed = original;
    for (Yaml.Entry entry : set.entries()) {
      Yaml.Scalar value = entry.value().asScalar("'" + entry.name() + "'");
      boolean namesFile = entry.name().matches(".*\\.(table|file)") || Catalog.isFile(value.text());
      String written = namesFile ? resolve(value).toString() : value.text();
      changed = changed.with(entry.name(), written, value.location());
    }
    return changed;
  }

  /** Changes whenever the study, a change to its plant, one of the files or the build does. */
  public String fingerprint(List<Path> files) {
    StringBuilder all = new StringBuilder(text).append('\0').append(changes);
    all.append('\0').append(Build.of(catalog));
    files.forEach(each -> all.append('\0').append(Checksums.of(each)));
    return Checksums.ofText(all.toString());
  }

  private Plant readPlant() {
    Yaml.Scalar name = document.requireScalar("plant", "a study file");
    Plant read = name.as(written -> Plant.read(resolve(name), catalog));
    for (Yaml.Entry parameter : document.mapping("parameters").entries()) {
      read = read.withParameter(parameter);
    }
    for (Yaml.Entry result : document.mapping("results").entries()) {
      read = read.withResult(result);
    }
    for (Yaml set : document.list("parameter_sets")) {
      read = read.with(parameterSet(set.asScalar("a parameter set")));
    }
    return read;
  }

  private Plant withSettings(Plant original) {
    Plant read = changed(original, document.mapping("set"));
    for (Map.Entry<String, String> change : changes.entrySet()) {
      Location origin = Location.of("--set " + change.getKey() + "=" + change.getValue());
      read = read.with(change.getKey(), change.getValue(), origin);
    }
    return read;
  }
}
