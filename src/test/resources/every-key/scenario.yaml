# Has one map of every kind, so that reading it asks for every key.
format: 1
horizon: 1h
weather:
  days: [sunny]
  chain: {sunny: {sunny: 1}, cloudy: {sunny: 1}, rainy: {sunny: 1}}
forecast: {file: table.csv}
faults: [{target: grid, at: 0h, for: 1h}]
search: {}
pricing: {prices: {power: {min: 0, max: 1, max_mean: 1}}}
sizing:
  discount_rate: 0
  equipment: {boiler: {max: 1, cost_per_unit: 1, life_years: 1}}
  days: {only: {weight: 1, model: {jobs: {file: jobs.csv}}}}
model:
  site: {latitude: 50, longitude: 0}
  buses: {power: {}, heat: {}}
  markets:
    grid:
      bus: power
      buy_price: {daily: [1]}
      sell_price: {values: [0]}
      failures: {mtbf: 9h, mttr: 1h, up_time: {distribution: weibull, shape: 2}}
  converters: {boiler: {input: power, outputs: {heat: 1}, capacity_kw: 1, backup: {for: grid}}}
  shared_capacities: {room: {converters: [boiler], capacity_kw: 1}}
  storages: {tank: {bus: heat}}
  renewables:
    roof: {bus: power, pv: {dc_kw: 1}}
    mill: {bus: power, wind: {rated_kw: 1}}
  links: {coil: {from: power, to: heat}}
  loads:
    site:
      bus: power
      kw: {file: table.csv, column: load}
      shift: {in: 0.1, out: 0.1}
      cut: {share: 0.1}
      substitute: {heat: {share: 0.1}}
  fleets: {cars: {bus: power, plugged: "00:00-01:00", capacity_kwh: 1, arrival_kwh: 1}}
  recoveries: {warmth: {of: kiln, from: power, to: heat, share: 0.1}}
  carbon: {ladder: {step_t: 1, growth: 1, steps: 2}, curves: [{flows: [boiler.heat]}]}
  certificates: {price_per_kwh: 1}
  buffers: {raw: {}, done: {}}
  machines: {M: {}}
  workshops: {kiln: {}}
  transfers: {belt: {from: raw, to: done}}
