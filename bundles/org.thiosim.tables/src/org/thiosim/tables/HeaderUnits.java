package org.thiosim.tables;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;

/** Units as headers spell them, which is more freely than model files may. */
final class HeaderUnits {
  private static final Map<String, String> TIME_WORDS =
      Map.of(
          "s", "s|secs?|seconds?",
          "min", "mins?|minutes?",
          "h", "h|hrs?|hours?",
          "d", "d|days?");
  private static final Pattern WORD =
      Pattern.compile("(?i)nm(?=[3³])|caco3|[a-z]++(?:2s?|4)?+(?<!m2)|m");

  /** After the mass or amount that starts a unit, an s without a power is sulfur and no second. */
  private static final Pattern SULFUR =
      Pattern.compile("^([kmuµμn]?(?:g|mol)[ _-]?)s(?= ?/| \\p{L})");

  /** In another case these are other units (mm and mM), so their case is never mended. */
  private static final List<String> CASE_MATTERS = List.of("mm", "um", "nm", "mpa", "mw", "nl");

  private static final Map<String, String> CAPITALISED =
      Stream.of(
              "L", "mL", "mV", "V", "K", "degC", "degF", "C", "F", "Pa", "kPa", "hPa", "kW", "kWh",
              "MGD", "COD", "VSS", "TSS", "VS", "TS", "O2", "H2S", "CH4", "CO2", "SO4", "DW", "N",
              "P", "NaOH", "CaCO3")
          .collect(Collectors.toMap(HeaderUnits::lower, Function.identity()));

  private HeaderUnits() {}

  /** Empty if the unit is not known in any letter case. */
  static Optional<Unit> parse(String text) {
    // Nobody measures gas in cubic nanometres.
    String normal = text.replaceAll("\\b(?:nm|NM)(?=\\^?[3³])", "Nm");
    return exactly(withSulfur(normal))
        .or(() -> ofTime(text))
        .or(() -> exactly(withSulfur(mendCase(normal))));
  }

  /** Empty if the text is no unit of time. */
  static Optional<Unit> ofTime(String text) {
    String symbol =
        TIME_WORDS.entrySet().stream()
            .filter(entry -> lower(text).matches(entry.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(lower(text));
    return exactly(symbol).filter(unit -> unit.dimension().equals(Dimension.TIME));
  }

  private static String withSulfur(String text) {
    return SULFUR.matcher(text).replaceFirst("$1S");
  }

  private static String mendCase(String text) {
    Matcher words = WORD.matcher(text);
    return words.replaceAll(
        word -> {
          String lower = lower(word.group());
          return CASE_MATTERS.contains(lower)
              ? word.group()
              : CAPITALISED.getOrDefault(lower, lower);
        });
  }

  private static Optional<Unit> exactly(String text) {
    try {
      return Optional.of(Unit.parse(text));
    } catch (InputException unknown) {
      return Optional.empty();
    }
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
