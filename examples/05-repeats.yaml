# A lot comes every 2 h, and every second one is measured.
format: 1
horizon: 8h
rule: fifo
model:
  machines: {press: {}, gauge: {}}
  products:
    cap:
      steps:
        - {machines: {press: {time: 1h}}}
        - {machines: {gauge: {time: 30min}}, share: 0.5}
  jobs:
    lot: {product: cap, repeat: {every: 2h, count: 4}}
