# One day of the engine plant at the paper's setting. Its Table 7 varies the weight; see docs/validation.md.
format: 1
model: ../models/engine-park
start: 2026-04-13T00:00
horizon: 24h
weather: {days: [sunny]}
plan: optimise
search: {minimise: blend, weight: 0.5, population: 100, generations: 200}
