package org.thiosim.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Cluster;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyKind;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that run a study, one for each kind. */
@Command
final class StudyCommand implements Runnable {
  private static final int MOST_THREADS = 4096;
  private static final String NO_RUNNER =
      "needs Apache Spark and the cluster runner, which are no part of this product. Build a"
          + " checkout with './build package -DskipTests', and copy the folder"
          + " releng/org.thiosim.cluster/target/cluster beside 'plugins'; on Windows, start it"
          + " with spark-submit. See docs/cluster.md";

  private final StudyKind kind;
  private final Terminal terminal;
  private final Supplier<Catalog> catalog;

  @Parameters(paramLabel = "STUDY", description = "A study file.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "For the tables and the report; by default NAME.results, here. A study that was stopped"
              + " goes on from what it left there.")
  private @Nullable Path out;

  @Option(names = "--set", paramLabel = "PATH=VALUE", description = "Changes a value of the plant.")
  private List<String> settings = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "COUNT", description = "By default one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--cluster",
      paramLabel = "spark://HOST:PORT",
      description = "Runs on Apache Spark in place of threads. Needs the cluster runner.")
  private @Nullable String master;

  private StudyCommand(StudyKind kind, Terminal terminal, Supplier<Catalog> catalog) {
    this.kind = kind;
    this.terminal = terminal;
    this.catalog = catalog;
  }

  static CommandLine of(StudyKind kind, Terminal terminal, Supplier<Catalog> catalog) {
    CommandLine command = new CommandLine(new StudyCommand(kind, terminal, catalog));
    command
        .getCommandSpec()
        .name(kind.key())
        .usageMessage()
        .description(kind.description())
        .footer("  thiosim %s examples/studies/%s.yaml".formatted(kind.key(), exampleOf(kind)));
    return command;
  }

  private static String exampleOf(StudyKind kind) {
    return switch (kind) {
      case FIT -> "respirometer-fit";
      case SENSITIVITY -> "bubble-column-sobol";
      case SWEEP -> "bubble-column-window";
      case OPTIMIZE -> "bubble-column-oxygen";
      case CONTROL -> "eerbeek-control";
    };
  }

  @Override
  public void run() {
    terminal.status("Reading the study");
    Study study = read(requireNonNull(file));
    Path folder = folderFor(study);
    Listener listener = new Listener();
    try (Cluster cluster = master == null ? null : clusterAt(master, listener)) {
      print(study.run(folder, cluster == null ? workers() : cluster, listener), folder);
    } catch (CancellationException stopped) {
      throw new Failures.PartlyDone(stopped, "the same command goes on from what is in " + folder);
    }
  }

  private Study read(Path path) {
    Map<String, String> changes = new LinkedHashMap<>();
    for (String argument : settings) {
      Assignment change = Assignment.parse("--set", argument, "biogas.flow=500");
      changes.put(change.name(), change.value());
    }
    Study study = Study.read(path, changes, catalog.get());
    if (study.kind() != kind) {
      throw new InputException(
          Location.of(path.toString()),
          "has no section '%s'; 'thiosim %s' runs it".formatted(kind.key(), study.kind().key()));
    }
    return study;
  }

  private Path folderFor(Study study) {
    if (out != null && out.toString().matches("(?is)-?|.*\\.(csv|html?|ya?ml)")) {
      throw new InputException(
          Location.of("--out " + out), "needs a folder, since a study writes several files");
    }
    return out == null ? Path.of(study.name() + ".results") : out;
  }

  private Cluster clusterAt(String address, StudyListener listener) {
    Location option = Location.of("--cluster " + address);
    if (threads != null) {
      throw new InputException(option, "takes the cores of the cluster, so leave out --threads");
    }
    return ServiceLoader.load(Cluster.Provider.class)
        .findFirst()
        .orElseThrow(() -> new InputException(option, NO_RUNNER))
        .at(address, listener);
  }

  private Workers workers() {
    if (threads != null && (threads < 1 || threads > MOST_THREADS)) {
      throw new InputException(
          Location.of("--threads " + threads), "needs a number from 1 to " + MOST_THREADS);
    }
    return threads == null ? Workers.allCores() : Workers.threads(threads);
  }

  private void print(Findings findings, Path folder) {
    Layout layout = new Layout(terminal);
    for (Findings.Part part : findings.summary()) {
      if (part instanceof Findings.Heading heading) {
        layout.lines(heading.text());
      } else if (part instanceof Findings.Paragraph paragraph) {
        layout.paragraph(paragraph.text());
      } else if (part instanceof Findings.Table table) {
        layout.table(table.table());
      } else if (part instanceof Findings.Warning warning) {
        terminal.warn(warning.text());
      }
    }
    layout.print();
    List<String> names =
        findings.files().stream().map(each -> String.valueOf(each.getFileName())).toList();
    terminal.note("%s holds %s".formatted(folder, String.join(", ", names)));
  }

  private final class Listener implements StudyListener {
    private final Progress progress = new Progress(terminal, terminal.isLive(), System::nanoTime);

    @Override
    public void progress(String stage, long done, long total) {
      progress.tell(() -> "%s: %s of %s".formatted(stage, done, total));
    }

    @Override
    public void note(String message) {
      terminal.note(message);
    }
  }
}
