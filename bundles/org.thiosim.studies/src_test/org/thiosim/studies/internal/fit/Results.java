package org.thiosim.studies.internal.fit;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thiosim.flowsheet.Catalog;
import org.thiosim.studies.Findings;
import org.thiosim.studies.Study;
import org.thiosim.studies.StudyListener;
import org.thiosim.studies.Workers;
import org.thiosim.tables.Table;
import org.thiosim.tables.TableOptions;

/** A fit as its user sees it: the summary, and the tables in its folder. */
record Results(Findings findings, Path folder) {
  static final Catalog CATALOG = Catalog.onClassPath();

  static Results of(Study study, Path folder) {
    return new Results(study.run(folder, Workers.threads(2), StudyListener.SILENT), folder);
  }

  Table table(String name) {
    return Table.read(folder.resolve(name + ".csv"), TableOptions.DEFAULT.with("time", "none"));
  }

  double number(String table, int row, String column) {
    return table(table).column(column).value(row).orElseThrow();
  }

  /** A cell of parameters.csv. */
  String text(String parameter, String column) {
    Table table = table("parameters");
    List<String> names =
        IntStream.range(0, table.rowCount()).mapToObj(table.column("parameter")::text).toList();
    return table.column(column).text(names.indexOf(parameter));
  }

  double number(String parameter, String column) {
    return Double.parseDouble(text(parameter, column));
  }

  double value(String parameter) {
    return number(parameter, "value");
  }

  String summary() {
    return findings.summary().stream().map(Object::toString).collect(Collectors.joining("\n"));
  }

  List<Findings.Part> warnings() {
    return findings.summary().stream().filter(Findings.Warning.class::isInstance).toList();
  }
}
