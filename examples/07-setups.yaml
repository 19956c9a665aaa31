# The booth paints both white lots before it takes half an hour to change to red.
format: 1
horizon: 8h
rule: fifo
model:
  machines:
    booth: {setups: {initial: white, time: 30min, between: {red: {white: 2h}}, avoid: true}}
  jobs:
    A: {steps: [{machines: {booth: {time: 1h}}, family: white}]}
    B: {steps: [{machines: {booth: {time: 1h}}, family: red}]}
    C: {steps: [{machines: {booth: {time: 1h}}, family: white}]}
