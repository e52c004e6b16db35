package org.thiosim.kinetics;

import java.util.ArrayList;
import java.util.List;
import org.thiosim.equations.Expression;
import org.thiosim.equations.units.Dimension;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Internal;

/** The stoichiometry of a kinetics in numbers, in SI, with every {@code ?} solved. */
@Internal
public final class PetersenMatrix {
  /** What solving and summing leave of a zero, relative to the largest term. */
  private static final double ROUNDING = 1e-12;

  private final Kinetics kinetics;
  private final Medium medium;

  public PetersenMatrix(Kinetics kinetics) {
    this.kinetics = kinetics;
    medium = kinetics.bind(parameter -> parameter.at(parameter.name()).value());
  }

  /** The components that take part in a process, in their order, and then any protons. */
  public List<String> columns() {
    List<String> names = new ArrayList<>(kinetics.componentNames());
    names.add(Reaction.PROTON);
    names.removeIf(
        name ->
            kinetics.processes().stream()
                .flatMap(process -> process.terms().stream())
                .noneMatch(term -> term.component().equals(name)));
    return names;
  }

  /** What a column counts, such as {@code mol} or {@code kg COD}. */
  public String amountUnit(String column) {
    return kinetics.components().stream()
        .filter(component -> component.name().equals(column))
        .map(
            component ->
                Unit.si(component.amountDimension())
                    + " "
                    + String.join(" ", component.unit().bases().keySet()))
        .findFirst()
        .orElse("mol")
        .strip();
  }

  /** What the coefficients of a process are per: mol or kg. */
  public Unit basis(int process) {
    return Unit.si(medium.rateDimension(process).times(Dimension.VOLUME).times(Dimension.TIME));
  }

  public double coefficient(int process, String column) {
    double value = number(medium.coefficient(process, column));
    return Math.abs(value) > ROUNDING ? value : 0;
  }

  /**
   * How much of a conserved quantity a process makes, summed anew from its coefficients and the
   * contents of the components. It is 0 unless the file declares an imbalance, or rounds.
   */
  public double imbalance(int process, Conserved quantity) {
    double sum = quantity == Conserved.CHARGE ? coefficient(process, Reaction.PROTON) : 0;
    double largest = Math.abs(sum);
    List<String> names = kinetics.componentNames();
    for (int i = 0; i < names.size(); i++) {
      double term =
          number(medium.coefficient(process, names.get(i)))
              * number(medium.contents(quantity).get(i));
      sum += term;
      largest = Math.max(largest, Math.abs(term));
    }
    return Math.abs(sum) > ROUNDING * largest ? sum : 0;
  }

  private static double number(Expression value) {
    return value.knownValue().orElseThrow();
  }
}
