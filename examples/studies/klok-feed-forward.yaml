# Klok 2015, figures 5.4 to 5.6 and equation 5.23. The coefficients start at the published ones.
format: 1
description: Klok's feed-forward law between oxygen transfer and sulfide load, derived again
plant: ../mixed-reactor.yaml

results:
  sulfur:
    value: reactor.selectivity_S0 * reactor.sulfide_oxidised / sulfide.rate
    unit: "%"
    description: Share of the load that becomes sulfur; what is not oxidised counts against it
  sulfate_over_thiosulfate: {value: reactor.selectivity_SO4 - reactor.selectivity_S2O3, unit: "%"}

sweep:
  steady: true
  factors:
    reactor.kLa_O2: {from: 2.5e-4 1/s, to: 5e-3 1/s, points: 20}
    sulfide.rate: {from: 5e-5 mmol/s, to: 1.5e-3 mmol/s, points: 30}
  responses: [sulfur]
  limits: [sulfur >= 95 %]
  regions:
    sulfate side:
      - sulfur >= 50 %
      - sulfate_over_thiosulfate >= 0 %
    thiosulfate side:
      - sulfur >= 50 %
      - sulfate_over_thiosulfate <= 0 %
  law:
    maximize: sulfur
    formula: p1 + p2 / (p3 + exp(p4 * reactor.kLa_O2))
    coefficients: {p1: 1.8e-4 mmol/s, p2: 2.8e-4 mmol/s, p3: 0.32, p4: -1300 s}
