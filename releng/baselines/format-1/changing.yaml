format: 1
units:
  stepped: {type: gas-source, flow: {steps: {0 h: 400 Nm3/h, 1 h: 500 Nm3/h}}, H2S: 1 %, balance: CH4}
  ramped: {type: gas-source, flow: {ramps: {0 h: 100 Nm3/h, 4 h: 300 Nm3/h}}, balance: N2}
  logged:
    type: gas-source
    table: flow.csv
    between_rows: hold
    table_options: {time-unit: h}
    balance: N2
  air: {type: gas-source, flow: 1 Nm3/h, balance: air}
  follower: {type: ratio, measure: stepped.flow, ratio: 0.1, drive: air.flow}
  vent: {type: gas-sink}
connections:
  - stepped -> vent
  - ramped.gas_out -> vent.gas_in
  - logged -> vent
  - air -> vent
run: {until: 2 h}
