# The mill paper's scenario 2: transfers between the mills, but no carbon price.
format: 1
extend: paper-mills-day.yaml
model:
  carbon: {price_per_t: 0}
