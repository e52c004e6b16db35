package org.thiosim.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a clock time, or both, as a cell has them.
 *
 * @param nanoseconds since midnight; negative where there is no clock time
 */
record Stamp(@Nullable Day day, long nanoseconds, @Nullable ZoneOffset offset) {
  static final long SECOND = 1_000_000_000L;
  static final long DAY = 86_400 * SECOND;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?"
              + "\\h*(?:([ap])\\.?m\\.?)?\\h*(z|utc|gmt|[-+]\\d\\d(?::?\\d\\d)?)?",
          Pattern.CASE_INSENSITIVE);

  /**
   * The three numbers of a date.
   *
   * @param order as in the option 'date-order'; empty where only the year's place is known, and
   *     "any" where not even that is, as in 24-03-14
   */
  record Day(int first, int second, int third, String order) {
    private static final Pattern NUMERIC =
        Pattern.compile("(\\d{1,4})([-/.]) ?(\\d\\d?)\\2 ?(\\d{1,4})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern NAMED =
        Pattern.compile(
            "(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
                + "(?:(\\d\\d?)[-. ]*([a-z]{3,9})|([a-z]{3,9})\\.? (\\d\\d?))[-., ]+(\\d{4}|\\d\\d)");
    private static final List<String> MONTHS =
        List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** As in POSIX, 69 is 1969 and 68 is 2068. */
    private static final int FIRST_SHORT_YEAR = 69;

    static @Nullable Day parse(String text) {
      Matcher date = NUMERIC.matcher(text);
      if (date.matches()) {
        boolean yearFirst = date.group(1).length() == 4;
        // Where dates have dots, the month never comes first.
        String order = yearFirst ? "ymd" : date.group(2).equals(".") ? "dmy" : "";
        if (!yearFirst && date.group(2).equals("-") && date.group(4).length() == 2) {
          order = "any";
        }
        return date.group(yearFirst ? 1 : 4).length() % 2 == 0
            ? new Day(number(date, 1), number(date, 3), number(date, 4), order)
            : null;
      }
      if (date.usePattern(COMPACT).matches()) {
        return new Day(number(date, 1), number(date, 2), number(date, 3), "ymd");
      }
      if (!date.usePattern(NAMED).matches()) {
        return null;
      }
      boolean dayFirst = date.group(1) != null;
      String name = date.group(dayFirst ? 2 : 3).substring(0, 3).toLowerCase(Locale.ROOT);
      int month = MONTHS.indexOf(name) + 1;
      int day = number(date, dayFirst ? 1 : 4);
      return month == 0 ? null : new Day(fullYear(number(date, 5)), month, day, "ymd");
    }

    /** Empty if there is no such day. A year of four digits in front overrules the order. */
    Optional<LocalDate> in(String wanted) {
      try {
        return Optional.of(
            switch (order.equals("ymd") ? order : wanted) {
              case "dmy" -> LocalDate.of(fullYear(third), second, first);
              case "mdy" -> LocalDate.of(fullYear(third), first, second);
              default -> LocalDate.of(fullYear(first), second, third);
            });
      } catch (DateTimeException noSuchDay) {
        return Optional.empty();
      }
    }

    private static int fullYear(int year) {
      return year >= 100 ? year : year + (year >= FIRST_SHORT_YEAR ? 1900 : 2000);
    }
  }

  static Optional<Stamp> parse(String text) {
    return parse(text, new HashMap<>());
  }

  /** A log has thousands of rows a day, so each day is read once and kept in the given map. */
  static Optional<Stamp> parse(String text, Map<String, Day> days) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return Optional.ofNullable(Day.parse(text)).map(day -> new Stamp(day, -1, null));
    }
    int clockStart = colon;
    while (clockStart > 0 && Character.isDigit(text.charAt(clockStart - 1))) {
      clockStart--;
    }
    int dayEnd = clockStart;
    while (dayEnd > 0 && "Tt ,_\u00a0".indexOf(text.charAt(dayEnd - 1)) >= 0) {
      dayEnd--;
    }
    Day day = clockStart == 0 ? null : days.computeIfAbsent(text.substring(0, dayEnd), Day::parse);
    if (clockStart > 0 && day == null) {
      return Optional.empty();
    }
    long usual = usualClock(text, clockStart);
    if (usual >= 0) {
      return Optional.of(new Stamp(day, usual * SECOND, null));
    }
    Matcher clock = CLOCK.matcher(text).region(clockStart, text.length());
    return clock.matches() ? of(day, clock) : Optional.empty();
  }

  /**
   * The seconds of 08:30 or 08:30:15, which most logs have in every row; negative for any other.
   */
  private static long usualClock(String text, int from) {
    int length = text.length() - from;
    if (length != "08:30".length() && length != "08:30:15".length()) {
      return -1;
    }
    long seconds = 0;
    for (int at = from; at < text.length(); at += 3) {
      int tens = text.charAt(at) - '0';
      int ones = text.charAt(at + 1) - '0';
      boolean parted = at == from || text.charAt(at - 1) == ':';
      if (!parted
          || tens < 0
          || ones < 0
          || ones > 9
          || 10 * tens + ones >= (at == from ? 24 : 60)) {
        return -1;
      }
      seconds = 60 * seconds + 10L * tens + ones;
    }
    return length == "08:30".length() ? 60 * seconds : seconds;
  }

  /** Whether it can be read in one way only, whatever the rest of the file holds. */
  boolean isPlain() {
    return day == null || (day.order().equals("ymd") && day.in("ymd").isPresent());
  }

  private static Optional<Stamp> of(@Nullable Day day, Matcher clock) {
    long hours = number(clock, 1);
    String half = clock.group(5);
    if (half != null) {
      if (hours > 12) {
        return Optional.empty();
      }
      hours = hours % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    long nanoseconds = (hours * 3600 + number(clock, 2) * 60L + number(clock, 3)) * SECOND;
    if (clock.group(4) != null) {
      nanoseconds += Long.parseLong((clock.group(4) + "00000000").substring(0, 9));
    }
    if (day != null && nanoseconds > DAY) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Stamp(day, nanoseconds, offset(clock.group(6))));
    } catch (DateTimeException noSuchOffset) {
      return Optional.empty();
    }
  }

  private static @Nullable ZoneOffset offset(@Nullable String text) {
    if (text == null) {
      return null;
    }
    return Character.isLetter(text.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(text);
  }

  private static int number(Matcher match, int group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
