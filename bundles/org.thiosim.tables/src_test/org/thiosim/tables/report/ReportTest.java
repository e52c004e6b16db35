package org.thiosim.tables.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thiosim.files.InputException;
import org.xml.sax.InputSource;

class ReportTest {
  private static final double[] RAMP = {0, 50, 100};

  private final Report report = new Report("Run");
  private final Plot plot = new Plot("Title", "x [h]", "y [m]");

  @Test
  void escapesAllText() throws XPathExpressionException {
    String odd = "<script>\"a\" & 'b' 5 %s $1</script>";
    Report page =
        new Report(odd)
            .section(odd)
            .paragraph(odd)
            .warning(odd)
            .table(List.of(odd), List.of(List.of(odd)))
            .preformatted(odd, odd)
            .plots(List.of(new Plot(odd, odd, odd).line(odd, RAMP, RAMP).points("b", RAMP, RAMP)));
    assertEquals("0", query(page, "count(//script|//link|//img|//@href|//@src|//details/@open)"));
    assertEquals("13", query(page, "count(//text()[contains(., '<script>')])"));
    assertEquals(odd, query(page, "//svg/@aria-label"));
  }

  @Test
  void alignsColumnsOfNumbersRight() throws XPathExpressionException {
    report.table(
        List.of("name", "value"),
        List.of(List.of("a", "-1.5e-3"), List.of("b", "94 %"), List.of("3", "failed")));
    assertEquals("4", query(report, "count(//tr/*[2][@class='number'])"));
    assertEquals("0", query(report, "count(//tr/*[1][@class])"));
  }

  @Test
  void aRampRunsFromCornerToCornerInAnyLocale() throws XPathExpressionException {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      report.plots(List.of(plot.line("a", RAMP, RAMP)));
    } finally {
      Locale.setDefault(before);
    }
    assertEquals("M60 10L60 236L456 236", query(report, "//path[@stroke='#7b8694']/@d"));
    assertEquals("M60 236L258 123L456 10", query(report, "//path[@stroke-width='1.6']/@d"));
    assertEquals("0", query(report, "count(//svg//@*[contains(., ',')])"));
  }

  @Test
  void aGapBreaksTheLineAndALonePointShows() throws XPathExpressionException {
    report.plots(
        List.of(plot.line("a", new double[] {0, 1, 2, 3}, new double[] {1, 2, Double.NaN, 4})));
    assertFalse(report.html().contains("NaN"));
    assertEquals(
        1, query(report, "//path[@stroke-width='1.6']/@d").chars().filter(c -> c == 'L').count());
    assertEquals("1", query(report, "count(//figure/svg/path[@stroke-width='1.3'])"));
  }

  @Test
  void seriesOfOneNameShareAColourAndALegendEntry() throws XPathExpressionException {
    report.plots(List.of(plot.line("a", RAMP, RAMP).points("a", RAMP, RAMP).line("b", RAMP, RAMP)));
    assertEquals("2", query(report, "count(//li)"));
    assertEquals("2", query(report, "count(//figure/svg/path[@stroke=//li[1]//@stroke])"));
  }

  @Test
  void saysThatAPlotIsEmpty() throws XPathExpressionException {
    report.plots(List.of(plot.line("a", new Trace())));
    assertEquals("1", query(report, "count(//text[.='no data'])"));
  }

  @Test
  void writesAFileOrSaysWhyNot(@TempDir Path folder) throws Exception {
    report.write(folder.resolve("run.html"));
    assertEquals(report.html(), Files.readString(folder.resolve("run.html")));
    assertThrows(InputException.class, () -> report.write(folder.resolve("absent/run.html")));
  }

  @Test
  void refusesRaggedContent() {
    assertThrows(
        IllegalArgumentException.class, () -> report.table(List.of("a"), List.of(List.of())));
    assertThrows(IllegalArgumentException.class, () -> plot.line("a", RAMP, new double[1]));
  }

  private static String query(Report page, String path) throws XPathExpressionException {
    return XPathFactory.newInstance()
        .newXPath()
        .evaluate(path, new InputSource(new StringReader(page.html())));
  }
}
