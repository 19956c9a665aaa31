# Strategy 2: the dispatch is optimised, but knows one grade of heat only, so the press's heat is lost.
format: 1
extend: cascade-day.yaml
model:
  recoveries: null
