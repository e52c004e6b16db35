package org.thiosim.flowsheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thiosim.flowsheet.TestPlants.PLANT;
import static org.thiosim.flowsheet.TestPlants.plant;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thiosim.files.InputException;

/** At a feed of 3 m3/h, the tank of {@link TestPlants#PLANT} has three quarters of the feed's A. */
class ParameterSetTest {
  private static final String SET =
      """
      format: 1
      values:
        feed.Q: {value: 3000 L/h, deviation: 0.1 m3/h, scale: log, to: 9 m3/h, identifiable: false}
        feed.A: 20 mM
      correlations:
        feed.A: {feed.Q: -0.5}
      """;

  @TempDir private Path folder;

  private Path written(String text) throws IOException {
    return Files.writeString(folder.resolve("fitted.yaml"), text);
  }

  private static double steadyA(Plant plant) {
    return plant.model().steadyState().value("tank.A");
  }

  @Test
  void givesItsUncertaintyInTheUnitOfTheValue() throws IOException {
    ParameterSet set = ParameterSet.read(written(SET));

    ParameterSet.Value flow = set.values().get(0);
    assertEquals(100, flow.deviation().orElseThrow(), 1e-9);
    assertEquals(9000, flow.upper(), 1e-9);
    assertTrue(flow.logarithmic());
    assertFalse(flow.identifiable());
    assertTrue(set.values().get(1).deviation().isEmpty());
    assertEquals(-0.5, set.correlation(0, 1));
    assertEquals(-0.5, set.correlation(1, 0));
  }

  @Test
  void countsBeforeThePlantAndAfterAChange() throws IOException {
    Path file = written(SET);
    Plant naming = plant(PLANT + "parameter_sets: '" + file + "'\n");

    assertEquals(15, steadyA(plant(PLANT).with(ParameterSet.read(file))), 1e-7);
    assertEquals(15, steadyA(naming), 1e-7);
    assertEquals(3, steadyA(naming.with("feed.A", "4 mM")), 1e-7);
    assertTrue(naming.files().contains(file));
    assertTrue(naming.model().notes().toString().contains("count before"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format: 1     | format: 2     | format '2' is not known
          -0.5          | -1.5          | fitted.yaml:6:20: a correlation lies between
          {feed.Q: -0.5 | {feed.F: -0.5 | unknown value 'feed.F'
          to: 9 m3/h    | to: 1 m3/h    | is not between
          20 mM         | 20            | fitted.yaml:4:11:
          20 mM         | 20 m          | fitted.yaml:4:11:
          values:       | units:        | this is a plant file
          """)
  void refuses(String right, String wrong, String expected) throws IOException {
    Path file = written(SET.replace(right, wrong));
    String message =
        assertThrows(InputException.class, () -> plant(PLANT).with(ParameterSet.read(file)).model())
            .getMessage();
    assertTrue(message.contains(expected), message);
  }
}
