package org.thiosim.studies.internal.control;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Form.required;
import static org.thiosim.files.Shape.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thiosim.equations.formula.Formula;
import org.thiosim.equations.units.Range;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.flowsheet.Plant;
import org.thiosim.studies.Answer;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Outline;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.Response;
import org.thiosim.studies.internal.trial.Subject;

/** The section {@code control}. */
public final class ControlAnalysis implements Analysis {
  private static final int USUAL_RUNS = 20;
  private static final int SHORTEST_HORIZON = 4;
  private static final int LONGEST_HORIZON = 200;
  private static final int MOST_SAMPLES = 100_000;

  private static final Form PI =
      Form.of(
          required("gain", TEXT, "Negative if more of the moved setting lowers the held result"),
          required("integral_time", TEXT, "Ti"));
  private static final Form MPC =
      Form.of(
          required("horizon", TEXT, "How far it looks ahead"),
          optional("model", StudyFile.CHANGES, "Changes to the plant that make its own model"));
  public static final Form FORM =
      Loop.FORM.with(
          required("pi", PI, "Where the tuning of the PI controllers starts"),
          optional("feedforward", TEXT, "The moved setting as a formula of the watched inputs"),
          optional("mpc", MPC, "The model predictive controller"),
          optional("actual", StudyFile.CHANGES, "How the plant differs from what MPC knows"),
          optional("tuning_day", StudyFile.CHANGES, "Changes that make the run for tuning"),
          optional("judged_day", StudyFile.CHANGES, "Changes that make the run that is judged"),
          optional(
              "tuning_runs",
              new Shape.Whole(3, 1000),
              "The most runs for each setting that is tuned; " + USUAL_RUNS),
          optional(Subject.RESPONSES.name(), Subject.RESPONSES.shape(), "What else is compared"));

  private final StudyFile study;
  private final Yaml.Mapping section;
  private final List<Path> files = new ArrayList<>();
  private final Loop loop;
  private final Day tuningDay;
  private final Day judgedDay;
  private final List<Scheme> schemes = new ArrayList<>();
  private final Job tuning = Job.silent("tune", this::tune);
  private final Job judging = new Job("judge", this::judge);

  public ControlAnalysis(StudyFile study, Yaml.Mapping section) {
    this.study = study;
    this.section = section;
    Plant actual = study.changed(study.plant(), section.mapping("actual"));
    Subject judged =
        subject(study.changed(actual, section.mapping("judged_day")), section.list("responses"));
    loop = Loop.read(section, judged.model(), judged.responses().get(0).variable());
    judgedDay = day(judged, "judged_day", 0);
    Subject tuned = subject(study.changed(actual, section.mapping("tuning_day")), List.of());
    tuningDay = day(tuned, "tuning_day", 1);
    Scheme pi = readPi(section.mapping("pi"));
    schemes.add(PiController.asGiven(pi));
    schemes.add(pi);
    section.findScalar("feedforward").ifPresent(law -> schemes.add(readFeedForward(pi, law)));
    if (section.find("mpc").isPresent()) {
      schemes.add(readPredictive(section.mapping("mpc")));
    }
  }

  @Override
  public Outline outline() {
    return new Outline(List.of(tuning, judging), List.copyOf(files), List.of());
  }

  @Override
  public void run(Tasks tasks, Output output) {
    List<Answer> tuned =
        tasks.runAll(
            tuning,
            "tuning",
            IntStream.range(0, schemes.size()).mapToObj(i -> new double[] {i}).toList());
    List<String> failures = new ArrayList<>();
    List<double[]> inputs = new ArrayList<>();
    for (Answer answer : tuned) {
      if (succeeded(answer, "could not be tuned from its start", failures)) {
        double[] settings = Tuner.Tuned.unpack(answer.values()).settings();
        inputs.add(
            DoubleStream.concat(Arrays.stream(answer.input()), Arrays.stream(settings)).toArray());
      }
    }
    List<Comparison.Entry> entries = new ArrayList<>();
    for (Answer answer : tasks.runAll(judging, "judging", inputs)) {
      int index = (int) answer.input()[0];
      if (succeeded(answer, "did not get through the judged day", failures)) {
        answer
            .warnings()
            .forEach(
                text ->
                    output
                        .summary()
                        .warning("under %s, %s".formatted(schemes.get(index).name(), text)));
        entries.add(
            new Comparison.Entry(
                schemes.get(index),
                Tuner.Tuned.unpack(tuned.get(index).values()),
                judgedDay.unpack(answer.values())));
      }
    }
    if (entries.isEmpty()) {
      throw Job.fatal("no controller got through both days. ", failures.get(0));
    }
    failures.forEach(output.summary()::warning);
    new Comparison(loop, tuningDay, judgedDay, entries).write(output);
    if (sameDays()) {
      output
          .summary()
          .warning(
              "The controllers were tuned on the disturbances on which they are judged; give 'tuning_day' others.");
    }
  }

  private boolean succeeded(Answer answer, String otherwise, List<String> failures) {
    String name = schemes.get((int) answer.input()[0]).name();
    answer.failure().ifPresent(why -> failures.add(name + " " + otherwise + ": " + why));
    return answer.failure().isEmpty();
  }

  private boolean sameDays() {
    return changesOf("tuning_day").equals(changesOf("judged_day"));
  }

  private Map<String, String> changesOf(String day) {
    Yaml.Mapping changes = section.mapping(day);
    return changes.names().stream().collect(Collectors.toMap(path -> path, changes::text));
  }

  /** The input is the index of a scheme. */
  private double[] tune(double[] input) {
    Scheme scheme = schemes.get((int) input[0]);
    return Tuner.tune(
            scheme.starts(),
            section.findInt("tuning_runs").orElse(USUAL_RUNS),
            settings -> tuningDay.run(scheme.maker().apply(settings), warning -> {}).cost(loop))
        .packed();
  }

  /** The input is the index of a scheme, and then its settings. */
  private double[] judge(double[] input, Consumer<String> warnings) {
    double[] settings = Arrays.copyOfRange(input, 1, input.length);
    return judgedDay.run(schemes.get((int) input[0]).maker().apply(settings), warnings).packed();
  }

  /** Its first response is the held result. */
  private Subject subject(Plant plant, List<Yaml> responses) {
    Yaml.Scalar held = section.mapping("hold").requireScalar("path", "'hold'");
    List<Yaml.Scalar> wanted = new ArrayList<>(List.of(held));
    responses.forEach(each -> wanted.add(each.asScalar("a response")));
    Subject subject = new Subject(plant, section, wanted);
    if (subject.responses().get(0).statistic() != Response.Statistic.END) {
      throw held.error("a sensor reads the present value; name the result alone");
    }
    if (!subject.model().partnerFiles().isEmpty()) {
      throw section.error("a control study needs a plant without FMUs");
    }
    files.addAll(plant.files());
    files.addAll(subject.files());
    return subject;
  }

  private Day day(Subject subject, String key, int stream) {
    List<Response> all = subject.responses();
    Day day =
        new Day(
            loop,
            Twin.Blueprint.of(subject.model(), all.get(0), loop),
            all.subList(1, all.size()),
            () -> study.random(stream));
    if (day.judgedSamples() < 1 || day.samples() > MOST_SAMPLES) {
      throw section
          .find(key)
          .orElse(section)
          .error(
              "the run of '%s' must last at least one sample beyond 'judge_from', and at most %s samples; see its 'run.until'"
                  .formatted(key, MOST_SAMPLES));
    }
    return day;
  }

  private Scheme readPi(Yaml.Mapping pi) {
    Unit unit = loop.moved().variable().unit().per(loop.held().variable().unit());
    double gain = Loop.amount(pi, "gain", unit, Range.ANY);
    if (gain == 0) {
      throw pi.error("tuning keeps the sign of 'gain', so it cannot start at 0");
    }
    return PiController.scheme(
        loop, gain, Loop.amount(pi, "integral_time", Loop.SECOND, Range.POSITIVE));
  }

  private Scheme readFeedForward(Scheme pi, Yaml.Scalar written) {
    Law law = new Law(Formula.parseAllowingNonFinite(written), loop);
    law.evaluate(judgedDay.watchedAt(0));
    return PiController.withFeedForward(pi, loop, law);
  }

  private Scheme readPredictive(Yaml.Mapping mpc) {
    Yaml.Scalar written = mpc.requireScalar("horizon", "'mpc'");
    int horizon = Day.samplesIn(Loop.amount(mpc, "horizon", Loop.SECOND, Range.POSITIVE), loop);
    if (horizon < SHORTEST_HORIZON || horizon > LONGEST_HORIZON) {
      throw written.error(
          "'horizon' must be from %s to %s samples, but is %s"
              .formatted(SHORTEST_HORIZON, LONGEST_HORIZON, horizon));
    }
    // The end of its run is never used, but the plant may have none.
    Plant known = study.plant().with("run.until", written.text(), written.location());
    Subject model = subject(study.changed(known, mpc.mapping("model")), List.of());
    return PredictiveController.scheme(
        loop, Twin.Blueprint.of(model.model(), model.responses().get(0), loop), horizon);
  }
}
