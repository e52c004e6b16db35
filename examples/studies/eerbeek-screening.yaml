format: 1
description: Which of its assumed and calibrated values move the Eerbeek plant. All the ranges are assumed.
plant: ../eerbeek.yaml

sensitivity:
  method: morris
  steady: true
  trajectories: 6
  factors:
    absorber.kGa: {within: 20 %}
    absorber.kLa: {within: 20 %}
    reactor.kL: {within: 20 %}
    klok2015.K_i: {within: 20 %}
    klok2015.q_FQ_max: {within: 20 %}
    settler.biomass_retention: {from: 80 %, to: 95 %}
    redox.setpoint: {from: -400 mV, to: -390 mV}
  responses: [absorber.h2s_out, reactor.selectivity_S0, cost]
