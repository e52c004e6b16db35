format: 1
description: The H2S that leaves the bubble column, over the oxygen and the H2S in its feed
plant: ../bubble-column.yaml

sweep:
  steady: true
  factors:
    gas.O2: {from: 1 %, to: 8 %, points: 15}
    gas.H2S: {from: 250 ppm, to: 2000 ppm, points: 15}
  responses: [column.h2s_out]
  limits: [column.h2s_out <= 10 ppm]
