# The press goes off after an idle hour, and warms up when B comes.
format: 1
horizon: 8h
rule: fifo
model:
  machines:
    press: {switch_off: {after: 1h, warm_up: {time: 30min}}}
  jobs:
    A: {steps: [{machines: {press: {time: 1h}}}]}
    B: {release: 5h, steps: [{machines: {press: {time: 2h}}}]}
