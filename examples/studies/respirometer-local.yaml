format: 1
description: When in a pulse each parameter shows in the respirometer's oxygen and sulfate
plant: ../respirometer.yaml
sensitivity:
  method: local
  factors: [mora2016.mu_max, mora2016.K_S, mora2016.K_i, vessel.k_S0, vessel.kLa, vessel.initial.X]
  responses: [vessel.DO, vessel.SO4]
