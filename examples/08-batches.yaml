# The oven waits for B to fill it. C finds no company, and goes alone after its 3 h.
format: 1
horizon: 10h
model:
  machines:
    oven: {batch: {capacity: 100, min: 80, wait: 3h}}
  products:
    gear: {steps: [{machines: {oven: {time: 2h}}}]}
  jobs:
    A: {product: gear, quantity: 50}
    B: {product: gear, quantity: 40, release: 1h}
    C: {product: gear, quantity: 30, release: 2h}
