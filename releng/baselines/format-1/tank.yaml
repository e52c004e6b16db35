format: 1
description: A stirred tank that holds its feed for 2 h
kinetics:
  own: {from: decay.yaml, share: 0.5, initial: {HS: 0 mM}}
parameters:
  price: {value: 2 EUR/m3, origin: assumed}
units:
  feed: {type: liquid-source, Q: 1 m3/h, HS: 6 mM, O2: 20 mM}
  tank: {type: stirred-reactor, kinetics: own, volume: 2 m3, description: The only vessel}
  drain: {type: liquid-sink}
connections:
  - feed -> tank -> drain
results:
  cost: {value: feed.Q * price, unit: EUR/d, rank: headline, description: What the feed costs}
run: {until: 2 h, every: 10 min, start: initial, tolerance: 1e-8}
layout: {feed: [60, 100], tank: [200, 100], drain: [340, 100]}
