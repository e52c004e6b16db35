format: 1
description: 'Fitted by fit'
origin:
  study: 'fit.yaml'
  seed: 1
  weights: given
  measurements: 4
  objective: 0.003490434282386299
  converged: true
  confidence: 95 %
checksums:
  'fit.yaml': 252e4c018bbde5362ec9a36d67998d0c042a955cb9c17ca67d4e0ca55cc25181
  'tank.yaml': 85781844a596614826cc768a52886c9329ba85a7a31dbdc749b0ea3670f952a3
  'decay.yaml': 961fe48aaf125deb27d598bdfe0e168f1d5a6fe6af776ae3ca3a56961a72da1f
  'measured.csv': 0c345705b4cbd1d7b4fc613ac4a50a15a8284f00648c9448290a6a6b46cf822a
values:
  own.k:
    value: 0.9996765941493444 1/h
    deviation: 0.0004488326215283361 1/h
    scale: log
    from: 0.1 1/h
    to: 10 1/h
    interval: [0.998249, 1.00111]
    profile: [0.998248, 1.00111]
    identifiable: true
correlations:
