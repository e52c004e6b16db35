# The ideally mixed reactor of Klok 2015, chapter 5, per litre. The thesis does not give its biomass, its
# flow or its oxygen saturation: they are assumed here, the last as that of air.
format: 1
description: Mixed reactor with constant biomass, whose sulfide load and oxygen transfer can be set apart

units:
  sulfide: {type: dosing, component: HS, strength: 5 M, rate: 5e-4 mmol/s}
  medium: {type: liquid-source, Q: 0.05 L/d, Na: 2 M, IC: 1.85 M, NH: 60 mM} # assumed, as in bench-reactor.yaml
  air: {type: gas-source, flow: 10 L/min, balance: air} # assumed: so much that it loses no oxygen

  reactor:
    type: stirred-reactor
    kinetics: klok2015
    volume: 1 L
    fixed_pH: 8.5 # published
    kLa: 0 1/s # the thesis strips nothing
    kLa_O2: 1e-3 1/s
    biomass: 50 mg N/L # assumed, as in bench-reactor.yaml

  vent: {type: gas-sink}
  effluent: {type: liquid-sink}

connections:
  - sulfide -> reactor
  - medium -> reactor -> effluent
  - air -> reactor -> vent

run: {until: 12 h, every: 5 min}
