# The same sizing without ties between the zones.
format: 1
extend: semiconductor-sizing.yaml
model:
  links: null
  buses: {power-hub: null, heat-hub: null}
