package org.thiosim.studies.internal.trial;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thiosim.equations.units.Quantity;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Plant;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunListener;
import org.thiosim.flowsheet.RunSummary;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Values;

/** A plant with the responses that a study wants of it, at its steady state or through time. */
public final class Subject {
  public static final Form.Key STEADY =
      optional("steady", Shape.FLAG, "Whether to take the steady state and not a run; false");

  public static final Form.Key RESPONSES =
      required(
          "responses",
          new Shape.ListOf(Shape.TEXT),
          "Results of the plant: PATH at the end of a run, or mean(PATH), min(PATH), max(PATH)");

  private static final Pattern TIME = Pattern.compile("^at \\S+ \\w+, ");

  private final Plant plant;
  private final boolean steady;
  private final boolean detailed;
  private final PlantModel model;
  private final List<Yaml.Scalar> written;
  private final List<Response> responses;

  public Subject(Plant plant, Yaml.Mapping section, List<Yaml.Scalar> wanted) {
    this.plant = plant;
    steady = section.flag(STEADY.name());
    PlantModel plain = plant.model();
    detailed = !wanted.stream().allMatch(each -> Response.isIn(plain, each));
    model = detailed ? plant.detailedModel() : plain;
    Map<Response, Yaml.Scalar> distinct = new LinkedHashMap<>();
    for (Yaml.Scalar each : wanted) {
      Response response = Response.read(each, model);
      if (steady && response.statistic() != Response.Statistic.END) {
        throw each.error("a steady state has one value; name the result alone");
      }
      distinct.putIfAbsent(response, each);
    }
    written = List.copyOf(distinct.values());
    responses = List.copyOf(distinct.keySet());
    if (!steady) {
      model.checkRun();
    } else if (!model.partnerFiles().isEmpty()) {
      throw section.error("a plant with an FMU has no steady state; run it through time");
    }
  }

  /** With the responses that the section lists. */
  public static Subject read(Plant plant, Yaml.Mapping section) {
    return read(plant, section, List.of());
  }

  /** With the responses that the section lists, and after them any others that are needed. */
  public static Subject read(Plant plant, Yaml.Mapping section, List<Yaml.Scalar> others) {
    List<Yaml.Scalar> wanted =
        section.list(RESPONSES.name()).stream().map(item -> item.asScalar("a response")).toList();
    if (wanted.isEmpty()) {
      throw section.error("'responses' needs at least one result of the plant");
    }
    Subject subject =
        new Subject(plant, section, Stream.concat(wanted.stream(), others.stream()).toList());
    for (int i = 0; i < wanted.size(); i++) {
      if (subject.placeOf(wanted.get(i)) < i) {
        throw wanted.get(i).error("'" + wanted.get(i).text() + "' is listed twice");
      }
    }
    return subject;
  }

  /** The factor of a path, in the unit of the first value that the study gives it. */
  public Factor factor(Yaml.Scalar key, Yaml.Scalar first) {
    return Factor.of(key, first, plant, model);
  }

  /** The factor of a path whose value the plant gives. */
  public Factor factor(Yaml.Scalar key) {
    return Factor.of(key, model);
  }

  /** Of one of the wanted responses, in {@link #responses}. */
  public int placeOf(Yaml.Scalar response) {
    return responses.indexOf(Response.read(response, model));
  }

  /** The job from the values of some factors to the responses. */
  public Job job(List<Factor> factors) {
    return new Job("run", (values, warnings) -> respond(factors, values, warnings));
  }

  /** Of an analysis that reads nothing but this plant. */
  public Outline outline(List<Job> jobs, List<Factor> overruled) {
    return new Outline(jobs, files(), overruled.stream().map(Factor::path).toList());
  }

  public PlantModel model() {
    return model;
  }

  public boolean isSteady() {
    return steady;
  }

  public List<Response> responses() {
    return responses;
  }

  /** The tables and FMUs that the plant reads. */
  public List<Path> files() {
    return Stream.concat(model.tableFiles().stream(), model.partnerFiles().values().stream())
        .toList();
  }

  /** The model with the factors at some values. It is compiled again only where it must be. */
  public PlantModel modelAt(List<Factor> factors, double[] values) {
    Map<String, Quantity> changes = new LinkedHashMap<>();
    for (int i = 0; i < factors.size(); i++) {
      changes.put(factors.get(i).path(), factors.get(i).at(values[i]));
    }
    return model.withValues(changes).orElseGet(() -> rebuilt(factors, values));
  }

  /** The responses as they are counted in a model that {@link #modelAt} gave. */
  public List<Response> responsesIn(PlantModel changed) {
    return changed.system().equals(model.system())
        ? responses
        : written.stream().map(each -> Response.read(each, changed)).toList();
  }

  /** Each run starts as the plant says. */
  private double[] respond(List<Factor> factors, double[] values, Consumer<String> warnings) {
    PlantModel changed = modelAt(factors, values);
    List<Response> wanted = responsesIn(changed);
    if (steady) {
      RunSummary summary = changed.steadyState();
      summary.warnings().forEach(warnings);
      List<Double> results = summary.values();
      return wanted.stream().mapToDouble(response -> results.get(response.index())).toArray();
    }
    Tally tally = new Tally(wanted);
    run(changed, tally, warnings);
    return tally.values();
  }

  /** Runs through time, and tells of each warning without its time. */
  public static void run(PlantModel model, RunListener rows, Consumer<String> warnings) {
    model
        .run(rows)
        .warnings()
        .forEach(text -> warnings.accept(TIME.matcher(text).replaceFirst("")));
  }

  private PlantModel rebuilt(List<Factor> factors, double[] values) {
    Plant changed = plant;
    for (int i = 0; i < factors.size(); i++) {
      Factor factor = factors.get(i);
      changed =
          changed.with(
              factor.path(), Values.written(factor.at(values[i])), factor.key().location());
    }
    return detailed ? changed.detailedModel() : changed.model();
  }
}
