package org.thiosim.studies.internal.sensitivity;

import static org.thiosim.files.Form.required;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.PlantModel;
import org.thiosim.flowsheet.RunSettings;
import org.thiosim.flowsheet.SensitivityModel;
import org.thiosim.flowsheet.SensitivityRun;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.trial.Factor;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.Subject;
import org.thiosim.tables.CsvWriter;

/** A plant with the exact derivatives of its responses by some factors, at the rows of its run. */
final class Slopes {
  static final Form FORM =
      Form.of(
          required("factors", new Shape.ListOf(Shape.TEXT), "Parameters and constant inputs"),
          required(Subject.RESPONSES.name(), Subject.RESPONSES.shape(), "Results of the plant"),
          Subject.STEADY);

  private final Subject subject;
  private final List<Factor> factors;
  private final List<String> paths;
  private final double[] seconds;
  private @Nullable SensitivityModel compiled;

  /** What one run gave. A steady state has one row. */
  final class Course {
    private final double[] packed;

    private Course(double[] packed) {
      this.packed = packed;
    }

    double factor(int factor) {
      return packed[factor];
    }

    double value(int row, int response) {
      return packed[placeOf(row, response)];
    }

    double slope(int row, int response, int factor) {
      return packed[placeOf(row, response) + 1 + factor];
    }

    /** The factor times the slope: what doubling the factor would do, were the slope to last. */
    double effect(int row, int response, int factor) {
      return factor(factor) * slope(row, response, factor);
    }

    private int placeOf(int row, int response) {
      return factors.size() + (row * responses().size() + response) * (1 + factors.size());
    }
  }

  /**
   * Reads the factors.
   *
   * @param varied the parameters that {@link #run} is given values for
   * @param mostIntervals beyond so many, only every second or third row is taken
   */
  Slopes(Subject subject, Yaml.Mapping section, List<Factor> varied, int mostIntervals) {
    this.subject = subject;
    if (!subject.model().partnerFiles().isEmpty()) {
      throw section.error("a plant with an FMU has no exact sensitivities; use the method morris");
    }
    for (Yaml written : section.list(Subject.RESPONSES.name())) {
      int place = subject.placeOf(written.asScalar("a response"));
      if (subject.responses().get(place).statistic() != Response.Statistic.END) {
        throw written.error("this method follows a result through time; name the result alone");
      }
    }
    factors = readFactors(subject, section);
    paths = Stream.concat(varied.stream(), factors.stream()).map(Factor::path).distinct().toList();
    seconds = subject.isSteady() ? new double[1] : timesOf(subject.model(), mostIntervals);
  }

  Subject subject() {
    return subject;
  }

  List<Factor> factors() {
    return factors;
  }

  List<Response> responses() {
    return subject.responses();
  }

  int rows() {
    return seconds.length;
  }

  /** In the unit of {@link #timeHeading}. */
  double[] times() {
    return DoubleStream.of(seconds).map(subject.model().timeUnit()::fromSi).toArray();
  }

  String timeHeading() {
    return CsvWriter.heading("time", subject.model().timeUnit());
  }

  /** A task, which {@link #course} reads. The values are in the units of the variables. */
  double[] run(double[] varied, Consumer<String> warnings) {
    SensitivityModel model = compiled();
    double[] settings = model.values();
    System.arraycopy(varied, 0, settings, 0, varied.length);
    int[] columns = factors.stream().mapToInt(each -> paths.indexOf(each.path())).toArray();
    DoubleStream.Builder packed = DoubleStream.builder();
    IntStream.of(columns).forEach(column -> packed.add(settings[column]));
    double[] values = new double[model.results().size()];
    double[][] derivatives = new double[values.length][settings.length];
    SensitivityRun run = model.newRun(settings);
    run.setStopTime(seconds[seconds.length - 1]);
    for (double time : seconds) {
      if (subject.isSteady()) {
        run.settle();
      } else {
        run.advanceTo(time);
      }
      run.results(values, derivatives);
      for (Response response : responses()) {
        packed.add(values[response.index()]);
        IntStream.of(columns).forEach(column -> packed.add(derivatives[response.index()][column]));
      }
    }
    run.warnings().forEach(warning -> warnings.accept(Job.inWords(warning)));
    return packed.build().toArray();
  }

  Course course(double[] packed) {
    return new Course(packed);
  }

  private synchronized SensitivityModel compiled() {
    if (compiled == null) {
      compiled = subject.model().sensitivities(paths);
    }
    return compiled;
  }

  private static List<Factor> readFactors(Subject subject, Yaml.Mapping section) {
    List<Factor> factors = new ArrayList<>();
    for (Yaml written : section.list("factors")) {
      Factor factor = subject.factor(written.asScalar("a factor"));
      if (factors.stream().anyMatch(each -> each.path().equals(factor.path()))) {
        throw written.error("'" + factor.path() + "' is listed twice");
      }
      factors.add(factor);
    }
    if (factors.isEmpty()) {
      throw section.error("'factors' needs at least one parameter of the plant");
    }
    return List.copyOf(factors);
  }

  private static double[] timesOf(PlantModel model, int mostIntervals) {
    RunSettings run = model.runSettings();
    double until = run.until().orElseThrow().si();
    long intervals = model.rowCount() - 1;
    double every = run.every().map(given -> given.si()).orElse(until / intervals);
    long stride = (intervals - 1) / mostIntervals + 1;
    return DoubleStream.concat(
            IntStream.range(0, (int) ((intervals - 1) / stride + 1))
                .mapToDouble(row -> row * stride * every),
            DoubleStream.of(until))
        .toArray();
  }
}
