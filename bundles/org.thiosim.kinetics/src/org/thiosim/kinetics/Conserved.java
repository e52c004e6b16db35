package org.thiosim.kinetics;

import static org.thiosim.files.Form.optional;
import static org.thiosim.files.Shape.TEXT;

import java.util.Arrays;
import java.util.List;
import org.thiosim.equations.units.Unit;
import org.thiosim.files.Form;
import org.thiosim.files.Yaml;

/** What no process makes or destroys. Water supplies and takes up hydrogen and oxygen freely. */
public enum Conserved {
  SULFUR("S", "mol"),
  CARBON("C", "mol"),
  NITROGEN("N", "mol"),
  /** Electrons, counted as oxygen demand: 8 g for each mol, down to sulfate, CO2 and ammonium. */
  COD("COD", "kg"),
  CHARGE("charge", "mol");

  private final String symbol;
  private final String unit;

  Conserved(String symbol, String unit) {
    this.symbol = symbol;
    this.unit = unit;
  }

  /** As files write it. */
  public String symbol() {
    return symbol;
  }

  /** The SI unit of an amount of it. */
  public Unit unit() {
    return Unit.parse(unit);
  }

  /** The form of a mapping with a text for some of them. */
  static Form form(String descriptionOfEach) {
    return new Form(
        Arrays.stream(values())
            .map(each -> optional(each.symbol, TEXT, descriptionOfEach))
            .toList());
  }

  static Conserved read(Yaml.Scalar written) {
    List<String> symbols = Arrays.stream(values()).map(Conserved::symbol).toList();
    return values()[symbols.indexOf(written.oneOf(symbols, "conserved quantity"))];
  }
}
