# Five days with five lots due each day. Two machines and the CHP unit fail without warning, and the rest is planned again.
format: 1
model:
  extend: ../models/engine-park
  jobs: {file: ../models/engine-park/jobs-five-days.csv}
start: 2026-04-13T00:00
horizon: 120h
weather: {days: [sunny, cloudy, rainy, cloudy, sunny]}
forecast: {days: [sunny, sunny, cloudy, cloudy, sunny]}
plan: optimise
search: {minimise: cost}
replan: on-fault
faults:
  - {target: Q2, at: 24h, for: 8h}
  - {target: chp, at: 54h, for: 12h, capacity: 0.5}
  - {target: Q6, at: 85h, for: 6h}
