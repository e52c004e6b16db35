format: 1
plant: tank.yaml
sensitivity:
  method: sobol
  steady: true
  samples: 64
  factors:
    own.k: {from: 0.5 1/h, to: 2 1/h, scale: log}
    feed.HS: {mean: 6 mM, sd: 0.5 mM}
  responses: [tank.HS]
