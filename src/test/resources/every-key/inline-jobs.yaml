format: 1
extend: scenario.yaml
sizing: null
model:
  jobs: {A: {steps: [{machines: {M: {time: 1h}}}]}}
