format: 1
description: The oxygen in the respirometer, with uncertain kinetics. All the spreads are assumed.
plant: ../respirometer.yaml

sensitivity:
  method: monte-carlo
  samples: 512
  factors:
    vessel.initial.X: {sd: 15 mg/L}
    vessel.initial.S: {within: 10 %}
  responses: [min(vessel.DO), vessel.SO4]
  limits: [min(vessel.DO) >= 4 mg/L]
