format: 1
plant: tank.yaml
sensitivity:
  method: morris
  steady: true
  trajectories: 4
  factors:
    own.k: {within: 20 %}
    feed.Q: {from: 1 m3/h, to: 2 m3/h}
  responses: [tank.HS]
