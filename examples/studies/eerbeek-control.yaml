# The air of the Eerbeek plant under PI, PI with feed-forward, and the model predictive control that
# Klok (2015, section 6.5.3) proposes. The two days, the noise and the plant's differences are assumed.
format: 1
description: Three controllers of Eerbeek's air, tuned on one day and judged on another
plant: ../eerbeek.yaml

# Without gain, the plant's own controller only passes its bias on to the blower, through its lag.
set: {redox.gain: 0 Nm3/h/mV, run.tolerance: 1e-3}

results:
  caustic_for_sulfate:
    value: 2 * reactor.sulfide_oxidised * reactor.selectivity_SO4 * 40 [g/mol]
    unit: kg/h
    description: NaOH that the sulfate will take; the dosing follows it only over days
  air_flow: {value: air.flow, unit: Nm3/h, description: Air}

control:
  hold: {path: reactor.orp, setpoint: -395 mV, noise: 0.5 mV, costly: 1 mV}
  move: {path: redox.bias, min: 20 Nm3/h, max: 800 Nm3/h, costly: 20 Nm3/h}
  watch: {biogas.flow: 4 Nm3/h, biogas.H2S: 0.02 %}
  sample: 1 min
  judge_from: 1 h

  pi: {gain: 8 Nm3/h/mV, integral_time: 10 min} # as in the plant file
  # Follows the steady states of the plant file from the lowest load to the highest.
  feedforward: 202 [Nm3/h] * (biogas.flow * biogas.H2S / 4 [Nm3/h])^1.5
  mpc:
    horizon: 20 min
    model: {absorber.stages: 3, reactor.segments: 4, pipe.cells: 3}

  actual:
    reactor.kL: 2.55e-4 m/s # 15 % less
    klok2015.q_FCC_max: 1.62e-4 mmol/(mg N s) # 20 % more
    klok2015.q_CcO_max: 5.4e-4 mmol/(mg N s) # 20 % less
    pipe.volume: 1.5 m3 # 31 s more delay

  # Tuning takes about a hundred runs, so its day is short, and its grid between the model's and the plant's.
  tuning_day: {biogas.table: eerbeek-tuning-day.csv, run.until: 6 h, absorber.stages: 4, reactor.segments: 6}
  judged_day: {biogas.table: eerbeek-judged-day.csv, run.until: 25 h}

  responses:
    - mean(reactor.selectivity_S0)
    - min(reactor.selectivity_S0)
    - mean(absorber.h2s_out)
    - max(absorber.h2s_out)
    - mean(naoh)
    - mean(caustic_for_sulfate)
    - mean(air_flow)
