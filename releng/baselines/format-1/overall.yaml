format: 1
plant: tank.yaml
sensitivity:
  method: overall
  over:
    feed.HS: {from: 1 mM, to: 6 mM, points: 3}
  factors: [own.k]
  responses: [tank.HS]
