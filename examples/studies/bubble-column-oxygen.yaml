# With --set gas.flow=0.05, 0.0714 or 0.1667, the gas stays 10, 7 or 3 min and not 5.
format: 1
description: The least oxygen that brings 1000 ppm of H2S down to 10 ppm in the bubble column
plant: ../bubble-column.yaml

optimize:
  steady: true
  minimize: gas.O2
  factors:
    gas.O2: {from: 0.5 %, to: 21 %, scale: log}
  limits: [column.h2s_out <= 10 ppm]
