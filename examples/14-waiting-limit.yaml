# The dough may wait for an hour, but the oven is busy for longer.
format: 1
horizon: 8h
rule: fifo
model:
  machines: {mixer: {}, oven: {}}
  jobs:
    roast: {steps: [{machines: {oven: {time: 3h}}}]}
    dough:
      quantity: 50
      value_per_unit: 3
      steps:
        - {machines: {mixer: {time: 30min}}, max_wait: 1h, spoils: true}
        - {machines: {oven: {time: 1h}}}
