package org.thiosim.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;

class ColumnFormulaTest {
  private static final Yaml.Scalar LOAD = written("Q_in * cod");

  private Table table;

  @BeforeEach
  void read(@TempDir Path folder) throws IOException {
    String text = "time [h],Q-in [L/s],COD [g/L]\n0,2,\n1,1,3\n2,4,n.a.\n5,0,7\n";
    table = Table.read(Files.writeString(folder.resolve("log.csv"), text));
  }

  private static Yaml.Scalar written(String text) {
    return new Yaml.Scalar(text, new Location("plant.yaml", 3, 1));
  }

  private static double[] grams(Column column) {
    return IntStream.range(0, 4)
        .mapToDouble(row -> 1e3 * column.value(row).orElse(-1e-3))
        .toArray();
  }

  @Test
  void aNameGivesTheColumnItself() {
    assertSame(table.column("Q-in"), table.compute(written("Q-in")));
  }

  @Test
  void aGapInOneColumnIsAGapInTheResult() {
    Column load = table.compute(LOAD);

    assertEquals(Unit.parse("kg/s").dimension(), load.unit().orElseThrow().dimension());
    assertArrayEquals(new double[] {-1, 3, -1, 0}, grams(load), 1e-12);
  }

  @Test
  void gapsAreBridgedBeforeTheColumnsAreCombined() {
    List<String> notes = new ArrayList<>();

    assertArrayEquals(
        new double[] {6, 3, 12, 0}, grams(table.computeBridged(LOAD, true, notes::add)), 1e-12);
    assertArrayEquals(
        new double[] {6, 3, 16, 0}, grams(table.computeBridged(LOAD, false, notes::add)), 1e-12);
    assertTrue(notes.get(0).endsWith("'COD' has gaps in 2 of its rows, which are bridged"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Q-in * COD | has no column 'Q'; choose from Q_in, COD
          Q_in + COD | plant.yaml:3:6:
          COD / Q_in | for line 5 of
          2 * 3      | uses no column
          COD in     | there is no column 'COD in'
          """)
  void refuses(String formula, String expected) {
    String message =
        assertThrows(InputException.class, () -> table.compute(written(formula))).getMessage();
    assertTrue(message.contains(expected), message);
  }
}
