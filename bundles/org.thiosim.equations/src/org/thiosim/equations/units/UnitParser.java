package org.thiosim.equations.units;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.files.InputException;
import org.thiosim.files.Spelling;
import org.thiosim.files.Typography;

/**
 * Reads a unit.
 *
 * <pre>
 * quotient = factor {["*"] factor} {"/" factor}
 * factor   = "1" | "(" quotient ")" [power] | symbol [power] [basis]
 * </pre>
 */
final class UnitParser {
  private static final int LONGEST = 80;
  private static final Pattern SYMBOL = Pattern.compile("Nm\\^?3|[\\p{L}%°]+");
  private static final Pattern POWER = Pattern.compile("\\^?(-?[1-9])(?![\\d.])");
  private static final Pattern BASIS =
      Pattern.compile("[ _-]?(" + String.join("|", UnitSymbols.BASES) + ")(?![\\p{L}\\d])");
  private static final Pattern SYMBOL_BEFORE_BASIS =
      Pattern.compile("[kmun]?(?:g|mol)(?=" + BASIS.pattern() + ")");

  private final String written;
  private final String text;
  private int position;

  UnitParser(String written) {
    this.written = written.strip();
    // NFKC turns m³ into m3, ℃ into °C, and the micro sign into the Greek letter.
    this.text =
        Normalizer.normalize(Typography.plain(this.written), Normalizer.Form.NFKC)
            .replace('μ', 'u')
            .replace('−', '-')
            .replaceAll("(°|deg) (?=[CF]\\b)", "$1");
  }

  Unit parse() {
    if (text.isEmpty() || text.equals("-") || text.equals("1")) {
      return Unit.ONE;
    }
    if (text.length() > LONGEST) {
      throw malformed();
    }
    Unit unit = UnitSymbols.all().get(text);
    if (unit == null) {
      unit = quotient();
      if (position < text.length() || !(unit.scale() > 0 && Double.isFinite(unit.scale()))) {
        throw malformed();
      }
    }
    return new Unit(written, unit.dimension(), unit.scale(), unit.offset(), unit.bases());
  }

  private Unit quotient() {
    Unit unit = next() == '/' ? Unit.ONE : factor();
    while (continuesProduct()) {
      unit = unit.times(factor(), 1);
    }
    while (next() == '/') {
      position++;
      unit = unit.times(factor(), -1);
      if (continuesProduct()) {
        throw new InputException(
            "'" + written + "' can be read in two ways; use brackets, as in mg/(L h)");
      }
    }
    return unit;
  }

  private boolean continuesProduct() {
    char next = next();
    if (next == '*' || next == '.') {
      position++;
      return true;
    }
    return next == '(' || Character.isLetter(next) || next == '%' || next == '°';
  }

  private Unit factor() {
    if (next() == '1') {
      position++;
      return Unit.ONE;
    }
    if (next() == '(') {
      position++;
      Unit group = quotient();
      if (next() != ')') {
        throw malformed();
      }
      position++;
      return raised(group);
    }
    String symbol =
        take(SYMBOL_BEFORE_BASIS).or(() -> take(SYMBOL)).orElseThrow(this::malformed).group();
    return raised(withBasis(lookUp(symbol.replace("^", ""))));
  }

  /** A mole of sulfur atoms is a mole however it is labelled, so only a mass keeps its basis. */
  private Unit withBasis(Unit unit) {
    if (unit.dimension().equals(Dimension.AMOUNT)) {
      take(BASIS);
    } else if (unit.dimension().equals(Dimension.MASS)) {
      Map<String, Integer> bases =
          take(BASIS).map(basis -> Map.of(basis.group(1), 1)).orElse(Map.of());
      return new Unit(unit.symbol(), unit.dimension(), unit.scale(), 0, bases);
    }
    return unit;
  }

  private Unit raised(Unit unit) {
    return take(POWER)
        .map(power -> Unit.ONE.times(unit, Integer.parseInt(power.group(1))))
        .orElse(unit);
  }

  private Unit lookUp(String symbol) {
    Unit unit = UnitSymbols.all().get(symbol);
    if (unit != null) {
      return unit;
    }
    Optional<String> meant =
        symbol.equals("C") || symbol.equals("F")
            ? Optional.of("deg" + symbol)
            : Spelling.nearest(symbol, UnitSymbols.all().keySet());
    throw new InputException(
        "unknown unit '%s'%s%s"
            .formatted(
                symbol,
                symbol.equals(written) ? "" : " in '" + written + "'",
                meant
                    .map(other -> "; did you mean '" + other + "'?")
                    .orElse("; write symbols, as in m3/h, mg/L or degC")));
  }

  private Optional<Matcher> take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return Optional.empty();
    }
    position = matcher.end();
    return Optional.of(matcher);
  }

  private char next() {
    while (position < text.length() && text.charAt(position) == ' ') {
      position++;
    }
    return position < text.length() ? text.charAt(position) : '\0';
  }

  private InputException malformed() {
    return new InputException(
        "'" + written + "' is not a unit; write it as in m3/h, 1/d or mmol/(mg N s)");
  }
}
