# The mill paper's scenario 4: one summer day, with transfers between the mills and a stepped carbon price.
format: 1
model: ../models/paper-mills
start: 2026-07-13T00:00
horizon: 24h
weather: {days: [sunny]}
plan: optimise
search: {minimise: cost}
