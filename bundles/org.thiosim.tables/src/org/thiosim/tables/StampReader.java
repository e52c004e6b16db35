package org.thiosim.tables;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;

/** Turns a column of dates or clock times into seconds. */
final class StampReader {
  private final Reading reading;
  private final IntFunction<String> texts;
  private final IntFunction<Location> places;
  private final Stamps stamps;
  private final Optional<Stamp> start;
  private final Optional<ZoneId> zone;

  StampReader(Reading reading, int count, IntFunction<String> texts, IntFunction<Location> places) {
    this.reading = reading;
    this.texts = texts;
    this.places = places;
    stamps = new Stamps(count);
    start = reading.options().get(Option.START).flatMap(Stamp::parse);
    zone = reading.options().get(Option.TIME_ZONE).map(ZoneId::of);
    Map<String, Stamp.Day> days = new HashMap<>();
    for (int row = 0; row < count; row++) {
      Optional<Stamp> stamp = Stamp.parse(texts.apply(row), days);
      if (stamp.isEmpty()) {
        throw fault(row, "is not a date or time; write it as in 2024-03-01 08:00");
      }
      stamps.set(row, stamp.get());
      if ((stamp.get().day() == null) != (stamps.get(0).day() == null)
          || (stamp.get().offset() == null) != (stamps.get(0).offset() == null)) {
        throw fault(row, "and '" + texts.apply(0) + "' differ in having a date or a UTC offset");
      }
    }
  }

  TimeAxis read(Heading heading) {
    boolean dated = stamps.get(0).day() != null;
    if (start.isPresent() && dated != (start.get().day() != null)) {
      throw fault(0, "and the option 'start' must both have a date, or neither");
    }
    return dated ? dates() : clockTimes(heading);
  }

  private TimeAxis clockTimes(Heading heading) {
    String unit = reading.options().get(Option.TIME_UNIT).orElse(heading.unitText());
    boolean minutesFirst =
        unit.matches("(?i)mm?:ss?.*|min:s.*")
            || HeaderUnits.ofTime(unit).filter(known -> known.scale() <= 60).isPresent();
    long origin = start.map(Stamp::nanoseconds).orElse(0L);
    double[] seconds = new double[stamps.size()];
    long days = 0;
    for (int row = 0; row < seconds.length; row++) {
      long time = stamps.get(row).nanoseconds();
      if (row > 0 && time < stamps.get(row - 1).nanoseconds()) {
        if (reading.options().get(Option.CLOCK).isEmpty()) {
          throw fault(
              row,
              "is earlier than the row above; set the option 'clock' to next-day if midnight has"
                  + " passed, or to same-day if the rows are out of order");
        }
        days += reading.options().is(Option.CLOCK, "next-day") ? 1 : 0;
      }
      String text = texts.apply(row);
      boolean twoParts = text.indexOf(':') == text.lastIndexOf(':');
      long scaled = minutesFirst && twoParts ? time / 60 : time;
      seconds[row] = (double) (scaled + days * Stamp.DAY - origin) / Stamp.SECOND;
    }
    if (start.isEmpty()) {
      reading.note(
          places.apply(0),
          "'%s' was read as %s s after 0:00; see the options 'start' and 'time-unit'"
              .formatted(texts.apply(0), CsvWriter.format(seconds[0])));
    }
    return TimeAxis.elapsed(seconds);
  }

  private TimeAxis dates() {
    String order = reading.options().get(Option.DATE_ORDER).orElseGet(this::detectOrder);
    long[] epochSeconds = new long[stamps.size()];
    int[] nanoseconds = new int[stamps.size()];
    Instant earliest = Instant.MAX;
    int earliestRow = 0;
    Instant latest = Instant.MIN;
    for (int row = 0; row < stamps.size(); row++) {
      Optional<LocalDateTime> local = local(stamps.get(row), order);
      if (local.isEmpty()) {
        throw fault(row, "is not a day of the calendar");
      }
      latest = instant(row, local.get(), latest);
      epochSeconds[row] = latest.getEpochSecond();
      nanoseconds[row] = latest.getNano();
      if (latest.isBefore(earliest)) {
        earliest = latest;
        earliestRow = row;
      }
    }
    boolean universal = zone.isPresent() || stamps.get(0).offset() != null;
    Instant origin = start.map(this::origin).orElse(earliest);
    LocalDateTime first = LocalDateTime.ofInstant(origin, ZoneOffset.UTC);
    if (start.isEmpty()) {
      reading.note(
          places.apply(earliestRow),
          "time 0 is "
              + first.toString().replace('T', ' ')
              + (universal
                  ? " UTC; see the option 'start'"
                  : ", and clocks are taken not to change; see the options 'start' and 'time-zone'"));
    }
    double[] seconds = new double[stamps.size()];
    for (int row = 0; row < seconds.length; row++) {
      Duration span =
          Duration.ofSeconds(
              epochSeconds[row] - origin.getEpochSecond(), nanoseconds[row] - origin.getNano());
      seconds[row] = span.toSeconds() + span.toNanosPart() / 1e9;
    }
    return TimeAxis.dated(seconds, first, universal);
  }

  /** Without an offset of its own, the start is on the same clock as the first row. */
  private Instant origin(Stamp given) {
    ZoneId clock =
        Optional.<ZoneId>ofNullable(given.offset())
            .or(() -> zone)
            .or(() -> Optional.ofNullable(stamps.get(0).offset()))
            .orElse(ZoneOffset.UTC);
    return local(given, "ymd").orElseThrow().atZone(clock).toInstant();
  }

  private Instant instant(int row, LocalDateTime local, Instant previous) {
    ZoneOffset written = stamps.get(row).offset();
    if (written != null || zone.isEmpty()) {
      return local.toInstant(written == null ? ZoneOffset.UTC : written);
    }
    List<ZoneOffset> offsets = zone.get().getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw fault(row, "does not exist in " + zone.get() + ", whose clocks skip it");
    }
    // In the hour that autumn repeats, a time that does not advance is the second of the two.
    Instant earlier = local.toInstant(offsets.get(0));
    return earlier.isAfter(previous) ? earlier : local.toInstant(offsets.get(offsets.size() - 1));
  }

  private void requireYearPlaced() {
    for (int row = 0; row < stamps.size(); row++) {
      Stamp.Day day = stamps.get(row).day();
      if (day != null && day.order().equals("any")) {
        throw fault(
            row, "can have the year first or last; set the option 'date-order' to dmy, mdy or ymd");
      }
    }
  }

  private String detectOrder() {
    requireYearPlaced();
    int notDayFirst = -1;
    int notMonthFirst = -1;
    int open = -1;
    for (int row = stamps.size() - 1; row >= 0; row--) {
      Stamp.Day day = stamps.get(row).day();

      if (day != null && startsDay(row) && !day.order().equals("ymd")) {
        Optional<LocalDate> dayFirst = day.in("dmy");
        Optional<LocalDate> monthFirst = day.order().isEmpty() ? day.in("mdy") : Optional.empty();
        if (dayFirst.equals(monthFirst)) {
          continue;
        }
        notDayFirst = dayFirst.isEmpty() ? row : notDayFirst;
        notMonthFirst = monthFirst.isEmpty() ? row : notMonthFirst;
        open = row;
      }
    }
    if (notDayFirst >= 0 && notMonthFirst >= 0) {
      throw fault(
          notDayFirst, "has the month first, but '" + texts.apply(notMonthFirst) + "' the day");
    }
    if (open >= 0 && notDayFirst < 0 && notMonthFirst < 0) {
      throw fault(
          open, "can have the day or the month first; set the option 'date-order' to dmy or mdy");
    }
    return notDayFirst >= 0 ? "mdy" : "dmy";
  }

  private boolean startsDay(int row) {
    return row == 0 || !Objects.equals(stamps.get(row).day(), stamps.get(row - 1).day());
  }

  private static Optional<LocalDateTime> local(Stamp stamp, String order) {
    return Optional.ofNullable(stamp.day())
        .flatMap(day -> day.in(order))
        .map(date -> date.atStartOfDay().plusNanos(Math.max(0, stamp.nanoseconds())));
  }

  private InputException fault(int row, String problem) {
    return new InputException(places.apply(row), "'" + texts.apply(row) + "' " + problem);
  }
}
