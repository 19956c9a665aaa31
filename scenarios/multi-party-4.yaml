# Scenario 4: carbon trading, but no certificates.
format: 1
extend: multi-party-day.yaml
model: {certificates: null}
