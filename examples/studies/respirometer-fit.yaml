# The data are SYNTHETIC: the plant's own results with normal noise of the deviations given here.
# So the fit should find the published values again, which the comments give.
format: 1
description: Six parameters of Mora's kinetics from four pulses of sulfide (synthetic data)
plant: ../respirometer-pulses.yaml
fit:
  estimate:
    mora2016.mu_max: {start: 0.01 1/min} # 0.0066
    mora2016.K_S: {start: 0.5 mg/L} # 0.317
    mora2016.f_max: {start: 0.4} # 0.256
    mora2016.eta: {start: 0.02} # 0.030
    mora2016.k_p: {start: 0.07 mg/(L min)} # 0.107
    vessel.k_S0: {start: 0.15} # 0.1
  data: data/synthetic-pulses.csv
  series:
    vessel.DO: {column: DO, sigma: 0.05 mg/L}
    vessel.S: {column: sulfide, sigma: 0.3 mg/L}
    vessel.TS: {column: thiosulfate, sigma: 0.1 mg/L}
    vessel.SO4: {column: sulfate, sigma: 0.5 mg/L}
