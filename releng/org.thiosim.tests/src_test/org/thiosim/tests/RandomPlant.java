package org.thiosim.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.thiosim.files.Numbers;

/** A valid plant of random structure: a liquid line with reactors, bypasses and recycles. */
final class RandomPlant {
  private final SplittableRandom random;
  private final List<String> units = new ArrayList<>();
  private final List<String> connections = new ArrayList<>();

  private RandomPlant(long seed) {
    random = new SplittableRandom(seed);
  }

  static String text(long seed) {
    return new RandomPlant(seed).write();
  }

  private String write() {
    String outlet =
        add(
            "liquid-source, kinetics: klok2015, Q: %s m3/h, HS: %s mM, Na: 400 mM, IC: 370 mM, NH: 2 mM, X: %s mg N/L",
            around(1), around(2), around(100));
    for (int parts = random.nextInt(2, 5); parts > 0; parts--) {
      outlet = part(outlet);
    }
    connect(outlet, add("liquid-sink"));
    return "format: 1\nunits:\n%s\nconnections:\n%s\nrun: {until: %s h}\n"
        .formatted(String.join("\n", units), String.join("\n", connections), around(2));
  }

  /** Each of these is fed from an outlet, and returns its own. */
  private String part(String inlet) {
    return switch (random.nextInt(4)) {
      case 0 -> bypassed(inlet);
      case 1 -> recycled(inlet);
      default -> vessel(inlet);
    };
  }

  private String bypassed(String inlet) {
    String splitter = connect(inlet, add("splitter, share: %s %%", around(30)));
    String mixer = connect(splitter + ".branch", add("mixer"));
    return connect(vessel(splitter + ".rest"), mixer);
  }

  private String recycled(String inlet) {
    String mixer = connect(inlet, add("mixer"));
    String splitter = connect(vessel(mixer), add("splitter, share: %s %%", around(30)));
    connect(splitter + ".branch", mixer);
    return splitter + ".rest";
  }

  private String vessel(String inlet) {
    return switch (random.nextInt(5)) {
      case 0 ->
          connect(inlet, add("pipe, volume: %s m3, cells: %s", around(0.3), random.nextInt(1, 4)));
      case 1 -> connect(inlet, add("stirred-reactor, volume: %s m3", around(1)));
      case 2 ->
          gassed(
              inlet,
              add("absorber, height: %s m, diameter: 0.3 m, stages: 2", around(3)),
              "H2S: 1 %, CO2: 20 %, balance: CH4");
      case 3 ->
          gassed(inlet, add("airlift, volume: %s m3, segments: 2", around(3)), "balance: air");
      default ->
          gassed(
              inlet,
              add(
                  "stirred-reactor, volume: %s m3, gas_volume: 0.1 m3, kLa: %s 1/h",
                  around(1), around(20)),
              "balance: air");
    };
  }

  private String gassed(String inlet, String vessel, String gas) {
    connect(add("gas-source, flow: %s Nm3/h, %s", around(5), gas), vessel);
    connect(vessel, add("gas-sink"));
    return connect(inlet, vessel) + ".liquid_out";
  }

  private String add(String settings, Object... values) {
    String name = "u" + units.size();
    units.add("  " + name + ": {type: " + settings.formatted(values) + "}");
    return name;
  }

  private String connect(String from, String to) {
    connections.add("  - " + from + " -> " + to);
    return to;
  }

  /** From a third of a value to three times it. */
  private String around(double usual) {
    return Numbers.brief(usual * Math.pow(3, random.nextDouble(-1, 1)));
  }
}
