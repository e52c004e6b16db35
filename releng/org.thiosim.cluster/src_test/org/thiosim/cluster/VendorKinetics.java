package org.thiosim.cluster;

import java.util.List;
import org.thiosim.kinetics.KineticsLibrary;

/** What the vendor's bundle of the tests offers. */
public final class VendorKinetics implements KineticsLibrary {
  @Override
  public List<String> names() {
    return List.of("decay");
  }

  @Override
  public String text(String name) {
    return """
    format: 1
    components: {A: {formula: S, unit: mM}, B: {formula: S, unit: mM}}
    parameters: {k: 1 1/h}
    processes: {decay: {rate: k * A, stoichiometry: {A: -1, B: 1}}}
    """;
  }
}
