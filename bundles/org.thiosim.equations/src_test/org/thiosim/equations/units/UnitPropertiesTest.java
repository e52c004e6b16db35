package org.thiosim.equations.units;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.thiosim.files.InputException;

class UnitPropertiesTest {
  private static final List<String> SUPERSCRIPTS = List.of("⁻³", "⁻²", "⁻¹", "", "¹", "²", "³");

  /** A symbol with its power, and what the SI brochure or NIST SP 811 gives for it. */
  record Factor(String symbol, double scale, Dimension dimension, int power) {}

  @Property(seed = "1", tries = 500)
  void aProductHasTheProductOfItsFactorsInAnyNotation(@ForAll("products") List<Factor> factors) {
    double scale = 1;
    Dimension dimension = Dimension.NONE;
    for (Factor factor : factors) {
      scale *= Math.pow(factor.scale(), factor.power());
      dimension = dimension.times(factor.dimension().power(factor.power()));
    }
    List<String> notations =
        List.of(
            factors.stream().map(each -> each.symbol() + "^" + each.power()).collect(joining("*")),
            factors.stream().map(each -> each.symbol() + each.power()).collect(joining(" ")),
            factors.stream()
                .map(each -> each.symbol() + SUPERSCRIPTS.get(each.power() + 3))
                .collect(joining("·")),
            factors.stream()
                .map(each -> each.symbol() + -each.power())
                .collect(joining("/", "1/", "")));
    for (String notation : notations) {
      assertEquals(dimension, Unit.parse(notation).dimension(), notation);
      assertEquals(scale, Unit.parse(notation).scale(), 1e-14 * scale, notation);
    }
  }

  @Property(seed = "2", tries = 500)
  void aValueComesBackFromAnyUnit(
      @ForAll("units") Unit unit, @ForAll @DoubleRange(min = -1e6, max = 1e6) double value) {
    Quantity read = Quantity.parse(value + " " + unit);
    assertEquals(value, read.value());
    Unit si = Unit.si(unit.dimension());
    assertEquals(
        value, new Quantity(read.in(si), si).in(unit), 1e-13 * (Math.abs(value) + unit.offset()));
  }

  @Property(seed = "3", tries = 500)
  void aCommaInANumberIsNamed(
      @ForAll @IntRange(min = -9999, max = 9999) int whole,
      @ForAll @IntRange(max = 9999) int rest,
      @ForAll("units") Unit unit) {
    String text = whole + "," + rest + " " + unit;
    assertTrue(
        assertThrows(InputException.class, () -> Quantity.parse(text)).problem().contains("comma"));
  }

  @Property(seed = "4", tries = 3000)
  void anyTextIsAQuantityOrIsRefused(@ForAll("soups") String text) {
    try {
      Unit unit = Quantity.parse("1 " + text).unit();
      assertTrue(unit.scale() > 0 && Double.isFinite(unit.scale()), text);
    } catch (InputException refusal) {
      assertFalse(refusal.problem().isBlank());
    }
  }

  @Provide
  Arbitrary<List<Factor>> products() {
    Arbitrary<Factor> symbols =
        Arbitraries.of(
            new Factor("cm", 0.01, Dimension.LENGTH, 1),
            new Factor("ft", 0.3048, Dimension.LENGTH, 1),
            new Factor("ml", 1e-6, Dimension.VOLUME, 1),
            new Factor("µg", 1e-9, Dimension.MASS, 1),
            new Factor("kmol", 1000, Dimension.AMOUNT, 1),
            new Factor("min", 60, Dimension.TIME, 1),
            new Factor("d", 86_400, Dimension.TIME, 1),
            new Factor("K", 1, Dimension.TEMPERATURE, 1));
    return Combinators.combine(symbols, Arbitraries.of(-3, -2, -1, 1, 2, 3))
        .as((base, power) -> new Factor(base.symbol(), base.scale(), base.dimension(), power))
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<Unit> units() {
    return Arbitraries.of(UnitSymbols.all().values());
  }

  @Provide
  Arbitrary<String> soups() {
    return Arbitraries.of(
            "m",
            "g",
            "nm",
            "L",
            "h",
            " N",
            "COD",
            "%",
            "°",
            "C",
            "(",
            ")",
            "((nm9)9)9",
            "/",
            "*",
            "^",
            "-",
            "1",
            "9",
            "³",
            " ",
            ".",
            ",",
            "e")
        .list()
        .ofMaxSize(8)
        .map(parts -> String.join("", parts));
  }
}
