package org.thiosim.studies.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.thiosim.studies.Answer;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;

/** Gets the answers to a study's tasks: from the journal while that lasts, then from workers. */
public final class Tasks {
  private final Study study;
  private final Workers workers;
  private final Journal journal;
  private final StudyListener listener;

  public Tasks(Study study, Workers workers, Journal journal, StudyListener listener) {
    this.study = study;
    this.workers = workers;
    this.journal = journal;
    this.listener = listener;
  }

  /** The answers in the order of the inputs; {@code stage} says what they are for. */
  public List<Answer> runAll(Job job, String stage, List<double[]> inputs) {
    List<Answer> answers = new ArrayList<>();
    run(job, stage, inputs.size(), inputs.iterator()::next, answers::add);
    return answers;
  }

  /** Draws so many inputs in turn, and hands their answers over in that order. */
  public void run(
      Job job, String stage, long count, Supplier<double[]> inputs, Consumer<Answer> answers) {
    Counter counter = new Counter(stage, count, answers);
    listener.progress(stage, 0, count);
    while (counter.done < count) {
      if (Thread.interrupted()) {
        throw new CancellationException("the study was cancelled");
      }
      double[] input = inputs.get();
      Optional<Answer> known = journal.recall(job.name(), input);
      if (known.isPresent()) {
        counter.accept(known.get());
      } else {
        Iterator<double[]> rest =
            LongStream.range(0, count - counter.done)
                .mapToObj(index -> index == 0 ? input : inputs.get())
                .iterator();
        Consumer<Answer> record = answer -> journal.record(job.name(), answer);
        workers.compute(study, job.name(), rest, record.andThen(counter));
        return;
      }
    }
  }

  private final class Counter implements Consumer<Answer> {
    private final String stage;
    private final long total;
    private final Consumer<Answer> next;
    private long done;

    Counter(String stage, long total, Consumer<Answer> next) {
      this.stage = stage;
      this.total = total;
      this.next = next;
    }

    @Override
    public void accept(Answer answer) {
      next.accept(answer);
      listener.progress(stage, ++done, total);
    }
  }
}
