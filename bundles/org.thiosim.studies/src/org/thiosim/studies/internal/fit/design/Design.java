package org.thiosim.studies.internal.fit.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thiosim.files.Form;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.SensitivityModel;
import org.thiosim.flowsheet.SensitivityRun;
import org.thiosim.solver.SolverException;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.fit.estimation.ModelFailure;
import org.thiosim.studies.internal.fit.estimation.Problem;
import org.thiosim.studies.internal.fit.estimation.Residuals;

/** The experiments of a fit and the values that it estimates. Threads can share it. */
public final class Design {
  private final List<Experiment> experiments = new ArrayList<>();
  private final List<Estimated> parameters = new ArrayList<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Noise noise;
  private final Problem problem;

  /** The section has been checked against {@link Keys#FORM}. */
  public Design(StudyFile study, Yaml.Mapping section) {
    Yaml.Mapping estimate = section.mapping("estimate");
    if (estimate.entries().isEmpty()) {
      throw estimate.error("'estimate' needs at least one path");
    }
    Models models = new Models(study, estimate);
    for (Yaml.Entry entry : experimentsOf(section)) {
      Yaml.Mapping keys = withCommonKeys(entry.value().asMapping("an experiment"), section);
      refuseSettingTwice(keys, estimate);
      experiments.add(
          new ExperimentReader(entry.key(), keys, study, models).read(starts(estimate)));
    }
    if (fitted().isEmpty()) {
      throw section.mapping("experiments").error("all experiments are held out; none is fitted");
    }
    for (int i = 0; i < estimate.entries().size(); i++) {
      addParameters(estimate.entries().get(i), i);
    }
    files.addAll(models.files());
    experiments.forEach(experiment -> files.add(experiment.file()));
    noise = new Noise(section.findScalar("weights"), experiments);
    int[] groups = groups();
    if (groups.length <= parameters.size()) {
      throw estimate.error(
          "%s values cannot be estimated from %s measurements; there must be more of these"
              .formatted(parameters.size(), groups.length));
    }
    problem =
        new Problem(
            parameters.stream().map(Estimated::free).toList(),
            values -> residuals(values, groups.length),
            groups,
            fitted().stream().mapToDouble(Experiment::tolerance).max().orElseThrow());
  }

  public List<Experiment> experiments() {
    return List.copyOf(experiments);
  }

  public List<Estimated> parameters() {
    return List.copyOf(parameters);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }

  public Noise noise() {
    return noise;
  }

  public Problem problem() {
    return problem;
  }

  /**
   * Runs a batch. What is estimated for each experiment keeps its start in one that is held out.
   *
   * @param times ascending, and none after the last of the batch
   * @return for each time, one for each series
   * @throws ModelFailure if the run fails
   */
  public Prediction[][] predict(
      Experiment experiment, Batch batch, double[] values, double[] times, Consumer<String> warn) {
    SensitivityModel model = batch.model();
    int[] places =
        model.parameters().stream()
            .mapToInt(each -> placeOf(each.variable().path(), experiment))
            .toArray();
    double[] own = model.values();
    Arrays.setAll(own, i -> places[i] < 0 ? own[i] : values[places[i]]);
    List<String> paths = model.results().stream().map(each -> each.variable().path()).toList();
    int[] wanted = experiment.series().stream().mapToInt(s -> paths.indexOf(s.path())).toArray();
    double[] results = new double[paths.size()];
    double[][] derivatives = new double[paths.size()][own.length];
    Prediction[][] predictions = new Prediction[times.length][wanted.length];
    try {
      SensitivityRun run = model.newRun(own);
      if (experiment.timing() == Experiment.Timing.STEADY) {
        run.settle();
      } else if (batch.lastTime() > 0) {
        run.setStopTime(batch.lastTime());
      }
      for (int i = 0; i < times.length; i++) {
        if (i == 0 || times[i] > times[i - 1]) {
          if (times[i] > 0) {
            run.advanceTo(times[i]);
          }
          run.results(results, derivatives);
        }
        Arrays.setAll(
            predictions[i],
            s -> new Prediction(results[wanted[s]], spread(derivatives[wanted[s]], places)));
      }
      run.warnings().forEach(warning -> warn.accept(Job.inWords(warning)));
    } catch (SolverException failure) {
      throw new ModelFailure(
          "in experiment '%s' %s".formatted(experiment.name(), Job.inWords(failure)));
    } catch (InputException refusal) {
      throw new ModelFailure(
          "experiment '%s' failed: %s".formatted(experiment.name(), refusal.getMessage()));
    }
    return predictions;
  }

  private double[] spread(double[] derivatives, int[] places) {
    double[] gradient = new double[parameters.size()];
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        gradient[places[i]] = derivatives[i];
      }
    }
    return gradient;
  }

  private int placeOf(String path, Experiment experiment) {
    return IntStream.range(0, parameters.size())
        .filter(i -> parameters.get(i).path().equals(path))
        .filter(i -> parameters.get(i).experiment().map(experiment.name()::equals).orElse(true))
        .findFirst()
        .orElse(-1);
  }

  private Residuals residuals(double[] values, int count) {
    Residuals residuals = new Residuals(new double[count], new double[count][]);
    int row = 0;
    for (Experiment experiment : fitted()) {
      List<Spread> spreads =
          IntStream.range(0, experiment.series().size())
              .mapToObj(series -> noise.spread(experiment, series))
              .toList();
      for (Batch batch : experiment.batches()) {
        Prediction[][] predicted = predict(experiment, batch, values, batch.times(), text -> {});
        for (int i = 0; i < predicted.length; i++) {
          Point point = batch.points().get(i);
          if (point.isMeasured()) {
            Prediction model = predicted[i][point.series()];
            double scale = spreads.get(point.series()).at(point.value());
            double[] gradient = model.gradient();
            Arrays.setAll(gradient, column -> gradient[column] / scale);
            residuals.values()[row] = (model.value() - point.value()) / scale;
            residuals.jacobian()[row++] = gradient;
          }
        }
      }
    }
    return residuals;
  }

  /** In the order of the residuals. */
  private int[] groups() {
    return fitted().stream()
        .flatMapToInt(
            experiment ->
                experiment.batches().stream()
                    .flatMap(batch -> batch.points().stream())
                    .filter(Point::isMeasured)
                    .mapToInt(point -> noise.group(experiment, point.series()).orElseThrow()))
        .toArray();
  }

  private List<Experiment> fitted() {
    return experiments.stream().filter(experiment -> !experiment.heldOut()).toList();
  }

  private void addParameters(Yaml.Entry entry, int index) {
    boolean each = isPerExperiment(entry);
    for (Experiment experiment : each ? fitted() : fitted().subList(0, 1)) {
      SensitivityModel model = experiment.batches().get(0).model();
      Optional<String> owner = Optional.of(experiment.name()).filter(name -> each);
      parameters.add(
          Estimated.read(entry, model.parameters().get(index), model.values()[index], owner));
    }
  }

  private static boolean isPerExperiment(Yaml.Entry estimated) {
    return estimated.value().asMapping("a parameter").flag("per_experiment");
  }

  private static List<Yaml.Entry> experimentsOf(Yaml.Mapping section) {
    List<Yaml.Entry> named = section.mapping("experiments").entries();
    Yaml.Scalar only = new Yaml.Scalar("data", section.location());
    return named.isEmpty()
        ? List.of(new Yaml.Entry(only, new Yaml.Mapping(List.of(), section.location())))
        : named;
  }

  private static Yaml.Mapping withCommonKeys(Yaml.Mapping own, Yaml.Mapping section) {
    List<String> common = Keys.COMMON.keys().stream().map(Form.Key::name).toList();
    Yaml.Mapping all = own;
    for (Yaml.Entry entry : section.entries()) {
      if (common.contains(entry.name()) && own.find(entry.name()).isEmpty()) {
        all = all.with(entry);
      }
    }
    return all;
  }

  /** The entries of {@code estimate} that have a {@code start}, as changes to the plant. */
  public static Yaml.Mapping starts(Yaml.Mapping estimate) {
    return new Yaml.Mapping(
        estimate.entries().stream()
            .flatMap(
                entry ->
                    estimate.mapping(entry.name()).find("start").stream()
                        .map(start -> new Yaml.Entry(entry.key(), start)))
            .toList(),
        estimate.location());
  }

  /** Only a value that is estimated for each experiment can be given its start by that. */
  private static void refuseSettingTwice(Yaml.Mapping keys, Yaml.Mapping estimate) {
    Set<String> seen = new HashSet<>();
    for (String key : List.of("set", "initial", "conditions")) {
      for (Yaml.Entry change : keys.mapping(key).entries()) {
        if (!seen.add(change.name())) {
          throw change.key().error("the experiment sets '" + change.name() + "' twice");
        }
        if (estimate.entries().stream()
            .filter(entry -> entry.name().equals(change.name()))
            .anyMatch(entry -> key.equals("conditions") || !isPerExperiment(entry))) {
          throw change
              .key()
              .error(
                  "'%s' is estimated, so '%s' cannot give it%s"
                      .formatted(
                          change.name(),
                          key,
                          key.equals("conditions") ? "" : ", unless it is 'per_experiment'"));
        }
      }
    }
  }
}
