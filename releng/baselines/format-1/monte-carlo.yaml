format: 1
plant: tank.yaml
sensitivity:
  method: monte-carlo
  samples: 64
  factors:
    own.k: {sd: 0.1 1/h}
  responses: [mean(tank.HS), min(tank.O2), max(tank.HS)]
  limits: [max(tank.HS) <= 2 mM]
