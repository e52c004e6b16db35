package org.thiosim.studies.internal.sweep;

import static org.thiosim.files.Form.required;

import java.nio.file.Path;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import org.thiosim.files.Form;
import org.thiosim.files.Shape;
import org.thiosim.files.Yaml;
import org.thiosim.studies.internal.Analysis;
import org.thiosim.studies.internal.Job;
import org.thiosim.studies.internal.Output;
import org.thiosim.studies.internal.StudyFile;
import org.thiosim.studies.internal.Tasks;
import org.thiosim.studies.internal.trial.RunTable;
import org.thiosim.studies.internal.trial.Subject;

/** The section {@code sweep}. */
public final class SweepAnalysis implements Analysis {
  public static final Form FORM =
      Form.of(
          required("factors", new Shape.Named(Levels.SHAPE), "The values of each path"),
          Subject.RESPONSES,
          Subject.STEADY);

  private final Subject subject;
  private final Grid grid;
  private final Job job;

  public SweepAnalysis(StudyFile study, Yaml.Mapping section) {
    subject = Subject.read(study.plant(), section);
    grid =
        new Grid(
            section.mapping("factors").entries().stream()
                .map(entry -> Levels.read(entry, subject))
                .toList());
    job = new Job("run", values -> subject.respond(grid.factors(), values));
  }

  @Override
  public List<Job> jobs() {
    return List.of(job);
  }

  @Override
  public List<Path> files() {
    return subject.files();
  }

  @Override
  public void run(Tasks tasks, Output output) {
    RunTable runs = new RunTable(output, grid.factors(), subject.responses());
    PrimitiveIterator.OfLong points = LongStream.range(0, grid.size()).iterator();
    tasks.run(job, "sweep", grid.size(), () -> grid.point(points.nextLong()), runs::add);
    runs.reportFailures(output.summary(), "are left out");
    output.summary().table(runs.sheet());
  }
}
