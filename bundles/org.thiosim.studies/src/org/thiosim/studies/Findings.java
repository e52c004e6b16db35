package org.thiosim.studies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.thiosim.equations.units.Quantity;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.tables.report.Plot;

/**
 * What a study found, ready to be shown.
 *
 * @param summary the sentences and tables that matter most
 * @param details what the report holds beyond the summary
 * @param settings the fitted or best values by path, which can be given to the plant
 * @param files all that was written, the report included
 */
public record Findings(
    List<Part> summary,
    List<Part> details,
    Map<String, Quantity> settings,
    Path report,
    List<Path> files) {

  /** One part of the findings. */
  public sealed interface Part {}

  /** The start of a section. */
  public record Heading(String text) implements Part {}

  /** Plain text. */
  public record Paragraph(String text) implements Part {}

  /** A reason to distrust the results. */
  public record Warning(String text) implements Part {}

  /** A table with rounded numbers. */
  public record Table(TextTable table) implements Part {}

  /** Plots that belong side by side. */
  public record Plots(List<Plot> plots) implements Part {}
}
