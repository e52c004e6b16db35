format: 1
plant: tank.yaml
fit:
  estimate:
    own.k: {start: 2 1/h, from: 0.1 1/h, to: 10 1/h}
  data: measured.csv
  series:
    tank.HS: {column: sulfide, sigma: 0.01 mM}
  experiments:
    first hour: {to: 1 h}
    second hour: {from: 1.1 h, held_out: true}
  starts: 1
  profiles: true
