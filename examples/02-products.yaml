# 100 shafts are sawn in 10 + 50 min. The 90 that are left are turned in 3 h.
format: 1
horizon: 8h
model:
  machines: {saw: {}, lathe: {}}
  products:
    shaft:
      steps:
        - {step: 10, machines: {saw: {time: 10min, time_per_unit: 30s}}, loss: 0.1}
        - {step: 20, machines: {lathe: {time_per_unit: 2min}}}
  jobs:
    A: {product: shaft, quantity: 100, due: 2026-01-05}
