format: 1
description: Sulfide to sulfur at a rate of first order, with a made-up constant
components:
  HS: {formula: HS-, unit: mM, typical: 1}
  O2: {formula: O2, unit: mM, typical: 1}
  S0: {formula: S, unit: mM}
parameters:
  k: {value: 0.5 1/h, range: positive, origin: assumed, description: Rate constant}
processes:
  oxidation:
    rate: k * HS
    stoichiometry: {HS: -1, S0: "?", O2: "?", H+: "?"}
limits:
  - {when: "O2 < 0.01 [mM]", warn: the rate holds only while there is oxygen}
