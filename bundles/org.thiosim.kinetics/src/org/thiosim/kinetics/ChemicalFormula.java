package org.thiosim.kinetics;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.thiosim.equations.Expression;
import org.thiosim.files.InputException;
import org.thiosim.files.Typography;

/** A formula such as {@code SO4-2} or {@code CH1.8O0.5N0.2}. */
record ChemicalFormula(Map<String, Double> atoms, double charge) {
  private static final Pattern ATOMS = Pattern.compile("([A-Z][a-z]?)(\\d+(?:\\.\\d+)?)?");
  private static final Pattern CHARGE = Pattern.compile("([-+])([1-9])?");

  /** In kg for each mol of electrons; the conventional value, with O2 as 32 g/mol. */
  private static final double OXYGEN_DEMAND = 0.008;

  /** IUPAC's abridged atomic weights, and the oxidation state that counts as having no COD. */
  private static final Map<String, Element> ELEMENTS =
      Map.ofEntries(
          Map.entry("H", new Element(1.008, 1)),
          Map.entry("C", new Element(12.011, 4)),
          Map.entry("N", new Element(14.007, -3)),
          Map.entry("O", new Element(15.999, -2)),
          Map.entry("S", new Element(32.06, 6)),
          Map.entry("P", new Element(30.974, 5)),
          Map.entry("Na", new Element(22.990, 1)),
          Map.entry("K", new Element(39.098, 1)),
          Map.entry("Mg", new Element(24.305, 2)),
          Map.entry("Ca", new Element(40.078, 2)),
          Map.entry("Fe", new Element(55.845, 3)),
          Map.entry("Cl", new Element(35.45, -1)));

  static ChemicalFormula parse(String written) {
    String text = asTyped(written);
    Map<String, Double> atoms = new HashMap<>();
    Matcher matcher = ATOMS.matcher(text);
    int position = 0;
    while (matcher.region(position, text.length()).lookingAt()) {
      if (!ELEMENTS.containsKey(matcher.group(1))) {
        throw new InputException(
            "unknown element '%s' in '%s'; choose from %s"
                .formatted(
                    matcher.group(1), text, String.join(", ", new TreeSet<>(ELEMENTS.keySet()))));
      }
      if (matcher.group().matches("\\D+0(?:\\d.*|\\.0+)?")) {
        throw new InputException(
            "'"
                + text
                + "' has a zero for a count; write the letter O for oxygen, and S for elemental sulfur");
      }
      atoms.merge(
          matcher.group(1),
          matcher.group(2) == null ? 1 : Double.parseDouble(matcher.group(2)),
          Double::sum);
      position = matcher.end();
    }
    Matcher charge = CHARGE.matcher(text).region(position, text.length());
    if (atoms.isEmpty() || (position < text.length() && !charge.matches())) {
      throw new InputException(
          "'" + text + "' is not a chemical formula; write it as in HS-, SO4-2 or CH1.8O0.5N0.2");
    }
    if (position == text.length()) {
      return new ChemicalFormula(Map.copyOf(atoms), 0);
    }
    refuseAmbiguousIon(text, atoms, charge);
    int size = charge.group(2) == null ? 1 : Integer.parseInt(charge.group(2));
    return new ChemicalFormula(Map.copyOf(atoms), charge.group(1).equals("-") ? -size : size);
  }

  /** Turns SO₄²⁻, SO4^2- and SO4 2-, in which the charge stands apart, into SO4-2. */
  private static String asTyped(String written) {
    String apart = written.replaceFirst("(?=[¹²³⁴⁺⁻])", "^");
    return Typography.plain(Normalizer.normalize(apart, Normalizer.Form.NFKC))
        .replaceFirst("[ ^](\\d?)([-+])$", "$2$1");
  }

  /** Chemists write Ca2+ and SO42-, which would here be two calcium atoms and 42 oxygen atoms. */
  private static void refuseAmbiguousIon(String text, Map<String, Double> atoms, Matcher charge) {
    boolean chargeBeforeSign =
        atoms.size() == 1 ? text.matches(".*\\d[-+]") : text.matches(".*O\\d\\d[-+]");
    if (charge.group(2) == null && chargeBeforeSign) {
      throw new InputException(
          "'"
              + text
              + "' can be read in two ways; put the size of the charge last, as in Ca+2 or SO4-2");
    }
  }

  /** In kg/mol. */
  double molarMass() {
    return atoms.keySet().stream().sorted().mapToDouble(this::massOf).sum();
  }

  /** The mass of one element in a mol of the substance, in kg. */
  double massOf(String symbol) {
    Element element = ELEMENTS.get(symbol);
    return element == null ? 0 : count(symbol) * element.atomicWeight() / 1000;
  }

  /** In kg/mol; negative for an oxidant. */
  double oxygenDemand() {
    double electrons = -charge;
    for (String symbol : new TreeSet<>(atoms.keySet())) {
      electrons += count(symbol) * Objects.requireNonNull(ELEMENTS.get(symbol)).oxidationState();
    }
    return electrons * OXYGEN_DEMAND;
  }

  /** How much a mol of the substance holds. */
  Expression content(Conserved quantity) {
    return switch (quantity) {
      case SULFUR, CARBON, NITROGEN -> Expression.of(count(quantity.symbol()));
      case COD -> Expression.of(oxygenDemand(), "kg/mol");
      case CHARGE -> Expression.of(charge);
    };
  }

  private double count(String symbol) {
    return atoms.getOrDefault(symbol, 0.0);
  }

  private record Element(double atomicWeight, int oxidationState) {}
}
