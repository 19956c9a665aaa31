# A is on the lathe with half an hour left, and B has been sawn already.
format: 1
horizon: 8h
model:
  machines: {saw: {}, lathe: {}}
  products:
    shaft:
      steps:
        - {step: 10, machines: {saw: {time: 1h}}}
        - {step: 20, machines: {lathe: {time: 2h}}}
  jobs:
    A: {product: shaft, from_step: 20, on: lathe, remaining: 30min}
    B: {product: shaft, from_step: 20}
    C: {product: shaft}
