# The grid fails while the oven is full, and the battery is too weak to carry it.
format: 1
extend: job-shop-120h.yaml
faults:
  - {target: grid, at: 2026-06-09T20:00, for: 45min}
