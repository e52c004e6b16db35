package org.thiosim.tables;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The stamps of a column, kept without an object for each row. */
final class Stamps {
  private final Stamp.@Nullable Day[] days;
  private final long[] nanoseconds;
  private final @Nullable ZoneOffset[] offsets;

  Stamps(int count) {
    days = new Stamp.Day[count];
    nanoseconds = new long[count];
    offsets = new ZoneOffset[count];
  }

  int size() {
    return days.length;
  }

  void set(int row, Stamp stamp) {
    days[row] = stamp.day();
    nanoseconds[row] = stamp.nanoseconds();
    offsets[row] = stamp.offset();
  }

  Stamp get(int row) {
    return new Stamp(days[row], nanoseconds[row], offsets[row]);
  }
}
