package org.thiosim.studies.validation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.tables.report.Plot;

/**
 * Runs cases, on all processors. A mistake in a case is an {@code InputException}; a run that the
 * solver cannot finish is an error of the rows that need it.
 */
public final class Validation {
  private final Catalog catalog;

  public Validation(Catalog catalog) {
    this.catalog = catalog;
  }

  /** The cases with their plots; {@code progress} hears of each as the wait for it begins. */
  public List<CaseResult> run(List<ValidationCase> cases, Consumer<ValidationCase> progress) {
    return run(cases, true, progress);
  }

  /**
   * Those of the cases that are evidence for any of the given kinetics or types of equipment,
   * without their plots: what the documentation of a model can quote.
   */
  public List<CaseResult> evidenceFor(Collection<String> models, List<ValidationCase> cases) {
    List<ValidationCase> chosen =
        cases.stream().filter(each -> !Collections.disjoint(each.models(), models)).toList();
    return run(chosen, false, each -> {});
  }

  private List<CaseResult> run(
      List<ValidationCase> cases, boolean withPlots, Consumer<ValidationCase> progress) {
    cases.forEach(each -> each.checkModels(catalog));
    List<Work> works = cases.stream().map(each -> new Work(each, catalog, withPlots)).toList();
    ExecutorService pool =
        Executors.newFixedThreadPool(
            Runtime.getRuntime().availableProcessors(), Validation::daemon);
    try {
      // The cases take turns, since neighbouring rows mostly wait for the same run.
      int longest = works.stream().mapToInt(work -> work.tasks.size()).max().orElse(0);
      for (int turn = 0; turn < longest; turn++) {
        for (Work work : works) {
          if (turn < work.tasks.size()) {
            pool.execute(work.tasks.get(turn));
          }
        }
      }
      List<CaseResult> results = new ArrayList<>();
      for (Work work : works) {
        progress.accept(work.source);
        results.add(work.result());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "validation");
    thread.setDaemon(true);
    return thread;
  }

  /** The rows and plots of one case, as tasks. */
  private static final class Work {
    private final ValidationCase source;
    private final Runner runner;
    private final Set<String> gaps = new ConcurrentSkipListSet<>();
    private final List<FutureTask<Comparison>> rows = new ArrayList<>();
    private final List<FutureTask<Plot>> plots = new ArrayList<>();
    private final List<Runnable> tasks = new ArrayList<>();

    Work(ValidationCase source, Catalog catalog, boolean withPlots) {
      this.source = source;
      Vocabulary vocabulary = source.vocabulary();
      runner = new Runner(catalog, vocabulary);
      for (Row row : source.rows()) {
        rows.add(new FutureTask<>(() -> row.compare(runner, vocabulary)));
      }
      for (Chart chart : withPlots ? source.charts() : List.<Chart>of()) {
        plots.add(new FutureTask<>(() -> chart.draw(runner, vocabulary, gaps::add)));
      }
      tasks.addAll(rows);
      tasks.addAll(plots);
    }

    CaseResult result() {
      List<Comparison> comparisons = rows.stream().map(Memo::await).toList();
      List<Plot> drawn = plots.stream().map(Memo::await).toList();
      return new CaseResult(
          source,
          comparisons,
          drawn,
          Stream.concat(runner.warnings().stream(), gaps.stream()).toList());
    }
  }
}
