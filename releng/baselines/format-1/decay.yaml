format: 1
description: Sulfide to sulfur and sulfate, at a rate of first order
source: None
conditions: {T: 30 degC, pH: 8, time: h}
components:
  HS: {formula: HS-, unit: mM, typical: 6, resolution: 1e-6, description: Sulfide, diffusivity: D}
  O2: {formula: O2, unit: mM, typical: 20}
  S0: {formula: S, unit: mM, settles: true}
  SO4: {formula: SO4-2, unit: mM}
  X: {unit: mg/L, typical: 100, biomass: true, contains: {N: "0.008 [mol/g]"}}
parameters:
  k: {value: 1 1/h, range: positive, origin: assumed, description: Rate constant}
  share: {value: 0.25, range: [0, 1], origin: assumed}
  b: 0 1/d
  D: 1.7e-9 m2/s
quantities:
  K: 2 [mM]
  saturation: {value: "monod(HS, K)", unit: "%", rank: headline, description: How near to saturation}
processes:
  oxidation:
    description: Both products at once
    rate: k * HS
    stoichiometry: {HS: -1, SO4: share, S0: "?", O2: "?", H+: "?"}
  death:
    rate: b * X
    stoichiometry: {X: -1}
    imbalance: {N: its remains are not followed}
performance:
  oxidised: {value: oxidation * volume, unit: mol/h}
limits:
  - {when: "O2 < 0.01 [mM]", warn: the rate holds only while there is oxygen}
