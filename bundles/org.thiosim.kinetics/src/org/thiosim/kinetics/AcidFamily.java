package org.thiosim.kinetics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.thiosim.files.Yaml;
import org.thiosim.kinetics.Water.LogK;

/**
 * An acid with its bases.
 *
 * @param charge of the form with the most protons
 * @param pKs in dilute water, in the order in which the protons leave; none where a file must give
 *     them
 */
record AcidFamily(int charge, List<LogK> pKs) {
  private static final Map<String, AcidFamily> KNOWN = new LinkedHashMap<>();

  static {
    LogK bicarbonate = new LogK(107.8871, 0.03252849, -5151.79, -38.92561, 563713.9, 0);
    LogK bothProtons = new LogK(464.1965, 0.09344813, -26986.16, -165.75951, 2248628.9, 0);
    add("sulfide", 0, new LogK(-11.17, 0.02386, 3279, 0, 0, 0));
    add("carbonate", 0, bothProtons.minus(bicarbonate), bicarbonate);
    add("ammonium", 1, new LogK(0.6322, -0.001225, -2835.76, 0, 0, 0).negated());
    add("sulfate", -1, new LogK(-56.889, 0.006473, 2307.9, 19.8858, 0, 0));
    // At 25 °C, from ADM1 (Batstone et al. 2002), which takes them to be independent of
    // temperature.
    add("acetate", 0, LogK.constant(4.76));
    add("propionate", 0, LogK.constant(4.88));
    add("butyrate", 0, LogK.constant(4.82));
    add("valerate", 0, LogK.constant(4.86));
    add("other-acid", 0);
    add("other-base", 1);
  }

  static List<String> names() {
    return List.copyOf(KNOWN.keySet());
  }

  static AcidFamily read(Yaml.Scalar written) {
    return Objects.requireNonNull(KNOWN.get(written.text()));
  }

  private static void add(String name, int charge, LogK... pKs) {
    KNOWN.put(name, new AcidFamily(charge, List.of(pKs)));
  }
}
