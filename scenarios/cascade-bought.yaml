# Strategy 3: power from the grid, bought steam for all heat, and air conditioners for all cooling.
format: 1
extend: cascade-one-grade.yaml
model:
  converters:
    turbine: null
    recovery-boiler: null
    boiler: null
    absorption-chiller: null
    ice-plant-cooling: null
    ice-plant-freezing: null
  shared_capacities: {ice-plant: null}
  storages: null
  renewables: null
  links: {melting: null}
  buses: {gas: null, exhaust: null, ice: null}
  markets: {gas-main: null}
