package org.thiosim.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.thiosim.files.InputException;

class ScheduleTest {
  @Test
  void stepsHoldEachValueAndBothEnds() {
    Schedule steps = Schedule.steps(new double[] {1, 2}, new double[] {5, 7});
    assertArrayEquals(
        new double[] {5, 5, 5, 7, 7},
        DoubleStream.of(0, 1, 1.9, 2, 9).map(steps::valueAt).toArray());
    assertEquals(2, steps.nextBreakpoint(0));
    assertTrue(steps.jumpsAt(2, steps.pointsUpTo(2, 0)));
    assertFalse(steps.jumpsAt(1, steps.pointsUpTo(1, 0)));
  }

  @Test
  void aHintNeverChangesThePointThatIsFound() {
    double[] times = {0, 2, 2, 4, 5};
    Schedule lines = Schedule.linear(times, new double[5]);
    for (double time : new double[] {-1, 0, 1, 2, 3, 4, 5, 6}) {
      for (int hint = 0; hint < 8; hint++) {
        assertEquals(
            DoubleStream.of(times).filter(each -> each <= time).count(),
            lines.pointsUpTo(time, hint));
      }
    }
  }

  @Test
  void aRepeatedTimeIsAJump() {
    Schedule lines = Schedule.linear(new double[] {0, 2, 2, 4}, new double[] {0, 4, 10, 0});
    assertArrayEquals(
        new double[] {0, 2, 10, 5, 0},
        DoubleStream.of(-1, 1, 2, 3, 9).map(lines::valueAt).toArray());
    assertTrue(lines.jumpsAt(2, lines.pointsUpTo(2, 0)));
    assertFalse(lines.jumpsAt(4, lines.pointsUpTo(4, 0)));
    assertEquals(Double.POSITIVE_INFINITY, lines.nextBreakpoint(4));
  }

  @Test
  void refusesWhatIsNoFunctionOfTime() {
    double[] two = {1, 2};
    assertThrows(InputException.class, () -> Schedule.steps(new double[0], new double[0]));
    assertThrows(InputException.class, () -> Schedule.steps(two, new double[1]));
    assertThrows(InputException.class, () -> Schedule.linear(new double[] {2, 1}, two));
    assertThrows(InputException.class, () -> Schedule.constant(Double.NaN));
  }
}
