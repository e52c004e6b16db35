package org.thiosim.studies.internal;

import java.util.ArrayList;
import java.util.List;
import org.thiosim.flowsheet.report.TextTable;
import org.thiosim.studies.Findings;
import org.thiosim.tables.report.Plot;
import org.thiosim.tables.report.Report;

/** Parts of the findings, in the order in which they are added. */
public final class Page {
  private final List<Findings.Part> parts = new ArrayList<>();

  Page() {}

  public Page heading(String text) {
    return add(new Findings.Heading(text));
  }

  public Page paragraph(String text) {
    return text.isEmpty() ? this : add(new Findings.Paragraph(text));
  }

  public Page warning(String text) {
    return add(new Findings.Warning(text));
  }

  public Page table(TextTable table) {
    return add(new Findings.Table(table));
  }

  /** Shows the rows that a sheet has so far. */
  public Page table(Sheet sheet) {
    return table(sheet.shown()).paragraph(sheet.remark());
  }

  public Page plots(List<Plot> plots) {
    return plots.isEmpty() ? this : add(new Findings.Plots(List.copyOf(plots)));
  }

  List<Findings.Part> parts() {
    return List.copyOf(parts);
  }

  void addTo(Report report) {
    for (Findings.Part part : parts) {
      if (part instanceof Findings.Heading heading) {
        report.section(heading.text());
      } else if (part instanceof Findings.Paragraph paragraph) {
        report.paragraph(paragraph.text());
      } else if (part instanceof Findings.Warning warning) {
        report.warning(warning.text());
      } else if (part instanceof Findings.Table table) {
        report.table(table.table().headings(), table.table().rows());
      } else if (part instanceof Findings.Plots plots) {
        report.plots(plots.plots());
      }
    }
  }

  private Page add(Findings.Part part) {
    parts.add(part);
    return this;
  }
}
