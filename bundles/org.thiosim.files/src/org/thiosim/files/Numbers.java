package org.thiosim.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers as users write and read them, the same in every locale. */
@Internal
public final class Numbers {
  /** A decimal number without a sign. Unlike Java's own syntax it has no NaN, hex or suffix. */
  public static final Pattern UNSIGNED =
      Pattern.compile("(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private static final Pattern SIGNED = Pattern.compile("[-+]?" + UNSIGNED.pattern());
  private static final int BRIEF_DIGITS = 4;

  private Numbers() {}

  /** Reads a finite decimal number, or throws an {@link InputException}. */
  public static double parse(String text) {
    if (!SIGNED.matcher(text).matches()) {
      throw new InputException("'" + text + "' is not a number");
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new InputException("'" + text + "' is too large a number");
    }
    return value;
  }

  /** Four significant digits, for messages and summaries. */
  public static String brief(double value) {
    return rounded(value, BRIEF_DIGITS);
  }

  /** At most that many significant digits, with an exponent only for very small or large values. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -4 && exponent < 7) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
