# The gearbox waits for its housing, which dries for an hour after painting.
format: 1
horizon: 8h
rule: fifo
model:
  machines: {booth: {}, hobber: {}, bench: {}}
  jobs:
    housing: {steps: [{machines: {booth: {time: 2h}}, transfer: 1h}]}
    gears: {steps: [{machines: {hobber: {time: 1h}}}]}
    gearbox: {after: [housing, gears], steps: [{machines: {bench: {time: 2h}}}]}
