# The cascade paper's strategy 1: a summer day in 96 steps, with heat used by grade.
format: 1
model: ../models/cascade-plant
start: 2026-07-13T00:00
horizon: 24h
step: 15min
weather: {days: [sunny]}
plan: cascade-plan.csv
