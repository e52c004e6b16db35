package org.thiosim.studies.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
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
  private final Plant plant;

  /** The document has been checked against the form. */
  public StudyFile(
      Path file, String text, Yaml.Mapping document, Map<String, String> changes, Catalog catalog) {
    this.file = file;
    this.text = text;
    this.document = document;
    this.changes = changes;
    this.catalog = catalog;
    this.plant = readPlant();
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
    files.forEach(each -> all.append('\0').append(checksum(each)));
    return HexFormat.of().formatHex(sha256().digest(all.toString().getBytes(UTF_8)));
  }

  /** The SHA-256 of a file. */
  public static String checksum(Path file) {
    MessageDigest digest = sha256();
    try (InputStream content = Files.newInputStream(file)) {
      content.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    } catch (IOException cause) {
      throw FileProblems.reading(file, cause);
    }
    return HexFormat.of().formatHex(digest.digest());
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
    read = changed(read, document.mapping("set"));
    for (Map.Entry<String, String> change : changes.entrySet()) {
      Location origin = Location.of("--set " + change.getKey() + "=" + change.getValue());
      read = read.with(change.getKey(), change.getValue(), origin);
    }
    return read;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
