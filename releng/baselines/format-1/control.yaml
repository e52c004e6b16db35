format: 1
plant: tank.yaml
control:
  hold: {path: tank.HS, setpoint: 2 mM, noise: 0.01 mM, costly: 0.1 mM}
  move: {path: feed.Q, min: 0.1 m3/h, max: 5 m3/h, costly: 0.5 m3/h}
  watch: {feed.HS: 0.1 mM}
  sample: 10 min
  judge_from: 30 min
  pi: {gain: 0.5 (m3/h)/mM, integral_time: 1 h}
  feedforward: 1 [m3/h] * 6 [mM] / feed.HS
  mpc: {horizon: 1 h}
  actual: {own.k: 0.9 1/h}
  tuning_day: {feed.HS: 5 mM}
  judged_day: {feed.HS: 7 mM}
  responses: [mean(tank.HS)]
