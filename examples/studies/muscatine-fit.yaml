# See plants/muscatine.yaml for the source of the log, and muscatine-regression.yaml for a plain rival.
format: 1
description: A full-scale digester, fitted on 2020 and tried on the next two years
plant: plants/muscatine.yaml
fit:
  estimate:
    codigestion.COD_sludge: {to: 2.9} # that of pure fat
    codigestion.COD_food: {to: 2.9}
    codigestion.COD_grease: {to: 10} # its solids are only assumed
    codigestion.k_sludge: {from: 0.02 1/d, to: 10 1/d}
    codigestion.k_food: {from: 0.02 1/d, to: 10 1/d}
    codigestion.k_grease: {from: 0.02 1/d, to: 10 1/d}
  data: ../../../shared/data/measured/muscatine/LABS-raw.csv
  data_options: {units: Biogas=cfm}
  shift: 12 h # a row holds the mean of its day
  series: {digester.q_gas: Biogas}
  experiments:
    year 2020: {from: 2020-01-01, to: 2020-12-31}
    year 2021: {from: 2021-01-01, to: 2021-12-31, held_out: true}
    year 2022: {from: 2022-01-01, to: 2022-12-31, held_out: true}
  starts: 1
  profiles: false
