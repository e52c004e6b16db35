# All values are assumed. The rates per biomass at time 0 depend on sulfide and oxygen alone.
format: 1
description: A closed respiration cell, saturated with air, just after a pulse of sulfide

units:
  cell:
    type: stirred-reactor
    kinetics: klok2015
    volume: 5 mL
    fixed_pH: 8.5
    initial: {HS: 0.2 mM, O2: 0.15 mM, X: 10 mg N/L}

run: {until: 2 min, every: 1 s}
