# The last lot is still in work at the end, but is not yet due, so the plan holds.
format: 1
horizon: 7h
rule: fifo
ongoing: true
model:
  machines: {press: {}}
  jobs:
    lot: {due: 3h, repeat: {every: 3h, count: 3}, steps: [{machines: {press: {time: 2h}}}]}
