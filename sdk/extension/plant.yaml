format: 1
description: The type of equipment and the kinetics that this bundle adds

units:
  biogas: {type: gas-source, flow: 10 kmol/h, H2S: 100 ppm, balance: CH4}
  bed: {type: guard-bed, capacity: 4 mol, efficiency: 90 %}
  product: {type: gas-sink}
  flask: {type: stirred-reactor, kinetics: first-order, volume: 1 L}

connections:
  - biogas -> bed -> product

run: {until: 2 h, every: 10 min}
