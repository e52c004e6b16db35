format: 1
description: A shaken flask of Thioalkalivibrio, with oxygen and nutrients in excess

kinetics:
  culture: {from: thioalkalivibrio.yaml}

units:
  flask:
    type: stirred-reactor
    kinetics: culture
    volume: 100 mL # assumed; it has no effect on concentrations
    held: {O2: 0.2 mM, NH: 20 mM, IC: 600 mM} # assumed
    fixed_pH: 10 # assumed; no rate depends on it

run: {until: 96 h, every: 30 min}
