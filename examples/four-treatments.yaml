# One digester gas, treated four ways. A digester's gas is split evenly over a biomembrane, a trickling filter and a
# scrubber. Microaeration acts inside a digester, so it gets a twin on the same sludge, a third of the size.
# Run it with --steady. All sizes and prices are assumed, and none is optimised: the results compare these four
# designs, and not the methods at their best. Grids are coarse; docs/whole-plants.md says what that costs.
format: 1
description: Microaeration, biomembrane, trickling filter and scrubber side by side

kinetics:
  klok2015:
    initial: {HS: 0.11 mM, O2: 17 nM, S0: 90 mM, SO4: 265 mM, S2O3: 0 mM, X: 625 mg N/L, IC: 370 mM, Na: 928 mM}

parameters:
  caustic_price: {value: 0.45 EUR/kg, origin: assumed, description: Price of NaOH}
  air_price: {value: 0.003 EUR/Nm3, origin: assumed, description: Price of blowing air}
  water_price: {value: 1 EUR/m3, origin: assumed, description: Price of make-up water}
  bleed_price: {value: 5 EUR/m3, origin: assumed, description: Price of discharging the bleed}
  drain_price: {value: 1 EUR/m3, origin: assumed, description: Price of discharging the filter's drain}
  membrane_price: {value: 1 EUR/(m2 yr), origin: assumed, description: Wear of the membrane}
  methane_price: {value: 0.5 EUR/Nm3, origin: assumed, description: Worth of methane}

units:
  feed:
    type: analysed-feed
    Q: 680 m3/d
    COD: 50000 mg/L
    VSS: 32000 mg/L
    VFA: 800 mg/L
    TKN: 2200 mg N/L
    ammonium: 250 mg N/L
    sulfate: 500 mg SO4/L
    alkalinity: 1200 mg CaCO3/L
    pH: 6.3
    inert_solids: 40 %

  feed_split: {type: splitter, share: 25 %}
  digestate: {type: liquid-sink}

  digester: {type: digester, kinetics: adm1-so, volume: 10200 m3, gas_volume: 900 m3, initial: {X_hSRB: 0.05 kg COD/m3}}
  first_split: {type: gas-splitter, share: 33.3333 %}
  second_split: {type: gas-splitter, share: 50 %}

  # Microaeration
  twin:
    type: digester
    kinetics: adm1-so
    volume: 3400 m3
    gas_volume: 300 m3
    wall_area: 800 m2
    initial: {X_hSRB: 0.05 kg COD/m3, X_SOB: 0.01 kg COD/m3}
  twin_air: {type: gas-source, flow: 150 Nm3/d}
  aerated: {type: gas-sink}

  # Biomembrane
  membrane:
    type: biomembrane
    kinetics: pokorna2017-membrane
    area: 15000 m2
    gas_volume: 100 m3
    air_volume: 30 m3
    biomass: 30 g/L
    layers: 1
  membrane_air: {type: gas-source, flow: 80 Nm3/d}
  permeated: {type: gas-sink}
  spent_air: {type: gas-sink}
  sulfur: {type: liquid-sink}

  # Trickling filter, as in biogas-filter.yaml
  filter:
    type: biotrickling-filter
    kinetics: mora2016
    volume: 10 m3
    specific_area: 350 m2/m3
    coverage: 1
    porosity: 0.8
    kLa: 100 1/h
    biofilm_thickness: 200 um
    biomass: 30 g/L
    fixed_pH: 7
    # A buffered medium, and a store of sulfur whose surplus is flushed out. A full store stops these bacteria.
    held: {IC: 50 mM, NH: 2 mM, Na: 40 mM, S0: 3 g/L}
    slices: 4
  filter_air: {type: gas-source, flow: 220 Nm3/d}
  rinse: {type: liquid-source, Q: 10 m3/d}
  filtered: {type: gas-sink}
  drain: {type: liquid-sink}

  # Scrubber: the loop of eerbeek.yaml, scaled to this gas and its sulfur
  absorber: {type: absorber, height: 8 m, diameter: 0.6 m, stages: 10, holdup: 7 %, kGa: 0.7 1/s, kLa: 0.012 1/s, sump: 0.12 m3}
  bioreactor: {type: airlift, kinetics: klok2015, volume: 6.9 m3, riser_area: 0.54 m2, downcomer_area: 0.44 m2, segments: 4, kL: 3e-4 m/s}
  air: {type: gas-source, flow: 40 Nm3/h}
  tank: {type: tank, volume: 0.4 m3}
  pump: {type: pump, flow: 12.4 m3/h}
  tee: {type: splitter, flow: 12 m3/h}
  settler: {type: settler, area: 0.4 m2, height: 1.5 m, layers: 4, underflow_rate: 20 L/h, bleed_rate: 8 L/h, biomass_retention: 90 %}
  decanter: {type: decanter, capture: 95 %, dryness: 60 %}
  caustic: {type: dosing, component: Na, strength: 6 M, rate: 8 mol/h}
  nutrient: {type: dosing, component: NH, strength: 2 M, rate: 0.2 mol/h}
  water: {type: liquid-source, Q: 7.2 L/h}
  redox: {type: pid, measure: bioreactor.orp, drive: air.flow, setpoint: -395 mV, gain: 1.6 Nm3/h/mV, integral_time: 10 min, min: 4 Nm3/h, max: 160 Nm3/h, lag: 20 s}
  soda: {type: pid, measure: bioreactor.alkalinity, drive: caustic.rate, setpoint: 0.4 eq/L, gain: 800 (mol/h)/(eq/L), integral_time: 2 d, max: 400 mol/h} # the limit is assumed
  level: {type: pid, measure: tank.level, drive: water.Q, setpoint: 50 %, gain: 1 L/h/%}
  vent: {type: gas-sink}
  bleed: {type: liquid-sink}
  cake: {type: liquid-sink}
  scrubbed: {type: gas-sink}

connections:
  - feed -> feed_split
  - feed_split.rest -> digester -> digestate
  - digester -> first_split
  - first_split.rest -> second_split

  - feed_split.branch -> twin -> digestate
  - twin_air -> twin.sparger
  - twin -> aerated

  - first_split.branch -> membrane.gas_in
  - membrane.gas_out -> permeated
  - membrane_air -> membrane.air_in
  - membrane.air_out -> spent_air
  - membrane.liquid_out -> sulfur

  - second_split.branch -> filter.gas_in
  - filter_air -> filter.gas_in
  - filter.gas_out -> filtered
  - rinse -> filter.liquid_in
  - filter.liquid_out -> drain

  - second_split.rest -> absorber -> scrubbed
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
  h2s_raw: {value: "digester.h2s_out", unit: ppm, rank: headline, description: "H2S in the raw gas"}
  h2s_microaeration: {value: "aerated.H2S / (1 - aerated.H2O)", unit: ppm, rank: headline, description: "H2S left: microaeration"}
  h2s_biomembrane: {value: "permeated.H2S / (1 - permeated.H2O)", unit: ppm, rank: headline, description: "H2S left: biomembrane"}
  h2s_filter: {value: "filtered.H2S / (1 - filtered.H2O)", unit: ppm, rank: headline, description: "H2S left: filter"}
  h2s_scrubber: {value: "scrubbed.H2S / (1 - scrubbed.H2O)", unit: ppm, rank: headline, description: "H2S left: scrubber"}

  dilution_microaeration: {value: "(aerated.N2 + aerated.O2) / (1 - aerated.H2O)", unit: "%", rank: headline, description: "N2 and O2 in the gas: microaeration"}
  dilution_biomembrane: {value: "(permeated.N2 + permeated.O2) / (1 - permeated.H2O)", unit: "%", rank: headline, description: "N2 and O2 in the gas: biomembrane"}
  dilution_filter: {value: "(filtered.N2 + filtered.O2) / (1 - filtered.H2O)", unit: "%", rank: headline, description: "N2 and O2 in the gas: filter"}
  dilution_scrubber: {value: "(scrubbed.N2 + scrubbed.O2) / (1 - scrubbed.H2O)", unit: "%", rank: headline, description: "N2 and O2 in the gas: scrubber"}

  # Microaeration and the biomembrane make sulfur, and need no chemicals. The filter's acid is neutralised.
  share: {value: digester.biogas / 3, unit: Nm3/d, description: Dry raw gas of each line}
  naoh_filter: {value: "ratio(drain.Q * (2 * drain.SO4 + drain.TS) * 40 / 32.06, share)", unit: g/Nm3, rank: headline, description: "NaOH: filter"}
  naoh_scrubber: {value: "ratio(caustic.rate * 40 [g/mol], share)", unit: g/Nm3, rank: headline, description: "NaOH: scrubber"}

  # Running costs, with the methane that each line loses. Capital and pumping are left out.
  methane: {value: share * digester.methane, unit: Nm3/d, description: Methane in the raw gas of each line}
  cost_microaeration:
    value: >-
      ratio(twin_air.flow * air_price
      + (methane - aerated.flow * aerated.CH4) * methane_price, share)
    unit: EUR/Nm3
    rank: headline
    description: "Running cost: microaeration"
  cost_biomembrane:
    value: >-
      ratio(membrane_air.flow * air_price + membrane.area * membrane_price
      + (methane - permeated.flow * permeated.CH4) * methane_price, share)
    unit: EUR/Nm3
    rank: headline
    description: "Running cost: biomembrane"
  cost_filter:
    value: >-
      naoh_filter * caustic_price + ratio(filter_air.flow * air_price + rinse.Q * water_price + drain.Q * drain_price
      + (methane - filtered.flow * filtered.CH4) * methane_price, share)
    unit: EUR/Nm3
    rank: headline
    description: "Running cost: filter"
  cost_scrubber:
    value: >-
      naoh_scrubber * caustic_price + ratio(air.flow * air_price + water.Q * water_price + bleed.Q * bleed_price
      + (methane - scrubbed.flow * scrubbed.CH4) * methane_price, share)
    unit: EUR/Nm3
    rank: headline
    description: "Running cost: scrubber"

run: {start: steady, until: 1 d, every: 1 h, tolerance: 1e-4}
