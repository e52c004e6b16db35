format: 1
description: The H2S that leaves the bubble column, over the oxygen and the H2S in its feed
plant: ../bubble-column-balanced.yaml

sweep:
  steady: true
  factors:
    gas.O2: {from: 0.5 %, to: 21 %, points: 13, scale: log}
    gas.H2S: {from: 200 ppm, to: 2000 ppm, points: 10}
  responses: [column.h2s_out]
