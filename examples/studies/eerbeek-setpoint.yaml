format: 1
description: The ORP set point at which Eerbeek makes the most sulfur and stays under 60 ppm
plant: ../eerbeek.yaml
set: {biogas.flow: 400 Nm3/h}

optimize:
  steady: true
  maximize: reactor.selectivity_S0
  factors:
    redox.setpoint: {from: -440 mV, to: -380 mV}
  limits: [absorber.h2s_out <= 60 ppm]
  responses: [cost]
  starts: 2
