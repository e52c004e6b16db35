format: 1
description: The cheapest operation that keeps Eerbeek under 60 ppm, at assumed prices and within assumed ranges
plant: ../eerbeek.yaml
set: {biogas.flow: 400 Nm3/h}

optimize:
  steady: true
  minimize: cost
  factors:
    redox.setpoint: {from: -440 mV, to: -380 mV}
    soda.setpoint: {from: 0.2 eq/L, to: 0.6 eq/L}
    tee.flow: {from: 20 m3/h, to: 36 m3/h}
  limits: [absorber.h2s_out <= 60 ppm]
  responses: [reactor.selectivity_S0, naoh]
  starts: 2
