# The data are SYNTHETIC: the rates of the published parameters with 3 % of normal noise.
# Klok measured such rates at oxygen saturation, and found that they cannot fix K_CcO and K_FQox.
format: 1
description: Klok's kinetics from initial rates at oxygen saturation (synthetic data)
plant: plants/saturated-cell.yaml
fit:
  estimate:
    klok2015.q_FCC_max:
    klok2015.K_FCC:
    klok2015.q_CcO_max:
    klok2015.K_CcO: {from: 1e-4 mM, to: 0.02 mM}
    klok2015.K_i:
    klok2015.q_FQ_max:
    klok2015.K_FQ:
    klok2015.K_FQox: {from: 1e-4 mM, to: 0.02 mM}
  data: data/synthetic-rates.csv
  at: 0 s
  conditions: {cell.initial.HS: sulfide, cell.initial.O2: oxygen}
  series:
    cell.q_O2: {column: oxygen uptake, relative: 3 %}
    cell.q_tot: {column: sulfide uptake, relative: 3 %}
