# The plan gives local times. The horizon begins at 06:00.
format: 1
start: 2026-01-05T06:00
horizon: 8h
plan: 11-dated-plan.csv
model:
  machines: {mill: {}}
  jobs:
    A: {steps: [{step: 10, machines: {mill: {time: 1h}}}]}
    B: {steps: [{step: 10, machines: {mill: {time: 2h}}}]}
