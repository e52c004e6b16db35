# The rival of muscatine-fit.yaml, on the same feed and days. It makes no use of the digester.
format: 1
description: Biogas as a straight line in the day's three loads of volatile solids
plant: plants/muscatine.yaml
parameters:
  base: {value: 1000 m3/d, range: any}
  per_sludge: {value: 0.5 m3/kg, range: any}
  per_food: {value: 0.5 m3/kg, range: any}
  per_grease: {value: 0.5 m3/kg, range: any}
results:
  line:
    value: base + feed.Q * (per_sludge * feed.X_sludge + per_food * feed.X_food + per_grease * feed.X_grease)
    unit: m3/d
fit:
  estimate:
    base:
    per_sludge:
    per_food:
    per_grease:
  data: ../../../shared/data/measured/muscatine/LABS-raw.csv
  data_options: {units: Biogas=cfm}
  shift: 12 h
  series: {line: Biogas}
  experiments:
    year 2020: {from: 2020-01-01, to: 2020-12-31}
    year 2021: {from: 2021-01-01, to: 2021-12-31, held_out: true}
    year 2022: {from: 2022-01-01, to: 2022-12-31, held_out: true}
  starts: 1
  profiles: false
