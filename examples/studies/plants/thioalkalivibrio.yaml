# A kinetics of the kind that a user writes for a culture of their own. The values are first guesses;
# thioalkalivibrio-fit.yaml fits them. That sulfate inhibits is the finding of Dada et al. (2025),
# doi:10.1016/j.gce.2025.08.004; the rate laws here are not theirs.
format: 1
description: Thioalkalivibrio on thiosulfate, which it splits into sulfate and sulfur
conditions: {pH: 10, time: h}

# Oxygen, carbon and nitrogen are taken to be in excess, and only close the balances.
components:
  X: {description: Biomass, formula: CH1.8O0.5N0.2, unit: g/L, typical: 0.02, biomass: true}
  S2O3: {description: Thiosulfate, formula: S2O3-2, unit: mM, typical: 50}
  SO4: {description: Sulfate, formula: SO4-2, unit: mM, typical: 0.1, resolution: 0.1}
  S0: {description: Elemental sulfur, formula: S, unit: mM, resolution: 0.1}
  O2: {description: Oxygen, formula: O2, unit: mM, typical: 0.2}
  IC: {description: Inorganic carbon, formula: HCO3-, unit: mM, typical: 600}
  NH: {description: Nitrogen source, formula: NH4+, unit: mM, typical: 20}

parameters:
  q_max: {value: 20 mmol/(g h), range: positive, origin: assumed, description: Highest uptake of thiosulfate}
  K_S: {value: 5 mM, range: positive, origin: assumed, description: Affinity for thiosulfate}
  K_I: {value: 1000 mM, range: positive, origin: assumed, description: Thiosulfate that halves the uptake}
  K_SO4: {value: 30 mM, range: positive, origin: assumed, description: Sulfate that slows the uptake by a factor e}
  Y: {value: 12 g/mol, range: positive, origin: assumed, description: Biomass per thiosulfate}
  to_sulfur: {value: 0.4, range: fraction, origin: assumed, description: Share of the sulfur that stays elemental}
  k_S0: {value: 0.002 L/(g h), origin: assumed, description: Rate constant of the oxidation of that sulfur}

processes:
  growth:
    rate: q_max * monod(S2O3, K_S) * inhibition(S2O3, K_I) * exp(-SO4 / K_SO4) * X
    stoichiometry: {S2O3: -1, X: Y, S0: 2 * to_sulfur, SO4: "?", O2: "?", IC: "?", NH: "?", H+: "?"}
  sulfur_oxidation:
    rate: k_S0 * S0 * X
    stoichiometry: {S0: -1, SO4: 1, O2: "?", H+: "?"}
