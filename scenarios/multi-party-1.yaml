# Scenario 1: profit alone.
format: 1
extend: multi-party-2.yaml
pricing:
  weights: {profit: 1, flexibility: 0}
  max_margin_price: 0
