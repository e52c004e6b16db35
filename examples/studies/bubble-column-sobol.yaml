format: 1
description: What the H2S that leaves the bubble column depends on. All the ranges are assumed.
plant: ../bubble-column.yaml
set: {gas.O2: 3 %}

sensitivity:
  method: sobol
  steady: true
  samples: 512
  factors:
    gas.O2: {within: 20 %}
    column.biomass: {from: 400 mg/L, to: 600 mg/L}
    column.kLa_O2: {within: 20 %}
    column.kLa_H2S: {within: 20 %}
  responses: [column.h2s_out]
