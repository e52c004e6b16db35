package org.thiosim.equations.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.thiosim.equations.Expression;
import org.thiosim.files.InputException;
import org.thiosim.files.Location;
import org.thiosim.files.Yaml;

class FormulaPropertiesTest {
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  private static final Scope EMPTY =
      new Scope() {
        @Override
        public Optional<Expression> find(String name) {
          return Optional.empty();
        }

        @Override
        public Collection<String> names() {
          return List.of();
        }
      };

  /** A formula with no more brackets than it needs, and what Java's own arithmetic gives for it. */
  record Term(String text, int binding, double value) {
    String within(int needed) {
      return binding < needed ? "(" + text + ")" : text;
    }

    Term join(char operator, Term right) {
      return switch (operator) {
        case '+' -> new Term(text + " + " + right.within(PRODUCT), SUM, value + right.value);
        case '-' -> new Term(text + " - " + right.within(PRODUCT), SUM, value - right.value);
        case '*' ->
            new Term(within(PRODUCT) + "*" + right.within(ATOM), PRODUCT, value * right.value);
        case '/' -> new Term(within(PRODUCT) + "/4", PRODUCT, value / 4);
        case '^' -> new Term("-" + within(ATOM) + "^2", PRODUCT, -(value * value));
        default ->
            new Term("min(" + text + ", " + right.text + ")", ATOM, Math.min(value, right.value));
      };
    }
  }

  @Property(seed = "1", tries = 500)
  void operatorsBindAsInArithmetic(@ForAll("terms") Term term) {
    assertEquals(term.value(), valueOf(term.text()), 1e-12 * Math.abs(term.value()), term.text());
  }

  @Property(seed = "2", tries = 3000)
  void anyTextIsFiniteOrIsRefusedAtItsPlace(@ForAll("soups") String text) {
    try {
      assertTrue(Double.isFinite(valueOf(text)), text);
    } catch (InputException refusal) {
      int column = refusal.location().orElseThrow().column();
      assertTrue(column >= 1 && column <= text.length() + 1, refusal.getMessage());
    }
  }

  private static double valueOf(String text) {
    Formula formula = Formula.parse(new Yaml.Scalar(text, new Location("a", 1, 1)));
    return formula.evaluate(EMPTY).knownValue().orElseThrow();
  }

  @Provide
  Arbitrary<Term> terms() {
    return terms(4);
  }

  private static Arbitrary<Term> terms(int depth) {
    Arbitrary<Term> digit =
        Arbitraries.integers().between(0, 9).map(value -> new Term(value.toString(), ATOM, value));
    if (depth == 0) {
      return digit;
    }
    Arbitrary<Term> inner = terms(depth - 1);
    return Combinators.combine(inner, Arbitraries.of('+', '-', '*', '/', '^', 'm'), inner)
        .as(Term::join)
        .withoutEdgeCases();
  }

  @Provide
  Arbitrary<String> soups() {
    return Arbitraries.of(
            "0", "2", "1e308", ".", "x", "+", "-", "*", "/", "^", "<", " or ", "(", ")", ",", "ln(",
            "sqrt(", "min(", "[m]", "[", "]", "[degC]", " ")
        .list()
        .ofMaxSize(7)
        .map(parts -> String.join("", parts));
  }
}
