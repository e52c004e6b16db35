# The log is that of Schroer and Just, doi:10.25820/data.006715, and is not part of Thiosim. It is
# LAB/LABS-raw.csv of github.com/hunter-schroer/municipal-biogas-forecasting (MIT). Save it, as it is,
# at the path under 'table'.
format: 1
description: The two digesters of Muscatine, Iowa, as one tank that is fed from their daily log

kinetics:
  codigestion: {from: codigestion.yaml}

units:
  feed:
    type: liquid-source
    table: ../../../../shared/data/measured/muscatine/LABS-raw.csv
    between_rows: hold
    table_options:
      units: >-
        V-TWAS_gal=gal/d, V-PS_gal=gal/d, V-HSW_gal=gal/d, FOG_gal=gal/d,
        TWAS-VS_percent=%, PS-VS_percent=%, HSW-VS_percent=%
    # The log has no solids for grease; 2 % is assumed.
    table_columns:
      Q: V_TWAS_gal + V_PS_gal + V_HSW_gal + FOG_gal
      X_sludge: >-
        1 [kg/L] * (V_TWAS_gal * TWAS_VS_percent + V_PS_gal * PS_VS_percent)
        / (V_TWAS_gal + V_PS_gal + V_HSW_gal + FOG_gal)
      X_food: 1 [kg/L] * V_HSW_gal * HSW_VS_percent / (V_TWAS_gal + V_PS_gal + V_HSW_gal + FOG_gal)
      X_grease: 1 [kg/L] * FOG_gal * 2 [%] / (V_TWAS_gal + V_PS_gal + V_HSW_gal + FOG_gal)
    S_cat: 0.1 kmol/m3 # calibrated on the alkalinity of 2020
    # Assumed to be those of Benchmark Simulation Model No. 2.
    S_IC: 0.04 kmol/m3
    S_IN: 0.01 kmol/m3
    S_an: 0.02 kmol/m3
    X_aa: 0.01 kg COD/m3
    X_fa: 0.01 kg COD/m3
    X_c4: 0.01 kg COD/m3
    X_pro: 0.01 kg COD/m3
    X_ac: 0.01 kg COD/m3
    X_h2: 0.01 kg COD/m3

  digester:
    type: digester
    kinetics: codigestion
    volume: 990000 gal # the log's retention time times its feed, as the median of 2020
    gas_volume: 300 m3 # assumed
    temperature: 95.4 degF # the median of 2020

  biogas: {type: gas-sink}
  digestate: {type: liquid-sink}

connections:
  - feed -> digester -> digestate
  - digester -> biogas

run: {start: steady, until: 1096 d, every: 1 d, tolerance: 1e-4}
