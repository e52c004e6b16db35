package org.thiosim.tables;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColumnTest extends Samples {
  @ParameterizedTest
  @CsvSource({
    "x [MG/L],mg/L",
    "x [NM3/H],Nm3/h",
    "x [nm3/h],Nm3/h",
    "x (MV),mV",
    "x [DEGF],degF",
    "x [PPM],ppm",
    "x [GPM],gpm",
    "x [KG COD/M3],kg COD/m3",
    "x [MG S/L],mg S/L",
    "x [mg s/l],mg S/l",
    "x [MGS/L],mgS/L",
    "x [MG N/L],mg N/L",
    "x [MG CACO3/L],mg CaCO3/L",
    "x [KG S-1],kg s-1",
    "x [MMOL/(MG N S)],mmol/(mg N s)",
    "x [mM],mM",
    "x (mmol/(mg N s)),mmol/(mg N s)"
  })
  void readsUnitsInAnyCase(String heading, String unit) throws IOException {
    assertEquals(
        unit, read("time [h]," + heading + "¶0,1").column("X").unit().orElseThrow().symbol());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time [h],a,x [NTU]¶0,1,2",
        "time [h],a,x [MM]¶0,1,2",
        "time,a,x¶h,,NTU¶0,1,2",
        "time [h],a,x [g/L]¶h,,mg/L¶0,1,2",
        "time [h],a,x [mM]¶h,,mm¶0,1,2",
        "time [h],a,x [ppm]¶0,1,2%"
      })
  void aDoubtfulUnitSpoilsOnlyItsOwnColumn(String text) throws IOException {
    Table table = read(text);
    assertArrayEquals(new double[] {1}, values(table, "a"));
    assertTrue(table.column("a").unit().isEmpty());
    assertRefused(table.column("x")::unit, "t.csv:1:3: ", "'units'");
    assertRefused(() -> values(table, "x"), "is not known");
    assertRefused(read(clean(table)).column("x")::unit, "is not known");
    assertEquals("time [h],a,x [mM]¶0,1,2¶", clean(read(text, "units", "x=mM")));
  }

  @Test
  void tellsColumnsOfOneNameApartByTheirHeadings() throws IOException {
    Table table = read("time [h],H2S (in),H2S (out),q,Q¶0,1,2,3,4", "units", "H2S (out)=ppm");
    assertRefused(() -> table.column("H2S"), "t.csv:1:3: ", "column 2");
    assertArrayEquals(new double[] {2}, values(table, "H2S (out)"));
    assertArrayEquals(new double[] {4}, values(table, "Q"));
    assertRefused(() -> table.column("H2O"), "did you mean 'H2S'?");
    assertRefused(() -> read("time [h],flow¶0,1", "units", "flwo=m3/h"), "did you mean 'flow'?");
  }

  @ParameterizedTest
  @CsvSource({"'1,234',1234,1.234", "1.234,1.234,1234", "'-12,500',-12500,-12.5"})
  void anAmbiguousNumberNeedsTheOption(String cell, double withPoint, double withComma)
      throws IOException {
    String text = "time [h];x;y¶0;" + cell + ";7";
    assertRefused(() -> values(read(text), "x"), "t.csv:2:2: '" + cell + "'", "'decimal'");
    assertRefused(() -> clean(read(text)), "'decimal'");
    assertArrayEquals(new double[] {7}, values(read(text), "y"));
    assertArrayEquals(new double[] {withPoint}, values(read(text, "decimal", "point"), "x"));
    assertArrayEquals(new double[] {withComma}, values(read(text, "decimal", "comma"), "x"));
  }

  @Test
  void aLateNumberSettlesTheDecimalMark() throws IOException {
    Table table = read("time [h];x;y¶" + "0;1.234;1¶".repeat(1000) + "1;2;0,5");
    assertEquals(1234, values(table, "x")[0]);
    assertNoted(table, "'1.234' was read as 1234");
  }

  @Test
  void refusesContradictoryDecimalMarks() {
    assertRefused(() -> clean(read("time [h];x¶0;1,5¶1;2.5¶2;1.234")), "t.csv:4:2", "'decimal'");
    assertRefused(() -> clean(read("time [h];x¶0;1,5", "decimal", "point")), "decimal comma");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"12.3x", "inf", "1e999", "0x10", "1d", "1.2.3", "1,23,4", "(5)", "10²", "1e"})
  void refusesTextWhereANumberIsUsed(String cell) throws IOException {
    Column column = read("time [h];x¶0;1¶1;" + cell).column("x");
    assertEquals(cell, column.text(1));
    assertRefused(() -> column.value(1), "t.csv:3:2: '" + cell + "'", "'missing'");
  }

  @Test
  void takesFurtherMarksOfAGap() throws IOException {
    String text = "time [h],x¶0,-9999.0¶1,OFF¶2,n/a¶3,4";
    assertNoted(read(text), "-9999 was read as a value");
    assertArrayEquals(
        new double[] {NaN, NaN, NaN, 4}, values(read(text, "missing", "-9999, off"), "x"));
  }

  @ParameterizedTest
  @CsvSource({"gap,NaN", "zero,0", "half,0.05", "limit,0.1"})
  void countsADetectionLimitAsTold(String rule, double value) throws IOException {
    Table table = read("time [h];x¶0;< 0,1¶1;>500", "below-limit", rule);
    assertArrayEquals(new double[] {value, NaN}, values(table, "x"));
  }

  @Test
  void keepsAndNotesDetectionLimits() throws IOException {
    Table table = read("time [h];x¶0;< 0,1¶1;<0,2");
    assertEquals("time [h],x¶0,<0.1¶1,<0.2¶", clean(table));
    assertNoted(table, "t.csv:2:2: '<0.1'", "1 more", "'below-limit'");
  }

  @Test
  void takesPerCentSignsAsTheUnit() throws IOException {
    assertEquals("time [h],x [%]¶0,5¶1,6.5¶", clean(read("time [h],x¶0,5%¶1,6.5 %")));
    assertRefused(() -> clean(read("time [h],x¶0,5%¶1,0.06")), "with and without %");
  }
}
