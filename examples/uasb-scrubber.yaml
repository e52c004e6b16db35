# From wastewater to clean gas: a UASB whose biogas feeds the absorber loop of eerbeek.yaml. After 6 h the
# wastewater brings half as much sulfate again. The UASB's values are assumed, and it is no real plant. The loop has
# Eerbeek's sizes and settings. All grids are coarse; docs/whole-plants.md says what that costs.
format: 1
description: A UASB on sulfate-rich wastewater, with a biological scrubber on its biogas

kinetics:
  klok2015:
    initial: {HS: 0.11 mM, O2: 17 nM, S0: 90 mM, SO4: 265 mM, S2O3: 0 mM, X: 625 mg N/L, IC: 370 mM, Na: 928 mM}

parameters:
  caustic_price: {value: 0.45 EUR/kg, origin: assumed, description: Price of NaOH}
  air_price: {value: 0.003 EUR/Nm3, origin: assumed, description: Price of blowing air}
  water_price: {value: 1 EUR/m3, origin: assumed, description: Price of make-up water}
  bleed_price: {value: 5 EUR/m3, origin: assumed, description: Price of discharging the bleed}

units:
  feed:
    type: analysed-feed
    Q: 6000 m3/d
    COD: 4000 mg/L
    VSS: 200 mg/L
    VFA: 1200 mg/L
    TKN: 150 mg N/L
    ammonium: 100 mg N/L
    sulfate: {steps: {0 h: 300 mg SO4/L, 6 h: 450 mg SO4/L}}
    alkalinity: 2500 mg CaCO3/L
    pH: 7

  uasb:
    type: uasb
    kinetics: adm1-so
    volume: 2400 m3
    gas_volume: 200 m3
    granules: {volume: 900 m3, radius: 1 mm, start_radius: 1 mm, shells: 4, pH: bulk}

  effluent: {type: liquid-sink}
  product: {type: gas-sink}

  absorber: {type: absorber, height: 8 m, diameter: 1 m, stages: 10, holdup: 7 %, kGa: 0.7 1/s, kLa: 0.012 1/s, sump: 0.6 m3}
  bioreactor: {type: airlift, kinetics: klok2015, volume: 34.3 m3, riser_area: 2.7 m2, downcomer_area: 2.2 m2, segments: 4, kL: 3e-4 m/s}
  air: {type: gas-source, flow: 200 Nm3/h}
  tank: {type: tank, volume: 2 m3}
  pump: {type: pump, flow: 37 m3/h}
  tee: {type: splitter, flow: 35 m3/h}
  settler: {type: settler, area: 2 m2, height: 1.5 m, layers: 4, underflow_rate: 100 L/h, bleed_rate: 40 L/h, biomass_retention: 90 %}
  decanter: {type: decanter, capture: 95 %, dryness: 60 %}
  caustic: {type: dosing, component: Na, strength: 6 M, rate: 40 mol/h}
  nutrient: {type: dosing, component: NH, strength: 2 M, rate: 1 mol/h}
  water: {type: liquid-source, Q: 36 L/h}
  redox: {type: pid, measure: bioreactor.orp, drive: air.flow, setpoint: -395 mV, gain: 8 Nm3/h/mV, integral_time: 10 min, min: 20 Nm3/h, max: 800 Nm3/h, lag: 20 s}
  soda: {type: pid, measure: bioreactor.alkalinity, drive: caustic.rate, setpoint: 0.4 eq/L, gain: 4000 (mol/h)/(eq/L), integral_time: 2 d, max: 2000 mol/h} # the limit is assumed
  level: {type: pid, measure: tank.level, drive: water.Q, setpoint: 50 %, gain: 5 L/h/%}
  vent: {type: gas-sink}
  bleed: {type: liquid-sink}
  cake: {type: liquid-sink}

connections:
  - feed -> uasb -> effluent
  - uasb.gas_out -> absorber.gas_in
  - absorber.gas_out -> product
  - absorber.liquid_out -> bioreactor -> tank
  - tank.liquid_out -> pump -> tee
  - tank.overflow -> bleed
  - tee.branch -> absorber
  - tee.rest -> settler
  - settler.overflow -> bioreactor
  - settler.bleed -> bleed
  - settler.underflow -> decanter
  - decanter.centrate -> bioreactor
  - decanter.cake -> cake
  - air -> bioreactor -> vent
  - caustic -> bioreactor
  - nutrient -> bioreactor
  - water -> bioreactor

results:
  naoh: {value: "caustic.rate * 40 [g/mol]", unit: kg/h, rank: headline, description: NaOH that is dosed}
  cost:
    value: ratio(naoh * caustic_price + air.flow * air_price + water.Q * water_price + bleed.Q * bleed_price, uasb.dry_biogas)
    unit: EUR/Nm3
    rank: headline
    description: Running cost of the scrubber, for each Nm3 of biogas

run: {start: steady, until: 48 h, every: 15 min, tolerance: 1e-4}
