# Two lathes share three orders, so the third waits for the first.
format: 1
horizon: 8h
rule: fifo
model:
  machines:
    lathe: {count: 2}
  jobs:
    A: {steps: [{machines: {lathe: {time: 2h}}}]}
    B: {steps: [{machines: {lathe: {time: 3h}}}]}
    C: {steps: [{machines: {lathe: {time: 4h}}}]}
