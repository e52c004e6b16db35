# The measurements are those of Dada et al. (2025), doi:10.1016/j.gce.2025.08.004, and are not part of
# Thiosim. They stand in notebooks/01_joint_calibration.ipynb of github.com/Dotosh/BioGIM (MIT).
# Save them at the path under 'data', a row for each sample, under this header:
#   thiosulfate_nominal,replicate,time,biomass,thiosulfate,sulfate,sulfur
#   50 mM,1,0,...
format: 1
description: Thioalkalivibrio in batches on four levels of thiosulfate, each in triplicate
plant: plants/shake-flask.yaml
fit:
  estimate:
    culture.q_max:
    culture.K_S:
    culture.K_I:
    culture.K_SO4:
    culture.Y:
    culture.to_sulfur:
    culture.k_S0:
  data: ../../../shared/data/measured/thioalkalivibrio/batch_triplicates.csv
  data_options: {time-unit: h, units: "biomass=g/L, thiosulfate=mol/L, sulfate=mol/L, sulfur=mol/L"}
  # The samples at time 0 give the start, and so are not fitted.
  initial: {flask.initial.X: biomass, flask.initial.S2O3: thiosulfate}
  from: 1 h
  series: {flask.X: biomass, flask.S2O3: thiosulfate, flask.SO4: sulfate, flask.S0: sulfur}
  experiments:
    50 mM: {rows: {thiosulfate_nominal: 50 mM}}
    100 mM: {rows: {thiosulfate_nominal: 100 mM}}
    250 mM: {rows: {thiosulfate_nominal: 250 mM}}
    500 mM: {rows: {thiosulfate_nominal: 500 mM}}
