format: 1
plant: tank.yaml
description: With made-up measurements
fit:
  estimate:
    own.k: {start: 2 1/h, from: 0.1 1/h, to: 10 1/h, scale: log, per_experiment: false}
  data: steady-states.csv
  data_options: {decimal: point}
  steady: true
  conditions: {feed.Q: flow}
  series:
    tank.HS: {column: sulfide, sigma: 0.01 mM, relative: 1 %}
  experiments:
    first: {rows: {run: a}}
    second: {rows: {run: b}, set: {feed.O2: 25 mM}, held_out: true}
  weights: given
  starts: 2
  evaluations: 50
  profiles: true
  confidence: 90 %
