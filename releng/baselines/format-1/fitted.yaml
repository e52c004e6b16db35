format: 1
description: A parameter set
origin: {study: fit.yaml}
values:
  own.k: {value: 2.5 1/h, deviation: 0.1, scale: log, from: 0.1, to: 10, interval: [2.3, 2.7], profile: [2.3, 2.7], identifiable: true}
  own.share: 0.5
