package org.thiosim.equations.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thiosim.equations.DimensionException;
import org.thiosim.equations.Expression;
import org.thiosim.equations.formula.Formula.Term;
import org.thiosim.equations.units.Quantity;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Numbers;
import org.thiosim.files.Spelling;
import org.thiosim.files.Typography;
import org.thiosim.files.Yaml;

/** Reads a formula by recursive descent. */
final class FormulaParser {
  private static final int DEEPEST = 100;
  private static final int LONGEST = 4000;
  private static final Pattern NAME =
      Pattern.compile("[A-Za-z_]\\w*+(?:\\[\\d+]|\\.[A-Za-z_]\\w*+)*+");
  private static final Pattern UNIT = Pattern.compile("\\[([^]]*)]");
  private static final Pattern DIGITS_AROUND_COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern POWER = Pattern.compile("\\^|\\*\\*");

  private static final Pattern COMPARISON = Pattern.compile("[<>]=?|[≤≥]");

  /** From the loosest binding to the tightest. */
  private static final List<Pattern> LEVELS =
      List.of(
          Pattern.compile("or\\b"),
          Pattern.compile("and\\b"),
          COMPARISON,
          Pattern.compile("[-+]"),
          Pattern.compile("[*/]"));

  /** The sign belongs to the number here, since -5 degC is not the negative of 5 degC. */
  private static final Pattern BELOW_ZERO_DEGREES =
      Pattern.compile(
          "-\\s*" + Numbers.UNSIGNED.pattern() + "(?=\\s*\\[\\s*(?:(?:deg|[°º])[CF]|[℃℉])\\s*])");

  private final Yaml.Scalar source;
  private final String text;
  private final Set<String> names = new LinkedHashSet<>();
  private int position;
  private int depth;

  /** Not so within an 'if', whose branch may not be taken. */
  private boolean mustBeFinite;

  /** An operator with its right operand. */
  private record Step(Location location, BinaryOperator<Expression> operator, Term operand) {}

  FormulaParser(Yaml.Scalar source, boolean mustBeFinite) {
    this.mustBeFinite = mustBeFinite;
    this.source = source;
    this.text = Typography.plain(source.text());
  }

  Formula parse() {
    if (text.length() > LONGEST) {
      throw source.error("the formula is longer than the limit of " + LONGEST + " characters");
    }
    Term root = binary(0);
    if (!atEnd()) {
      throw unexpected("an operator");
    }
    return new Formula(source, root, Collections.unmodifiableSet(names));
  }

  private Term binary(int level) {
    if (level == LEVELS.size()) {
      return signed();
    }
    Term first = binary(level + 1);
    Pattern symbols = LEVELS.get(level);
    List<Step> steps = new ArrayList<>();
    for (Matcher symbol = take(symbols); symbol != null; symbol = take(symbols)) {
      if (symbols.equals(COMPARISON) && !steps.isEmpty()) {
        throw new InputException(
            at(symbol.start()), "comparisons cannot be chained; write 'a < b and b < c'");
      }
      steps.add(new Step(at(symbol.start()), operator(symbol.group()), binary(level + 1)));
    }
    return steps.isEmpty() ? first : chain(first, steps);
  }

  private BinaryOperator<Expression> operator(String symbol) {
    return switch (symbol) {
      case "or" -> (a, b) -> a.select(Expression.ONE, b);
      case "and" -> (a, b) -> a.select(b, Expression.ZERO);
      case "<" -> Expression::below;
      case ">" -> (a, b) -> b.below(a);
      case "<=", "≤" -> (a, b) -> b.below(a).complement();
      case ">=", "≥" -> (a, b) -> a.below(b).complement();
      case "+" -> Expression::plus;
      case "-" -> Expression::minus;
      case "*" -> Expression::times;
      case "/" -> mustBeFinite ? FormulaParser::quotient : Expression::over;
      default -> throw new IllegalArgumentException(symbol);
    };
  }

  private static Expression quotient(Expression dividend, Expression divisor) {
    if (divisor.knownValue().orElse(1) == 0) {
      throw new InputException(
          "the divisor is zero with the values given; change those, or write ratio(a, b), which is then 0");
    }
    return dividend.over(divisor);
  }

  private Term signed() {
    if (++depth > DEEPEST) {
      throw new InputException(at(position), "nested deeper than the limit of " + DEEPEST);
    }
    Term term;
    Matcher degrees = take(BELOW_ZERO_DEGREES);
    if (degrees != null) {
      term = number(degrees);
    } else if (take('-')) {
      Term operand = signed();
      term = scope -> operand.evaluate(scope).negated();
    } else if (take('+')) {
      term = signed();
    } else {
      Term base = primary();
      Matcher power = take(POWER);
      term =
          power == null
              ? base
              : chain(base, List.of(new Step(at(power.start()), Expression::pow, signed())));
    }
    depth--;
    return term;
  }

  private Term primary() {
    if (take('(')) {
      Term inner = binary(0);
      closeBracket();
      return inner;
    }
    Matcher number = take(Numbers.UNSIGNED);
    if (number != null) {
      return number(number);
    }
    Matcher name = take(NAME);
    if (name == null) {
      throw unexpected("a number, a name or '('");
    }
    return take('(') ? call(name.group(), at(name.start())) : name(name.group(), at(name.start()));
  }

  private Term number(Matcher number) {
    Matcher unit = take(UNIT);
    if (unit == null
        && !atEnd()
        && text.substring(position).matches("(?s)(?!or\\b|and\\b)[\\p{L}%°].*")) {
      throw new InputException(
          at(position),
          "after a number, write a unit in square brackets, as in 2 [mg/L], or '*' to multiply");
    }
    Expression value =
        located(
            at(number.start()),
            () ->
                finite(
                    Expression.of(
                        new Quantity(
                            Numbers.parse(number.group().replaceAll("\\s", "")),
                            unit == null ? Unit.ONE : Unit.parse(unit.group(1))))));
    return scope -> value;
  }

  private Term name(String name, Location location) {
    names.add(name);
    return scope -> located(location, () -> lookUp(name, scope));
  }

  private static Expression lookUp(String name, Scope scope) {
    return scope
        .find(name)
        .orElseThrow(
            () ->
                new InputException(
                    "unknown name '" + name + "'" + Spelling.hint(name, scope.names())));
  }

  private Term call(String name, Location location) {
    List<Term> arguments = new ArrayList<>();
    boolean outside = mustBeFinite;
    mustBeFinite &= !name.equals("if");
    do {
      arguments.add(binary(0));
    } while (take(','));
    mustBeFinite = outside;
    closeBracket();
    UnaryOperator<Expression> check = finiteCheck();
    return scope -> {
      NamedFunction function = scope.functions().get(name);
      if (function == null) {
        String hint =
            name.equals("log")
                ? "; write ln or log10"
                : Spelling.hint(name, scope.functions().keySet());
        throw new InputException(location, "unknown function '" + name + "'" + hint);
      }
      if (function.arity() != arguments.size()) {
        String hint =
            DIGITS_AROUND_COMMA.matcher(text).find()
                ? "; numbers take a decimal point, not a comma"
                : "";
        throw new InputException(
            location,
            "%s is given %s values%s".formatted(function.signature(), arguments.size(), hint));
      }
      List<Expression> values =
          arguments.stream().map(argument -> argument.evaluate(scope)).toList();
      return located(location, () -> check.apply(function.body().apply(values)));
    };
  }

  /** From left to right in a loop, so that a long sum needs no deep stack. */
  private Term chain(Term first, List<Step> steps) {
    UnaryOperator<Expression> check = finiteCheck();
    return scope -> {
      Expression value = first.evaluate(scope);
      for (Step step : steps) {
        Expression left = value;
        Expression right = step.operand().evaluate(scope);
        value = located(step.location(), () -> check.apply(step.operator().apply(left, right)));
      }
      return value;
    };
  }

  private UnaryOperator<Expression> finiteCheck() {
    return mustBeFinite ? FormulaParser::finite : UnaryOperator.identity();
  }

  private static Expression finite(Expression value) {
    if (!Double.isFinite(value.knownValue().orElse(0))) {
      throw new InputException(
          "this gives no finite number with the values given; change those, or guard it with if(condition, a, b)");
    }
    return value;
  }

  private static Expression located(Location location, Supplier<Expression> step) {
    try {
      return step.get();
    } catch (DimensionException mistake) {
      throw new InputException(location, String.valueOf(mistake.getMessage()));
    } catch (InputException mistake) {
      throw mistake.at(location);
    }
  }

  private void closeBracket() {
    if (!take(')')) {
      throw unexpected("')'");
    }
  }

  private InputException unexpected(String expected) {
    if (atEnd()) {
      return new InputException(
          at(position), "the formula ends where " + expected + " should follow");
    }
    String hint = text.startsWith(",", position) ? "; numbers take a decimal point" : "";
    return new InputException(
        at(position),
        "expected %s, but found '%s'%s".formatted(expected, text.charAt(position), hint));
  }

  private boolean take(char symbol) {
    boolean found = !atEnd() && text.charAt(position) == symbol;
    position += found ? 1 : 0;
    return found;
  }

  private @Nullable Matcher take(Pattern pattern) {
    if (atEnd()) {
      return null;
    }
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }

  private boolean atEnd() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position == text.length();
  }

  private Location at(int offset) {
    return source.location().shifted(offset);
  }
}
