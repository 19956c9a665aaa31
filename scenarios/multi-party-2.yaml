# Scenario 2: profit and flexibility, against the aggregator alone.
format: 1
extend: multi-party-3.yaml
model: {fleets: null}
pricing:
  prices: {charging: null}
