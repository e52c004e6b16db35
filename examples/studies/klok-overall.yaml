# Figure 5.3 A of Klok (2015): 10 s into a respiration test at oxygen saturation. The biomass is assumed.
# For figure 5.3 B, at 5 % of saturation: --set cell.initial.O2=0.0075
format: 1
description: The overall normalised sensitivity of Klok's kinetics, over the sulfide level
plant: plants/saturated-cell.yaml
set: {run.until: 10 s, cell.initial.S0: 0 mM, cell.initial.SO4: 0 mM}
sensitivity:
  method: overall
  over:
    cell.initial.HS: {from: 0.02 mM, to: 5 mM, points: 49, scale: log}
  factors:
    - klok2015.q_FCC_max
    - klok2015.K_FCC
    - klok2015.q_FQ_max
    - klok2015.K_FQ
    - klok2015.q_CcO_max
    - klok2015.K_CcO
    - klok2015.K_i
    - klok2015.K_FQox
  responses: [cell.HS, cell.O2, cell.S0, cell.SO4]
