format: 1
plant: tank.yaml
optimize:
  steady: true
  maximize: cost
  factors:
    feed.Q: {from: 0.1 m3/h, to: 5 m3/h}
  limits: [tank.HS <= 3 mM]
  responses: [tank.SO4]
  starts: 1
