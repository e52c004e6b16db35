# The biogas desulfurization plant of Industriewater Eerbeek (Klok 2015, chapter 6), as a closed loop.
#
# Values are marked "published" where the thesis gives them. It has no absorber, settler, pH or growth
# model, so the others are "assumed", or "calibrated": chosen so that the loop meets the plant's
# published figures. The selectivity for sulfur is therefore calibrated, and not predicted.
format: 1
description: Eerbeek biogas desulfurization, with absorber, airlift bioreactor, settler and ORP control

kinetics:
  klok2015:
    # Assumed: round figures for a plant that has been running at 400 Nm3/h.
    initial: {HS: 0.11 mM, O2: 17 nM, S0: 90 mM, SO4: 265 mM, S2O3: 0 mM, X: 625 mg N/L, IC: 370 mM, Na: 928 mM}

parameters:
  caustic_price: {value: 0.45 EUR/kg, origin: assumed, description: Price of NaOH}
  air_price: {value: 0.003 EUR/Nm3, origin: assumed, description: Price of blowing air}
  water_price: {value: 1 EUR/m3, origin: assumed, description: Price of make-up water}
  bleed_price: {value: 5 EUR/m3, origin: assumed, description: Price of discharging the bleed}

units:
  biogas:
    type: gas-source
    flow: # assumed, within the published 300 to 500 Nm3/h
      ramps:
        0 h: 400 Nm3/h
        0.5 h: 400 Nm3/h
        1.5 h: 500 Nm3/h
        2 h: 500 Nm3/h
        3.5 h: 300 Nm3/h
        4 h: 300 Nm3/h
        5 h: 400 Nm3/h
    H2S: 1 % # published: 0.8 to 1.2 %
    CO2: 20 % # assumed
    balance: CH4

  absorber:
    type: absorber
    height: 8 m # calibrated, with the transfer coefficients, on less than 60 ppm left
    diameter: 1 m # assumed
    stages: 20 # assumed
    holdup: 7 % # assumed
    kGa: 0.7 1/s # calibrated
    kLa: 0.012 1/s # calibrated
    sump: 0.6 m3 # assumed
    initial_sump: &rich {HS: 5.2 mM, IC: 380 mM} # assumed

  # Sump and pipe hold 1.8 m3, which at 35 m3/h is the published delay of 185 s.
  pipe: {type: pipe, volume: 1.2 m3, initial: *rich}

  reactor:
    type: airlift
    kinetics: klok2015
    volume: 34.3 m3 # published
    riser_area: 2.7 m2 # published
    downcomer_area: 2.2 m2 # published
    segments: 20 # published
    bubble_diameter: 6 mm # published
    kL: 3e-4 m/s # calibrated, with the setpoint of the ORP
    initial: {HS: 0.25 mM} # assumed; a pass through the riser takes about 0.2 mM

  air: {type: gas-source, flow: 200 Nm3/h, balance: air} # assumed; where the controller starts

  tank: {type: tank, volume: 2 m3} # assumed
  pump: {type: pump, flow: 37 m3/h} # assumed
  tee: {type: splitter, flow: 35 m3/h} # calibrated, on less than 60 ppm left; the rest is settled

  settler:
    type: settler
    area: 2 m2 # assumed
    height: 1.5 m # assumed
    underflow_rate: 100 L/h # assumed
    bleed_rate: 40 L/h # assumed
    biomass_retention: 90 % # calibrated, on the published 90 to 94 % of sulfur

  decanter: {type: decanter, capture: 95 %, dryness: 60 %} # assumed

  # All assumed. Caustic and water start at these values, and are then controlled.
  caustic: {type: dosing, component: Na, strength: 6 M, rate: 40 mol/h}
  nutrient: {type: dosing, component: NH, strength: 2 M, rate: 1 mol/h}
  water: {type: liquid-source, Q: 36 L/h}

  product: {type: gas-sink}
  vent: {type: gas-sink}
  bleed: {type: liquid-sink}
  cake: {type: liquid-sink}

  redox:
    type: pid
    measure: reactor.orp
    drive: air.flow
    setpoint: -395 mV # calibrated, on the published selectivity
    gain: 8 Nm3/h/mV # assumed
    integral_time: 10 min # assumed
    min: 20 Nm3/h # assumed
    max: 800 Nm3/h # assumed
    lag: 20 s # published

  # Caustic holds the alkalinity, and the pH follows from the CO2 balance. Holding the pH itself fails
  # at the highest load: more air strips more CO2, the pH rises, and the caustic is cut.
  soda:
    type: pid
    measure: reactor.alkalinity
    drive: caustic.rate
    setpoint: 0.4 eq/L # calibrated, on the published pH of 8.5
    gain: 4000 (mol/h)/(eq/L) # assumed
    integral_time: 2 d # assumed

  level:
    type: pid
    measure: tank.level
    drive: water.Q
    setpoint: 50 % # assumed
    gain: 5 L/h/% # assumed

connections:
  - biogas -> absorber -> product
  - absorber -> pipe -> reactor -> tank
  - tank.liquid_out -> pump -> tee
  - tank.overflow -> bleed
  - tee.branch -> absorber
  - tee.rest -> settler
  - settler.overflow -> reactor
  - settler.bleed -> bleed
  - settler.underflow -> decanter
  - decanter.centrate -> reactor
  - decanter.cake -> cake
  - air -> reactor -> vent
  - caustic -> reactor
  - nutrient -> reactor
  - water -> reactor

results:
  naoh: {value: "caustic.rate * 40 [g/mol]", unit: kg/h, description: NaOH that is dosed}
  naoh_per_sulfur:
    value: ratio(naoh, absorber.h2s_absorbed * 32.06 [g/mol])
    unit: kg/kg
    rank: headline
    description: NaOH for each kg of sulfur that is removed
  bleed_flow: {value: bleed.Q, unit: L/h, rank: headline, description: Bleed}
  methane: {value: product.CH4, unit: "%", rank: headline, description: CH4 in the product}
  oxygen: {value: product.O2, unit: ppm, rank: headline, description: O2 in the product}
  nitrogen: {value: product.N2, unit: ppm, rank: headline, description: N2 in the product}
  cost:
    value: ratio(naoh * caustic_price + air.flow * air_price + water.Q * water_price + bleed.Q * bleed_price, biogas.flow)
    unit: EUR/Nm3
    rank: headline
    description: Running cost for each Nm3 of biogas

run: {until: 6 h, every: 10 s}

layout:
  biogas: [-30, 220]
  absorber: [100, 200]
  product: [190, 150]
  pipe: [200, 220]
  reactor: [360, 240]
  air: [240, 320]
  redox: [360, 390]
  water: [240, -110]
  caustic: [240, -10]
  nutrient: [240, 60]
  soda: [360, -60]
  level: [470, -150]
  vent: [540, 190]
  tank: [470, 260]
  pump: [560, 270]
  tee: [640, 270]
  settler: [740, 280]
  bleed: [860, 280]
  decanter: [850, 370]
  cake: [950, 380]
