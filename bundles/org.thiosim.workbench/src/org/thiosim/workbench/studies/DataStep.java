package org.thiosim.workbench.studies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thiosim.files.FileProblems;
import org.thiosim.files.InputException;
import org.thiosim.files.Yaml;
import org.thiosim.tables.Table;
import org.thiosim.tables.TableOptions;
import org.thiosim.workbench.common.Background;
import org.thiosim.workbench.common.Notice;
import org.thiosim.workbench.common.Widgets;
import org.thiosim.workbench.studies.ColumnRow.Use;

/** The table that a fit reads, and what its columns are. */
final class DataStep extends Step {
  private static final int TYPING_MILLISECONDS = 400;

  private final PurposeStep first;
  private final Path plantFile;
  private final Runnable onChange;
  private final Background background = new Background(this);
  private final Runnable read = this::read;
  private final Text name;
  private final Text options;
  private final Notice notice;
  private final FieldGrid grid;
  private final Button steady;
  private final List<ColumnRow> rows = new ArrayList<>();
  private @Nullable Source source;

  private record Source(Path file, Map<String, String> options, Table table) {}

  DataStep(Composite parent, PurposeStep first, Path plantFile, Runnable onChange) {
    super(parent);
    this.first = first;
    this.plantFile = plantFile;
    this.onChange = onChange;
    Composite bar = Widgets.wide(new Composite(this, SWT.NONE));
    Widgets.columns(bar, 3);
    Widgets.label(bar, "&Table");
    name = Widgets.wide(new Text(bar, SWT.BORDER));
    name.setMessage("A CSV, TSV or xlsx file");
    Widgets.button(bar, "B&rowse…", "Chooses the file", this::browse);
    Widgets.label(bar, "&Options");
    options = new Text(bar, SWT.BORDER);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(options);
    options.setMessage("Only if a message asks for them, as in time-unit: h, sheet: Run 2");
    name.addListener(SWT.Modify, event -> readSoon());
    options.addListener(SWT.Modify, event -> readSoon());
    notice = new Notice(this);
    grid = Widgets.filling(new FieldGrid(this, this::changed));
    steady = new Button(this, SWT.CHECK);
    steady.setText("Each row is a &steady state");
  }

  @Override
  void enter() {
    // Its columns are matched with the plant, whatever else was chosen.
  }

  @Override
  String lack() {
    if (source == null) {
      return "Choose the table of measurements.";
    }
    if (used(Use.SERIES).isEmpty()) {
      return "Say which columns measure a result of the plant.";
    }
    if (used(Use.SERIES).stream().map(ColumnRow::hasNoise).distinct().count() > 1) {
      return "Give the noise of every measured column, or of none.";
    }
    return rows.stream()
        .filter(row -> row.use() != Use.NONE && row.path().isEmpty())
        .map(row -> "Choose what '" + row.name() + "' is in the plant.")
        .findFirst()
        .orElse("");
  }

  @Override
  void write(YamlWriter yaml, Path file) {
    Source data = Objects.requireNonNull(source);
    yaml.key(1, "data", YamlWriter.path(data.file(), file));
    Map<String, String> all = new LinkedHashMap<>(data.options());
    rows.stream()
        .flatMap(row -> row.unitOption().stream())
        .forEach(unit -> all.merge("units", unit, (before, more) -> before + ", " + more));
    List<String> pairs = new ArrayList<>();
    all.forEach((key, value) -> pairs.add(YamlWriter.pair(key, value)));
    if (!pairs.isEmpty()) {
      yaml.key(1, "data_options", YamlWriter.braces(pairs));
    }
    if (steady.getSelection()) {
      yaml.key(1, "steady", "true");
    }
    List.of(Use.CONDITION, Use.INITIAL, Use.SERIES).forEach(use -> write(yaml, use));
  }

  private void write(YamlWriter yaml, Use use) {
    Set<String> taken = new HashSet<>();
    for (ColumnRow row : used(use)) {
      if (taken.isEmpty()) {
        yaml.key(1, use.key(), "");
      }
      if (!taken.add(row.path())) {
        throw new InputException("two columns are chosen for '" + row.path() + "'");
      }
      yaml.key(2, row.path(), row.yaml());
    }
  }

  private List<ColumnRow> used(Use use) {
    return rows.stream().filter(row -> row.use() == use).toList();
  }

  private void changed() {
    rows.forEach(ColumnRow::follow);
    onChange.run();
  }

  private void browse() {
    Widgets.askWhatToOpen(this, Optional.of(plantFile), ".csv", ".tsv", ".txt", ".xlsx")
        .ifPresent(file -> name.setText(file.toString()));
  }

  private void readSoon() {
    source = null;
    background.abandon();
    getDisplay().timerExec(TYPING_MILLISECONDS, read);
    onChange.run();
  }

  private void read() {
    if (!isDisposed() && !name.getText().isBlank()) {
      String file = name.getText().strip();
      String typed = options.getText();
      background.start(
          () -> load(FileProblems.resolve(plantFile.resolveSibling(""), file), typed),
          this::show,
          failure -> notice.error(Background.inWords(failure)));
    }
  }

  private static Source load(Path file, String typedOptions) {
    Map<String, String> given = new LinkedHashMap<>();
    TableOptions all = TableOptions.DEFAULT;
    for (Yaml.Entry entry :
        Yaml.parse("Options", "{" + typedOptions + "}").asMapping("Options").entries()) {
      String value = entry.value().asScalar("'" + entry.name() + "'").text();
      given.put(entry.name(), value);
      all = all.with(entry.name(), value);
    }
    return new Source(file, given, Table.read(file, all));
  }

  private void show(Source next) {
    source = next;
    Table table = next.table();
    notice.warning(String.join("\n", table.notes()));
    steady.setSelection(!table.hasTimes());
    rows.clear();
    grid.reset(ColumnRow.HEADINGS);
    table.columns().forEach(column -> rows.add(new ColumnRow(column, first.offer(), grid.row())));
    grid.arrange();
    onChange.run();
  }
}
