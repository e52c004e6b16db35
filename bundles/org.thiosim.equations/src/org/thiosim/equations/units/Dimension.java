package org.thiosim.equations.units;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Powers of the base quantities: those of SI that process models need, and money. */
public record Dimension(
    int mass, int length, int time, int amount, int temperature, int current, int money) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0, 0, 0);
  public static final Dimension MASS = new Dimension(1, 0, 0, 0, 0, 0, 0);
  public static final Dimension LENGTH = new Dimension(0, 1, 0, 0, 0, 0, 0);
  public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0, 0, 0);
  public static final Dimension AMOUNT = new Dimension(0, 0, 0, 1, 0, 0, 0);
  public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, 0, 1, 0, 0);
  public static final Dimension CURRENT = new Dimension(0, 0, 0, 0, 0, 1, 0);
  public static final Dimension MONEY = new Dimension(0, 0, 0, 0, 0, 0, 1);
  public static final Dimension VOLUME = new Dimension(0, 3, 0, 0, 0, 0, 0);

  private static final List<String> BASE_UNITS = List.of("kg", "m", "s", "mol", "K", "A", "EUR");

  public Dimension times(Dimension other) {
    // Most factors are pure numbers, and a large plant keeps the dimension of a million products.
    if (other.equals(NONE) || equals(NONE)) {
      return other.equals(NONE) ? this : other;
    }
    int[] powers = powers();
    int[] others = other.powers();
    for (int i = 0; i < powers.length; i++) {
      powers[i] += others[i];
    }
    return of(powers);
  }

  public Dimension over(Dimension other) {
    return times(other.power(-1));
  }

  Dimension power(int exponent) {
    int[] powers = powers();
    for (int i = 0; i < powers.length; i++) {
      powers[i] *= exponent;
    }
    return of(powers);
  }

  /** The dimension whose square this is, if there is one. */
  public Optional<Dimension> squareRoot() {
    int[] powers = powers();
    for (int i = 0; i < powers.length; i++) {
      powers[i] /= 2;
    }
    return Optional.of(of(powers)).filter(root -> root.power(2).equals(this));
  }

  /** What a message calls it: "an area", or "a quantity in kg/s2" where it has no name. */
  public String inWords() {
    return DimensionNames.of(this).orElse("a quantity in " + this);
  }

  /** Written out, since a record's own is slow until the JIT has compiled it. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Dimension other
        && mass == other.mass
        && length == other.length
        && time == other.time
        && amount == other.amount
        && temperature == other.temperature
        && current == other.current
        && money == other.money;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(powers());
  }

  /** The coherent SI unit, in a form that {@link Unit#parse} reads. */
  @Override
  public String toString() {
    List<String> above = factors(1);
    List<String> below = factors(-1);
    if (below.isEmpty()) {
      return above.isEmpty() ? "-" : String.join(" ", above);
    }
    return (above.isEmpty() ? "1" : String.join(" ", above))
        + (below.size() == 1 ? "/" + below.get(0) : "/(" + String.join(" ", below) + ")");
  }

  private List<String> factors(int sign) {
    List<String> factors = new ArrayList<>();
    int[] powers = powers();
    for (int i = 0; i < powers.length; i++) {
      int power = sign * powers[i];
      if (power > 0) {
        factors.add(BASE_UNITS.get(i) + (power == 1 ? "" : power));
      }
    }
    return factors;
  }

  private int[] powers() {
    return new int[] {mass, length, time, amount, temperature, current, money};
  }

  private static Dimension of(int[] powers) {
    return new Dimension(
        powers[0], powers[1], powers[2], powers[3], powers[4], powers[5], powers[6]);
  }
}
