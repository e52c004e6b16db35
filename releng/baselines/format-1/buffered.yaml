format: 1
extends: decay.yaml
components:
  HS: {acid: sulfide, gas: H2S, species: [H2S_aq, HS_ion], pK: [7]}
  O2: {gas: O2, henry: "1.2 [mM/bar]"}
  IC: {formula: HCO3-, unit: mM, typical: 100, acid: carbonate, gas: CO2}
  Na: {formula: Na+, unit: mM, typical: 120}
parameters:
  k: 2 1/h
  b: remove
processes:
  death: remove
chemistry: {pK_water: 14, salting_out: 0.9}
