format: 1
plant: tank.yaml
description: With the keys that every study has
set: {feed.HS: 12 mM}
parameters:
  fee: {value: 1 EUR/d, origin: assumed}
results:
  total: {value: cost + fee, unit: EUR/d}
seed: 7
sweep:
  steady: true
  factors:
    own.k: {from: 0.5 1/h, to: 2 1/h, points: 3, scale: log}
    feed.Q: {from: 1 m3/h, to: 2 m3/h, points: 2}
  responses: [tank.HS, total]
  limits: [tank.HS <= 5 mM]
