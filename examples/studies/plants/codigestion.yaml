# ADM1 with three wastes that are known by their volatile solids alone. Each falls apart at a rate of
# its own, and only its degradable part is followed. Their make-up is assumed.
format: 1
description: ADM1 for the co-digestion of sludge, food waste and grease
extends: adm1

components:
  X_sludge:
    description: Volatile solids of primary and waste activated sludge
    unit: kg/m3
    contains: {COD: COD_sludge, C: COD_sludge * C_pr, N: COD_sludge * 0.5 * N_aa}
    typical: 5
  X_food:
    description: Volatile solids of food waste
    unit: kg/m3
    contains: {COD: COD_food, C: COD_food * C_ch, N: COD_food * 0.2 * N_aa}
    resolution: 0.01
  X_grease:
    description: Volatile solids of trap grease
    unit: kg/m3
    contains: {COD: COD_grease, C: COD_grease * C_li}
    resolution: 0.01

parameters:
  COD_sludge: {value: 0.9 kg COD/kg, origin: assumed, description: Degradable COD per volatile solids}
  COD_food: {value: 1.2 kg COD/kg, origin: assumed, description: The same for food waste}
  COD_grease: {value: 2 kg COD/kg, origin: assumed, description: The same for grease}
  k_sludge: {value: 0.25 1/d, origin: assumed, description: Rate at which sludge falls apart}
  k_food: {value: 1 1/d, origin: assumed, description: The same for food waste}
  k_grease: {value: 0.5 1/d, origin: assumed, description: The same for grease}

processes:
  sludge_breakdown:
    rate: k_sludge * X_sludge
    stoichiometry: {X_sludge: -1, X_pr: 0.5 * COD_sludge, X_li: 0.2 * COD_sludge, X_ch: "?", S_IC: "?"}
  food_breakdown:
    rate: k_food * X_food
    stoichiometry: {X_food: -1, X_pr: 0.2 * COD_food, X_li: 0.3 * COD_food, X_ch: "?", S_IC: "?"}
  grease_breakdown:
    rate: k_grease * X_grease
    stoichiometry: {X_grease: -1, X_li: "?"}
