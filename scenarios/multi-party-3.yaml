# Scenario 3: vehicles, but no trading of carbon or certificates.
format: 1
extend: multi-party-4.yaml
model: {carbon: null}
